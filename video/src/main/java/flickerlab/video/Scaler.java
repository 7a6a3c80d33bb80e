package flickerlab.video;

import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.ffmpeg.global.swscale;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;

/** Brings decoded frames to YUV at a given size, by bicubic scaling, keeping their range. */
final class Scaler implements AutoCloseable {
  /** These flags make the result the same on every processor. */
  static final int FLAGS =
      swscale.SWS_BICUBIC
          | swscale.SWS_ACCURATE_RND
          | swscale.SWS_BITEXACT
          | swscale.SWS_FULL_CHR_H_INP;

  private final SwsContext context;
  private final AVFrame scaled;
  private final Size size;

  Scaler(AVFrame sample, Size size, Colour colour, int pixelFormat) {
    this.size = size;
    context =
        swscale.sws_getContext(
            sample.width(),
            sample.height(),
            sample.format(),
            size.width(),
            size.height(),
            pixelFormat,
            FLAGS,
            null,
            null,
            (DoublePointer) null);
    if (context == null) {
      throw new VideoException(
          "frames of " + sample.width() + "x" + sample.height() + " cannot be scaled to " + size);
    }
    IntPointer matrix = swscale.sws_getCoefficients(colour.matrix().code);
    int range = colour.fullRange() ? 1 : 0;
    swscale.sws_setColorspaceDetails(context, matrix, range, matrix, range, 0, 1 << 16, 1 << 16);
    scaled = Planes.allocate(size, pixelFormat);
  }

  Size size() {
    return size;
  }

  /** The next call overwrites the result. */
  AVFrame scale(AVFrame from) {
    swscale.sws_scale(
        context, from.data(), from.linesize(), 0, from.height(), scaled.data(), scaled.linesize());
    return scaled;
  }

  @Override
  public void close() {
    swscale.sws_freeContext(context);
    avutil.av_frame_free(scaled);
  }
}
