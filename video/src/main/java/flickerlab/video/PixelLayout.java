package flickerlab.video;

import org.bytedeco.ffmpeg.avutil.AVPixFmtDescriptor;
import org.bytedeco.ffmpeg.global.avutil;

/** One of FFmpeg's pixel formats. */
record PixelLayout(int code) {
  AVPixFmtDescriptor descriptor() {
    return avutil.av_pix_fmt_desc_get(code);
  }

  String name() {
    return descriptor().name().getString();
  }

  int bits() {
    return descriptor().comp(0).depth();
  }

  boolean isGrey() {
    return descriptor().nb_components() < 3;
  }

  /**
   * Whether the luma can be read as it is stored. From RGB or a palette it has to be worked out.
   */
  boolean storesLuma() {
    long others =
        avutil.AV_PIX_FMT_FLAG_RGB
            | avutil.AV_PIX_FMT_FLAG_PAL
            | avutil.AV_PIX_FMT_FLAG_BITSTREAM
            | avutil.AV_PIX_FMT_FLAG_FLOAT;
    return (descriptor().flags() & others) == 0;
  }

  boolean isEightBit420() {
    return code == avutil.AV_PIX_FMT_YUV420P || code == avutil.AV_PIX_FMT_YUVJ420P;
  }
}
