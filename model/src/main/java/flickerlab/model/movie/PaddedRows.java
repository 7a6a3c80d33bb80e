package flickerlab.model.movie;

import flickerlab.model.signal.Samples;
import flickerlab.video.Luma;
import java.util.Arrays;

/** Reads rows of a fixed length from frames, and repeats the edge where a row reaches past it. */
final class PaddedRows {
  private final int length;
  private final byte[] bytes;
  private final float[] floats;

  PaddedRows(int length) {
    this.length = length;
    bytes = new byte[length];
    floats = new float[length];
  }

  void read(Luma frame, int left, int y, float[] to, int at) {
    int width = frame.size().width();
    int before = Math.max(0, -left);
    int end = Math.min(length, width - left);
    Samples.read(frame, rowStart(frame, y) + left + before, end - before, to, at + before);
    Arrays.fill(to, at, at + before, to[at + before]);
    Arrays.fill(to, at + end, at + length, to[at + end - 1]);
  }

  /** Reads a row with its even samples first, and then its odd ones. */
  void readApart(Luma frame, int left, int y, float[] to, int at) {
    int half = length / 2;
    if (frame instanceof Luma.EightBit narrow) {
      int before = Math.max(0, -left);
      int end = Math.min(length, frame.size().width() - left);
      System.arraycopy(
          narrow.samples(), rowStart(frame, y) + left + before, bytes, before, end - before);
      Arrays.fill(bytes, 0, before, bytes[before]);
      Arrays.fill(bytes, end, length, bytes[end - 1]);
      Samples.FASTEST.widenApart(bytes, 0, half, to, at, at + half);
      return;
    }
    read(frame, left, y, floats, 0);
    for (int i = 0; i < half; i++) {
      to[at + i] = floats[2 * i];
      to[at + half + i] = floats[2 * i + 1];
    }
  }

  private static int rowStart(Luma frame, int y) {
    return Math.max(0, Math.min(frame.size().height() - 1, y)) * frame.size().width();
  }
}
