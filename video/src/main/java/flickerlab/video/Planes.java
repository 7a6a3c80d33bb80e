package flickerlab.video;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.bytedeco.ffmpeg.avutil.AVComponentDescriptor;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.avutil.AVPixFmtDescriptor;
import org.bytedeco.ffmpeg.global.avutil;

/** Copies samples between FFmpeg's padded frames and plain arrays. */
final class Planes {
  private Planes() {}

  static void read(AVFrame from, Frame to) {
    read(from, 0, to.size(), to.y());
    read(from, 1, to.size().chroma(), to.u());
    read(from, 2, to.size().chroma(), to.v());
  }

  /** Reads a plane whose rows hold {@code size.width()} bytes. */
  static void read(AVFrame from, int plane, Size size, byte[] to) {
    read(from, plane, size.width(), size.height(), to);
  }

  static void read(AVFrame from, int plane, int rowBytes, int height, byte[] to) {
    ByteBuffer rows = buffer(from, plane, height);
    int stride = from.linesize(plane);
    for (int row = 0; row < height; row++) {
      rows.get(row * stride, to, row * rowBytes, rowBytes);
    }
  }

  /** Reads the luma of any YUV or grey layout: packed, deep or of either byte order. */
  static Luma readLuma(AVFrame from, AVPixFmtDescriptor layout, boolean fullRange) {
    Size size = new Size(from.width(), from.height());
    AVComponentDescriptor luma = layout.comp(0);
    int step = luma.step();
    if (step == 1) {
      byte[] samples = new byte[size.pixels()];
      read(from, luma.plane(), size, samples);
      return new Luma.EightBit(size, samples);
    }
    boolean bigEndian = (layout.flags() & avutil.AV_PIX_FMT_FLAG_BE) != 0;
    ByteBuffer rows =
        buffer(from, luma.plane(), size.height())
            .order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int stride = from.linesize(luma.plane());
    int offset = luma.offset();
    int shift = luma.shift();
    boolean deep = luma.depth() > 8;
    byte[] bytes = new byte[deep ? 0 : size.pixels()];
    char[] words = new char[deep ? size.pixels() : 0];
    for (int row = 0, i = 0; row < size.height(); row++) {
      for (int column = 0, at = row * stride + offset;
          column < size.width();
          column++, i++, at += step) {
        if (deep) {
          words[i] = (char) (rows.getChar(at) >> shift);
        } else {
          bytes[i] = rows.get(at);
        }
      }
    }
    return deep
        ? new Luma.Deep(size, luma.depth(), fullRange, words)
        : new Luma.EightBit(size, bytes);
  }

  static void write(Frame from, AVFrame to) {
    write(from.y(), from.size(), to, 0);
    write(from.u(), from.size().chroma(), to, 1);
    write(from.v(), from.size().chroma(), to, 2);
  }

  static void write(byte[] from, Size size, AVFrame to, int plane) {
    write(from, size.width(), size.height(), to, plane);
  }

  static void write(byte[] from, int rowBytes, int height, AVFrame to, int plane) {
    ByteBuffer rows = buffer(to, plane, height);
    int stride = to.linesize(plane);
    for (int row = 0; row < height; row++) {
      rows.put(row * stride, from, row * rowBytes, rowBytes);
    }
  }

  /** A new 8-bit 4:2:0 frame, which the caller frees. */
  static AVFrame allocate(Size size) {
    return allocate(size, avutil.AV_PIX_FMT_YUV420P);
  }

  static AVFrame allocate(Size size, int format) {
    AVFrame frame =
        avutil.av_frame_alloc().format(format).width(size.width()).height(size.height());
    if (avutil.av_frame_get_buffer(frame, 0) < 0) {
      throw new OutOfMemoryError("no room for a " + size + " frame");
    }
    return frame;
  }

  private static ByteBuffer buffer(AVFrame frame, int plane, int rows) {
    return frame.data(plane).capacity((long) frame.linesize(plane) * rows).asByteBuffer();
  }
}
