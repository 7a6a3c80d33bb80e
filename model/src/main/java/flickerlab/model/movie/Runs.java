package flickerlab.model.movie;

/** Finds the runs of set bits in a number, lowest first. Its highest bit must be clear. */
final class Runs {
  private Runs() {}

  /** The place of the lowest run's first bit. */
  static int start(long bits) {
    return Long.numberOfTrailingZeros(bits);
  }

  /** The place after its last bit. */
  static int end(long bits) {
    return start(bits + Long.lowestOneBit(bits));
  }

  static long withoutFirst(long bits) {
    return bits & (bits + Long.lowestOneBit(bits));
  }
}
