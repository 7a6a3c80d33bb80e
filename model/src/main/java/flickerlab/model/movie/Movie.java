package flickerlab.model.movie;

import flickerlab.model.scoring.Metric;
import flickerlab.model.scoring.MovieMaps;
import flickerlab.model.scoring.Scoring;
import flickerlab.video.Luma;
import flickerlab.video.Size;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;

/** The MOVIE index (Seshadrinathan and Bovik 2010) in one of its variants. Lower is better. */
public final class Movie implements Metric {
  public static final List<Metric> VARIANTS =
      Variant.ALL.stream()
          .<Metric>map(variant -> new Movie(variant, Sampling.EVERY_PIXEL))
          .toList();

  /** The authors' stride of eight would lock onto one phase of 7.5 Hz flicker. */
  public static final int STRIDE_ON_FLICKER = 7;

  private final Variant variant;
  private final Sampling sampling;

  private Movie(Variant variant, Sampling sampling) {
    this.variant = variant;
    this.sampling = sampling;
  }

  @Override
  public String name() {
    return variant.name();
  }

  @Override
  public boolean higherIsBetter() {
    return false;
  }

  /** Leaves a few pixels inside the margins to take an SD over. */
  @Override
  public int minimumSide() {
    return 2 * variant.temporalMargin() + 2;
  }

  @Override
  public int minimumFrames() {
    return GaborBank.FRAMES;
  }

  @Override
  public List<String> parts() {
    return List.of("spatial", "temporal");
  }

  /** The rivals are the index as its authors released it, and its flicker-sensitive form. */
  @Override
  public boolean isRival() {
    return variant.asReleased() || variant.flicker();
  }

  @Override
  public double cost() {
    return variant.rings().stream().mapToInt(Variant.Ring::count).sum()
        * (isApproximate() ? 0.35 : 0.7);
  }

  @Override
  public Metric fast() {
    return variant.suitsLattice() ? new Movie(variant, Sampling.LATTICE) : this;
  }

  @Override
  public boolean isApproximate() {
    return sampling == Sampling.LATTICE;
  }

  @Override
  public OptionalInt strideOnFlicker() {
    return OptionalInt.of(STRIDE_ON_FLICKER);
  }

  @Override
  public boolean hasMaps() {
    return true;
  }

  @Override
  public void warmUp() {
    Size size = new Size(128, 64);
    byte[] noise = new byte[size.pixels()];
    new Random(0).nextBytes(noise);
    List<Luma> frames = Collections.nCopies(GaborBank.FRAMES, new Luma.EightBit(size, noise));
    Tiling tiling = Tiling.of(size.bounds().grownBy(-Variant.SPATIAL_MARGIN), sampling);
    new TileScorer(variant, new GaborBank(variant), tiling)
        .score(frames, List.of(frames), tiling.tiles().get(0), 0, MovieMaps.allocate(size, 1));
  }

  @Override
  public Run start(Scoring scoring) {
    return new MovieRun(variant, sampling, scoring);
  }
}
