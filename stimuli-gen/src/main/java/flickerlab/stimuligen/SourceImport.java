package flickerlab.stimuligen;

import static java.util.Objects.requireNonNullElse;

import flickerlab.messages.Input;
import flickerlab.messages.Message;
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
  public static int copy(VideoReader reader, SourceEdit edit, Path to, Consumer<Message> warnings) {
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
            "has " + reader.frameNumber() + " frames, too few for ",
            Input.START.of(edit.start()),
            edit.frames() == null ? "" : Message.of(" and ", Input.FRAMES.of(wanted)),
            "; lower one of them");
      }
      writer.finish();
    }
    if (edit.rate() == null) {
      reader.requireSteadyRate(edit.start()).map(Message::of).ifPresent(warnings);
    }
    reader.damage().map(Message::of).ifPresent(warnings);
    if (!reader.isEightBit420()) {
      warnings.accept(
          Message.of(
              clip, " is " + reader.pixelFormatName() + "; the study keeps it as 8-bit 4:2:0"));
    }
    checkPixelShape(reader, edit, warnings);
    return kept;
  }

  /** Refuses HDR that would be shown as it is stored, and names interlacing. */
  private static void checkCorrection(
      VideoReader reader, Correction correction, Consumer<Message> warnings) {
    Path clip = reader.path();
    if (!correction.toneMap() && reader.tags().highDynamicRange().isPresent()) {
      throw new VideoException(
          clip,
          "is HDR ("
              + reader.tags().highDynamicRange().get()
              + "), and subjects would see it washed out; ",
          Input.TONE_MAP,
          " converts it for an ordinary monitor");
    }
    if (reader.isInterlaced() && !correction.deinterlace()) {
      warnings.accept(
          Message.of(
              clip,
              " is interlaced, so moving edges will look combed; ",
              Input.DEINTERLACE,
              " corrects that"));
    }
    if (!reader.isInterlaced() && correction.deinterlace()) {
      warnings.accept(
          Message.of(
              clip,
              " is not tagged as interlaced; it is deinterlaced as if its top field came first"));
    }
  }

  /**
   * Names a picture that will look stretched, by its own pixels or by a resize, and the size that
   * would not.
   */
  private static void checkPixelShape(
      VideoReader reader, SourceEdit edit, Consumer<Message> warnings) {
    Size stored = reader.format().size();
    Size kept = requireNonNullElse(edit.resize(), stored);
    double squareWidth = kept.height() * reader.pixelAspect() * stored.width() / stored.height();
    // The advice is rounded to an even width, and must not be warned of in its turn.
    if (Math.abs(squareWidth - kept.width()) > Math.max(2, ASPECT_TOLERANCE * kept.width())) {
      warnings.accept(
          Message.of(
              reader.path(),
              Math.abs(reader.pixelAspect() - 1) > ASPECT_TOLERANCE
                  ? " has pixels that are not square"
                  : " is resized from " + stored + " to " + kept + ", which is another shape",
              ", and will look stretched; ",
              Input.RESIZE.of(2 * Math.round(squareWidth / 2) + "x" + kept.height()),
              " corrects that"));
    }
  }
}
