package flickerlab.studyrunner.clips;

import flickerlab.data.records.PlannedTrial;
import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that a trial plays, frame by frame. Two clips in turn and the grey between them are one reel,
 * so that all of it is paced and logged as one clip is.
 *
 * @param frames what is on the screen at each frame: one picture, or a left and a right one
 */
public record Reel(List<List<Picture>> frames) {
  /** The grey between two clips has this value in all three planes, as ITU-T P.910 has it. */
  private static final byte MID_GREY = (byte) 128;

  /** Puts a trial's clips together. They are in the order of {@link PlannedTrial#clips}. */
  public static Reel of(PlannedTrial trial, List<Clip> clips) {
    if (trial.isSideBySide()) {
      return sideBySide(clips);
    }
    List<List<Picture>> frames = new ArrayList<>();
    for (Clip clip : clips) {
      if (!frames.isEmpty()) {
        frames.addAll(Collections.nCopies(trial.gapFrames(), List.of(grey(clip.size()))));
      }
      frames.addAll(sideBySide(List.of(clip)).frames);
    }
    return new Reel(frames);
  }

  /** Plays one clip, or two of the same length at once. */
  public static Reel sideBySide(List<Clip> clips) {
    return new Reel(
        IntStream.range(0, clips.get(0).frames().size())
            .mapToObj(i -> clips.stream().map(clip -> clip.picture(i)).toList())
            .toList());
  }

  private static Picture grey(Size size) {
    Frame frame = Frame.allocate(size);
    Stream.of(frame.y(), frame.u(), frame.v()).forEach(plane -> Arrays.fill(plane, MID_GREY));
    return new Picture(frame, Colour.HD);
  }
}
