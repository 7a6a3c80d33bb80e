package flickerlab.model.movie;

/**
 * The points of a tile at which there are responses, and the ways between planes of those points
 * and planes of pixels. The pixels fall into phases, each of which is the grid shifted, and so fits
 * in a plane of the grid's shape.
 */
interface Grid {

  int width();

  int height();

  default int area() {
    return width() * height();
  }

  default float[][] planes(int count) {
    return new float[count][area()];
  }

  /**
   * The length of a plane of a filter's powers. The grid's points come first, and then any that the
   * filter needs between them.
   */
  int length(Between between);

  /** Fills one scale's planes of powers, which are indexed by direction. */
  void respond(Responses responses, int scale, GaborBank.Scale filters, float[][] power);

  /**
   * Takes the mean in MOVIE's window at each of the grid's points, from a plane that is laid out as
   * a filter's powers are. {@code to} may be {@code from}.
   */
  void blur(float[] from, Between between, float[] to);

  int phases();

  /**
   * Returns the values at each phase of a plane that is laid out as a filter's powers are. The next
   * call overwrites them.
   */
  float[][] interpolate(float[] plane, Between between);

  /** Fills in a plane's values between the grid's points, from those at the points. */
  void fillBetween(float[] plane, Between between);

  /** Deals a plane of pixels into its phases. */
  void split(float[] pixels, float[][] phases);

  /** Undoes {@link #split}. */
  void merge(float[][] phases, float[] pixels);

  /** Brings a plane back to every pixel. */
  default void expand(float[] plane, float[] pixels) {
    merge(interpolate(plane, Between.NOWHERE), pixels);
  }

  /**
   * For each row of pixels, sets a bit for each {@linkplain Convolutions#block block} in which the
   * power may be above the floor.
   */
  void markBlocks(float[] power, float floor, long[] rows);
}
