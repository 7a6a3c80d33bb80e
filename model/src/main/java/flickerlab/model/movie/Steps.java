package flickerlab.model.movie;

/**
 * How far apart in an array the samples along one axis are.
 *
 * @param toOdd the distance from an even sample to the next
 * @param toEven the distance from an odd sample to the next
 */
record Steps(int toOdd, int toEven) {
  static Steps of(int distance) {
    return new Steps(distance, distance);
  }

  /**
   * The steps along a row whose even samples come first, and whose odd ones start at {@code half}.
   * Neighbours in such an array are two pixels apart, so a kernel that slides along it gives every
   * second response.
   */
  static Steps apart(int half) {
    return new Steps(half, 1 - half);
  }

  /** The steps from a sample that is odd if {@code parity} is 1, taken as if it were even. */
  Steps from(int parity) {
    return parity == 0 ? this : new Steps(/* toOdd= */ toEven, /* toEven= */ toOdd);
  }

  /** The distance from an even sample to the one that is {@code k} further on. */
  int offset(int k) {
    return Math.floorDiv(k, 2) * (toOdd + toEven) + Math.floorMod(k, 2) * toOdd;
  }
}
