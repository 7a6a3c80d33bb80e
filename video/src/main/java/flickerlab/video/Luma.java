package flickerlab.video;

import java.util.Arrays;

/** The luma plane of one frame as it was stored, with no row padding. */
public sealed interface Luma {
  Size size();

  int bits();

  /** The largest sample that could be stored, on the scale that {@link #read} gives. */
  default double peak() {
    return 255;
  }

  /** Copies {@code count} samples, from {@code index} in row order, scaled to 0..255. */
  void read(int index, int count, float[] to, int toIndex);

  /** A luma plane with one byte for each sample. */
  record EightBit(Size size, byte[] samples) implements Luma {
    @Override
    public int bits() {
      return 8;
    }

    @Override
    public void read(int index, int count, float[] to, int toIndex) {
      for (int i = 0; i < count; i++) {
        to[toIndex + i] = samples[index + i] & 0xff;
      }
    }
  }

  /**
   * A luma plane with samples of 9 to 16 bits. By ITU-R BT.2100, limited range gains its bits by
   * doubling, so that 940 of 10 bits is 235 of 8. Full range is stretched to the largest sample
   * instead, so that 1023 is 255.
   */
  record Deep(Size size, int bits, boolean fullRange, char[] samples) implements Luma {
    @Override
    public double peak() {
      return fullRange ? 255 : ((1 << bits) - 1.0) / (1 << (bits - 8));
    }

    /** A plane of other samples that are coded as these are. */
    Deep with(Size otherSize, char[] otherSamples) {
      return new Deep(otherSize, bits, fullRange, otherSamples);
    }

    @Override
    public void read(int index, int count, float[] to, int toIndex) {
      float scale = (float) (peak() / ((1 << bits) - 1));
      for (int i = 0; i < count; i++) {
        to[toIndex + i] = samples[index + i] * scale;
      }
    }
  }

  /**
   * Returns the samples inside {@code box}, row by row. Where the box reaches past the picture, the
   * edge is repeated.
   */
  default float[] crop(Box box) {
    float[] part = new float[box.area()];
    int width = size().width();
    int first = Math.max(0, Math.min(box.x(), width - 1));
    int count = Math.max(1, Math.min(box.right(), width) - first);
    int before = Math.max(0, Math.min(first - box.x(), box.width() - count));
    for (int row = 0; row < box.height(); row++) {
      int from = Math.max(0, Math.min(box.y() + row, size().height() - 1));
      int start = row * box.width();
      int end = start + before + count;
      read(from * width + first, count, part, start + before);
      Arrays.fill(part, start, start + before, part[start + before]);
      Arrays.fill(part, end, start + box.width(), part[end - 1]);
    }
    return part;
  }

  /**
   * Returns one field of an interlaced picture, which is every second row from row 0 or 1. An odd
   * last row is left out, so that both fields have one size.
   */
  default Luma field(int firstRow) {
    int width = size().width();
    Size half = new Size(width, size().height() / 2);
    Luma field =
        this instanceof Deep deep
            ? deep.with(half, new char[half.pixels()])
            : new EightBit(half, new byte[half.pixels()]);
    for (int row = 0; row < half.height(); row++) {
      System.arraycopy(array(this), (2 * row + firstRow) * width, array(field), row * width, width);
    }
    return field;
  }

  private static Object array(Luma luma) {
    return luma instanceof Deep deep ? deep.samples : ((EightBit) luma).samples;
  }
}
