package flickerlab.video;

import java.util.Arrays;

/** An 8-bit 4:2:0 picture with no row padding: the form in which stimuli are stored and shown. */
public record Frame(Size size, byte[] y, byte[] u, byte[] v) {
  /** A frame with every sample zero, to be filled. */
  public static Frame allocate(Size size) {
    int chroma = size.chroma().pixels();
    return new Frame(size, new byte[size.pixels()], new byte[chroma], new byte[chroma]);
  }

  public static long bytes(Size size) {
    return size.pixels() + 2L * size.chroma().pixels();
  }

  public Luma luma() {
    return new Luma.EightBit(size, y);
  }

  /** Whether every sample of all three planes is the same. */
  public boolean isIdenticalTo(Frame other) {
    return size.equals(other.size)
        && Arrays.equals(y, other.y)
        && Arrays.equals(u, other.u)
        && Arrays.equals(v, other.v);
  }

  /** Copies the part of the frame inside {@code box}, which must lie within the frame. */
  public Frame crop(Box box) {
    Frame part = allocate(new Size(box.width(), box.height()));
    copy(y, size.width(), box.x(), box.y(), part.y, part.size);
    copy(u, size.chroma().width(), box.x() / 2, box.y() / 2, part.u, part.size.chroma());
    copy(v, size.chroma().width(), box.x() / 2, box.y() / 2, part.v, part.size.chroma());
    return part;
  }

  /**
   * A copy of the frame with {@code part} in place of what is inside {@code box}, whose coordinates
   * must be even.
   */
  public Frame with(Frame part, Box box) {
    Frame whole = new Frame(size, y.clone(), u.clone(), v.clone());
    paste(part.y, part.size, whole.y, size.width(), box.x(), box.y());
    paste(part.u, part.size.chroma(), whole.u, size.chroma().width(), box.x() / 2, box.y() / 2);
    paste(part.v, part.size.chroma(), whole.v, size.chroma().width(), box.x() / 2, box.y() / 2);
    return whole;
  }

  private static void paste(byte[] from, Size size, byte[] to, int stride, int left, int top) {
    for (int row = 0; row < size.height(); row++) {
      System.arraycopy(from, row * size.width(), to, (top + row) * stride + left, size.width());
    }
  }

  private static void copy(byte[] from, int stride, int left, int top, byte[] to, Size size) {
    for (int row = 0; row < size.height(); row++) {
      System.arraycopy(from, (top + row) * stride + left, to, row * size.width(), size.width());
    }
  }
}
