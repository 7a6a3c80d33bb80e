package flickerlab.video;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.jspecify.annotations.Nullable;

/** Takes the luma out of decoded frames: as it is stored, or from RGB by a matrix and range. */
final class LumaReader implements AutoCloseable {
  private final PixelLayout layout;
  private final boolean fullRange;
  private final @Nullable Scaler fromRgb;

  /**
   * RGB becomes luma by {@code colour}. With {@code fullRange}, the largest sample of a deep frame
   * stands for 255.
   */
  LumaReader(AVFrame sample, Colour colour, boolean fullRange) {
    PixelLayout stored = new PixelLayout(sample.format());
    this.fullRange = fullRange;
    layout =
        stored.storesLuma()
            ? stored
            : new PixelLayout(
                stored.bits() <= 8
                    ? avutil.AV_PIX_FMT_YUV420P
                    : stored.bits() <= 10
                        ? avutil.AV_PIX_FMT_YUV420P10LE
                        : avutil.AV_PIX_FMT_YUV420P16LE);
    fromRgb =
        stored.storesLuma()
            ? null
            : new Scaler(sample, new Size(sample.width(), sample.height()), colour, layout.code());
  }

  Luma read(AVFrame frame) {
    return Planes.readLuma(
        fromRgb == null ? frame : fromRgb.scale(frame), layout.descriptor(), fullRange);
  }

  /**
   * Chooses between the two usual matrices for an RGB frame, by which gives the luma of the same
   * frame in YUV. FFmpeg converts by BT.601 at every size and leaves no tag, so the size is no
   * guide.
   */
  static Colour bestFit(AVFrame rgb, AVFrame yuv, Colour guess) {
    if (rgb.width() != yuv.width() || rgb.height() != yuv.height()) {
      return guess;
    }
    float[] wanted = samples(yuv, guess);
    return Stream.of(guess.matrix(), Colour.Matrix.BT601, Colour.Matrix.BT709)
        .distinct()
        .map(matrix -> new Colour(matrix, guess.fullRange()))
        .min(
            Comparator.comparingDouble(
                colour -> {
                  float[] found = samples(rgb, colour);
                  return IntStream.range(0, found.length)
                      .mapToDouble(i -> (found[i] - wanted[i]) * (found[i] - wanted[i]))
                      .sum();
                }))
        .orElseThrow();
  }

  private static float[] samples(AVFrame frame, Colour colour) {
    try (LumaReader reader = new LumaReader(frame, colour, colour.fullRange())) {
      Luma luma = reader.read(frame);
      return luma.crop(luma.size().bounds());
    }
  }

  @Override
  public void close() {
    if (fromRgb != null) {
      fromRgb.close();
    }
  }
}
