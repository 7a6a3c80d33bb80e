package flickerlab.studyrunner;

/**
 * Turns the pointer's height into a rating. Where the pointer stood at the start gives the start
 * rating, and the screen's edges give 0 and 100.
 */
record Slider(double startHeight, double startRating) {
  double ratingAt(double height) {
    if (height > startHeight) {
      return Math.min(
          100, startRating + (100 - startRating) * (height - startHeight) / (1 - startHeight));
    }
    return height < startHeight ? Math.max(0, startRating * height / startHeight) : startRating;
  }
}
