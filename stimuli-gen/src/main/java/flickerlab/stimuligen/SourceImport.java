package flickerlab.stimuligen;

import static java.util.Objects.requireNonNullElse;

import flickerlab.video.CorrectedFrames;
import flickerlab.video.Correction;
import flickerlab.video.Frame;
import flickerlab.video.Size;
import flickerlab.video.VideoException;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoReader;
import flickerlab.video.VideoWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** Copies the wanted part of some footage into a lossless 8-bit 4:2:0 file. */
public final class SourceImport {
  /** Pixels whose aspect ratio is this close to 1 look square, and need no warning. */
  private static final double ASPECT_TOLERANCE = 0.01;

  private SourceImport() {}

  /** Writes the edited clip to {@code to} and returns its number of frames. */
  public static int copy(VideoReader reader, SourceEdit edit, Path to, Consumer<String> warnings) {
    Path clip = reader.path();
    VideoFormat format = edit.applyTo(clip, reader.format());
    int wanted = requireNonNullElse(edit.frames(), Integer.MAX_VALUE);
    int kept = 0;

    checkCorrection(reader, edit.correction(), warnings);
    try (CorrectedFrames frames = edit.open(reader);
        VideoWriter writer = VideoWriter.lossless(to, format)) {
      while (kept < wanted) {
        Optional<Frame> frame = frames.next();
        if (frame.isEmpty()) {
          break;
        }
        writer.write(edit.cropped(frame.get()));
        kept++;
      }
      if (kept == 0 || (edit.frames() != null && kept < wanted)) {
        throw new VideoException(
            clip,
            "has "
                + reader.frameNumber()
                + " frames, too few for"
                + edit.asFlags()
                + "; lower --start or --frames");
      }
      writer.finish();
    }
    if (edit.rate() == null) {
      reader.requireSteadyRate(edit.start()).ifPresent(warnings);
    }
    reader.damage().ifPresent(warnings);
    if (!reader.isEightBit420()) {
      warnings.accept(
          clip + " is " + reader.pixelFormatName() + "; the study keeps it as 8-bit 4:2:0");
    }
    checkPixelShape(reader, edit, warnings);
    return kept;
  }

  /** Refuses HDR that would be shown as it is stored, and names interlacing. */
  private static void checkCorrection(
      VideoReader reader, Correction correction, Consumer<String> warnings) {
    Path clip = reader.path();
    if (!correction.toneMap() && reader.tags().highDynamicRange().isPresent()) {
      throw new VideoException(
          clip,
          "is HDR ("
              + reader.tags().highDynamicRange().get()
              + "), and subjects would see it washed out; --tone-map converts it for an ordinary"
              + " monitor");
    }
    if (reader.isInterlaced() && !correction.deinterlace()) {
      warnings.accept(
          clip + " is interlaced, so moving edges will look combed; --deinterlace corrects that");
    }
    if (!reader.isInterlaced() && correction.deinterlace()) {
      warnings.accept(
          clip + " is not tagged as interlaced; it is deinterlaced as if its top field came first");
    }
  }

  /** Names pixels that are not square after the edit, with the size that makes them so. */
  private static void checkPixelShape(
      VideoReader reader, SourceEdit edit, Consumer<String> warnings) {
    Size stored = reader.format().size();
    Size kept = requireNonNullElse(edit.resize(), stored);
    double squareWidth = kept.height() * reader.pixelAspect() * stored.width() / stored.height();
    // The advice is rounded to an even width, and must not be warned of in its turn.
    if (Math.abs(reader.pixelAspect() - 1) > ASPECT_TOLERANCE
        && Math.abs(squareWidth - kept.width()) > Math.max(1, ASPECT_TOLERANCE * kept.width())) {
      warnings.accept(
          reader.path()
              + " has pixels that are not square, and will look stretched; --resize "
              + 2 * Math.round(squareWidth / 2)
              + "x"
              + kept.height()
              + " corrects that");
    }
  }
}
