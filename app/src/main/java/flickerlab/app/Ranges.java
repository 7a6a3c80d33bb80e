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

  static double gamma(String flag, double value) {
    return within(flag, value, -50, 50);
  }

  static double threshold(String flag, double value) {
    return within(flag, value, 0, 1000);
  }

  static double gain(String flag, double value) {
    return within(flag, value, -1, 3);
  }
}
