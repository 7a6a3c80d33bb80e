package flickerlab.video;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Tells from a headerless file's bytes whether its samples take one byte each or two. */
final class RawSamples {
  private static final int PLACES = 4;
  private static final int BYTES_AT_EACH = 1 << 15;

  /**
   * The largest bytes at the even and at the odd positions. Deep samples keep their top bits in the
   * odd ones.
   */
  private int largestEven;

  private int largestOdd;

  RawSamples(Path file) {
    long length = file.toFile().length();
    for (int place = 0; place < PLACES; place++) {
      byte[] bytes = VideoFile.bytesAt(file, length / PLACES * place / 2 * 2, BYTES_AT_EACH);
      for (int i = 0; i + 1 < bytes.length; i += 2) {
        largestEven = Math.max(largestEven, bytes[i] & 0xff);
        largestOdd = Math.max(largestOdd, bytes[i + 1] & 0xff);
      }
    }
  }

  /** Whether the samples could be little-endian ones of so many bits. */
  boolean fit(int bits) {
    return largestOdd < 1 << (bits - 8);
  }

  /**
   * The depth of samples that plainly take two bytes. As single bytes they would be black and white
   * stripes.
   */
  OptionalInt plainlyDeep() {
    return largestEven < 128 || largestOdd == 0
        ? OptionalInt.empty()
        : IntStream.of(10, 12).filter(this::fit).findFirst();
  }
}
