package flickerlab.stimuligen;

import flickerlab.messages.Input;
import flickerlab.messages.Message;
import flickerlab.video.Box;
import flickerlab.video.CorrectedFrames;
import flickerlab.video.Correction;
import flickerlab.video.Frame;
import flickerlab.video.FrameRate;
import flickerlab.video.Size;
import flickerlab.video.VideoException;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The edits that turn footage into a source. They are applied in the order of the components, and
 * one that is null is left out.
 *
 * @param start the first frame to keep, counted from 1
 * @param frames how many frames to keep, or null for all the rest
 * @param rate the rate at which to play the same frames, none of which is dropped or repeated
 */
public record SourceEdit(
    int start,
    @Nullable Integer frames,
    Correction correction,
    @Nullable Size resize,
    @Nullable Box crop,
    @Nullable FrameRate rate) {

  public static final SourceEdit NONE = new SourceEdit(1, null, Correction.NONE, null, null, null);

  public SourceEdit {
    if (start < 1 || (frames != null && frames < 1)) {
      throw new VideoException(
          Message.of(
              Input.START,
              " and ",
              Input.FRAMES,
              " must be 1 or more; frames are numbered from 1"));
    }
  }

  /**
   * Returns the format that a clip has after the edit, and refuses one that H.264 could not hold.
   */
  public VideoFormat applyTo(Path clip, VideoFormat format) {
    Size size = resize == null ? format.size() : resize;
    if (crop != null) {
      if (!size.bounds().contains(crop)) {
        throw new VideoException(
            clip,
            Input.CROP.of(crop),
            " reaches outside the " + size + " picture; the crop comes after any ",
            Input.RESIZE);
      }
      size = new Size(crop.width(), crop.height());
    }
    if (Math.min(size.width(), size.height()) < 16) {
      throw new VideoException(
          clip,
          "a source must be at least 16x16, not " + size + "; enlarge it with ",
          Input.RESIZE);
    }
    if (size.width() % 2 != 0 || size.height() % 2 != 0) {
      Box even =
          new Box(
              crop == null ? 0 : crop.x(),
              crop == null ? 0 : crop.y(),
              size.width() & ~1,
              size.height() & ~1);
      throw new VideoException(
          clip, "H.264 needs an even width and height, not " + size + "; ", Input.CROP.give(even));
    }
    return new VideoFormat(
        size, rate == null ? format.rate() : rate, correction.applyTo(format.colour()));
  }

  /** The same edit of other frames. */
  public SourceEdit keeping(int first, int count) {
    return new SourceEdit(first, count, correction, resize, crop, rate);
  }

  /** The same edit, with the frames first scaled to a size. */
  public SourceEdit resizedTo(Size size) {
    return new SourceEdit(start, frames, correction, size, crop, rate);
  }

  /** The frames from the first kept one on, as they are before the crop. */
  CorrectedFrames open(VideoReader reader) {
    return new CorrectedFrames(
        reader, correction, resize == null ? reader.format().size() : resize, start);
  }

  Frame cropped(Frame frame) {
    return crop == null ? frame : frame.crop(crop);
  }

  /** Spells the edit as the command-line flags that ask for it. */
  public String asFlags() {
    return (start == 1 ? "" : " --start " + start)
        + flag("frames", frames)
        + (correction.deinterlace() ? " --deinterlace" : "")
        + (correction.toneMap() ? " --tone-map" : "")
        + flag("resize", resize)
        + flag("crop", crop)
        + flag("fps", rate);
  }

  private static String flag(String name, @Nullable Object value) {
    return value == null ? "" : " --" + name + " " + value;
  }
}
