package flickerlab.video;

import java.util.Optional;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;

/**
 * What a clip's first frame says about its colours.
 *
 * @param colour the matrix and range, which are guessed where there is no tag
 * @param taggedFullRange the range by its tag alone; empty if there is no tag
 * @param transfer a name for the transfer function, which standards with one curve share; empty if
 *     there is no tag
 */
public record ColourTags(
    Colour colour,
    boolean hasMatrixTag,
    Optional<Boolean> taggedFullRange,
    Optional<String> transfer,
    Optional<HighDynamicRange> highDynamicRange) {
  private static final int LAST_SD_HEIGHT = 576;

  static ColourTags of(AVFrame frame, PixelLayout layout) {
    Optional<Colour.Matrix> matrix =
        switch (frame.colorspace()) {
          case avutil.AVCOL_SPC_BT709 -> Optional.of(Colour.Matrix.BT709);
          case avutil.AVCOL_SPC_BT470BG, avutil.AVCOL_SPC_SMPTE170M ->
              Optional.of(Colour.Matrix.BT601);
          case avutil.AVCOL_SPC_BT2020_NCL -> Optional.of(Colour.Matrix.BT2020);
          default -> Optional.empty();
        };
    boolean full =
        frame.color_range() == avutil.AVCOL_RANGE_JPEG || layout.name().startsWith("yuvj");
    // Players make the same guess for an untagged clip.
    Colour.Matrix guess =
        frame.height() > LAST_SD_HEIGHT ? Colour.Matrix.BT709 : Colour.Matrix.BT601;
    // FFmpeg's scaler treats grey as full range whatever its tag says.
    Colour colour =
        layout.storesLuma() ? new Colour(matrix.orElse(guess), full || layout.isGrey()) : Colour.HD;
    return new ColourTags(
        colour,
        matrix.isPresent(),
        full || frame.color_range() == avutil.AVCOL_RANGE_MPEG
            ? Optional.of(full)
            : Optional.empty(),
        transfer(frame),
        HighDynamicRange.of(frame));
  }

  private static Optional<String> transfer(AVFrame frame) {
    return switch (frame.color_trc()) {
      case avutil.AVCOL_TRC_BT709,
          avutil.AVCOL_TRC_SMPTE170M,
          avutil.AVCOL_TRC_BT2020_10,
          avutil.AVCOL_TRC_BT2020_12,
          avutil.AVCOL_TRC_IEC61966_2_4,
          avutil.AVCOL_TRC_BT1361_ECG,
          avutil.AVCOL_TRC_GAMMA22,
          avutil.AVCOL_TRC_GAMMA28 ->
          Optional.of("BT.709");
      case avutil.AVCOL_TRC_IEC61966_2_1 -> Optional.of("sRGB");
      case avutil.AVCOL_TRC_LINEAR -> Optional.of("linear");
      case avutil.AVCOL_TRC_LOG, avutil.AVCOL_TRC_LOG_SQRT -> Optional.of("logarithmic");
      default -> HighDynamicRange.of(frame).map(range -> "HDR (" + range + ")");
    };
  }
}
