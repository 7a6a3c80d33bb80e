package flickerlab.model.movie;

import java.util.List;

/**
 * The settings in which the MOVIE indices differ.
 *
 * @param octaves the filters' bandwidth β
 * @param windowSigma the σ of the 7×7 Gaussian window
 * @param asReleased whether it has the quirks of the authors' program: a signed distance to the
 *     motion plane, the flow's components exchanged, and wider margins
 * @param motionScale whether each pixel uses only the scale whose flow was chosen
 * @param flicker whether it has the flicker term of Choi and Bovik 2016
 * @param stride the default step between scored frames
 */
record Variant(
    String name,
    double octaves,
    List<Ring> rings,
    double windowSigma,
    boolean asReleased,
    boolean motionScale,
    boolean flicker,
    int stride) {
  /** Filters at one elevation and evenly stepped azimuths, in degrees. */
  record Ring(int elevation, int count, int step) {}

  private static final List<Ring> RINGS =
      List.of(new Ring(0, 9, 20), new Ring(30, 17, 22), new Ring(60, 9, 40));
  private static final List<Ring> FINER_RINGS =
      List.of(
          new Ring(0, 10, 18),
          new Ring(20, 18, 20),
          new Ring(40, 15, 24),
          new Ring(60, 10, 36),
          new Ring(80, 4, 90));

  static final List<Variant> ALL =
      List.of(
          new Variant("movie", 0.5, RINGS, 2, true, false, false, 8),
          new Variant("movie-paper", 0.5, RINGS, 1, false, false, false, 16),
          new Variant("movie-motion-scale", 0.5, RINGS, 1, false, true, false, 16),
          new Variant("fs-movie", 0.45, FINER_RINGS, 1, false, false, true, 16));

  /** The border that is not scored, which is the longest kernel's radius plus the window's. */
  static final int SPATIAL_MARGIN = 19;

  /** Whether the temporal term needs each scale's energy, and not only their sum. */
  boolean keepsScalesApart() {
    return motionScale || flicker;
  }

  int temporalMargin() {
    return asReleased ? 26 : SPATIAL_MARGIN;
  }

  /** Nearer the edge than this, the Gabor error counts as 0. */
  int gaborMargin() {
    return asReleased ? 23 : SPATIAL_MARGIN;
  }

  /**
   * Whether the lattice keeps its scores within 1% on every frame. With the narrow window, the
   * temporal term can be off by more, unless the flicker term outweighs it.
   */
  boolean suitsLattice() {
    return asReleased || flicker;
  }
}
