package flickerlab.model.movie;

/**
 * Where a filter's power is also needed between the lattice's points.
 *
 * <p>On smooth footage a response is weak beside the share of the mean that is taken off it, so its
 * modulus ripples at the filter's own frequency and at twice that. H.264's 4×4 transform adds such
 * ripples too. From about π/2 on, the lattice would take them for slow changes, and raise a score
 * by over 1%. Samples between its points, along the filter's main axis, cancel that.
 */
enum Between {
  NOWHERE,

  /** On the odd columns of the even rows. */
  COLUMNS,

  /** On the even columns of the odd rows. */
  ROWS;

  private static final double LEAST_FREQUENCY = 0.85 * Math.PI / 2;

  static Between of(double rowFrequency, double columnFrequency) {
    if (Math.max(Math.abs(rowFrequency), Math.abs(columnFrequency)) < LEAST_FREQUENCY) {
      return NOWHERE;
    }
    return Math.abs(rowFrequency) > Math.abs(columnFrequency) ? ROWS : COLUMNS;
  }
}
