package flickerlab.app;

/** The ranges in which the numbers that a user gives make sense. */
final class Ranges {
  private Ranges() {}

  static double within(String flag, double value, double least, double most) {
    Step.require(
        value >= least && value <= most,
        flag + " must be from " + least + " to " + most + ", not " + value);
    return value;
  }

  static double gamma(double value) {
    return within("--gamma", value, -50, 50);
  }

  static double threshold(double value) {
    return within("--threshold", value, 0, 1000);
  }

  static double gain(double value) {
    return within("--gain", value, -1, 3);
  }
}
