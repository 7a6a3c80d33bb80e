package flickerlab.studyrunner.session;

import flickerlab.data.records.Choice;
import flickerlab.studyrunner.clips.Cover;
import flickerlab.studyrunner.clips.Picture;
import flickerlab.studyrunner.clips.Reel;
import flickerlab.studyrunner.pacing.Playback;
import flickerlab.video.Box;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What is on the screen. The session decides it, and the window only draws it. */
public sealed interface View {
  /** What a playback has on the screen now, with the gauge unless the rating is empty. */
  static View of(Playback playback, Reel reel, OptionalDouble rating) {
    return playback.showsFrame()
        ? new Playing(reel.frames().get(playback.index()), playback.index(), rating)
        : new Blank(rating);
  }

  /**
   * The form for a new subject. It warns the experimenter where timing is not tied to the monitor.
   */
  record Details(String subject, boolean isTiedToMonitor) implements View {}

  /** Words alone: dark on white around the lag test, and otherwise light on black. */
  record Message(String text, String prompt, boolean onWhite) implements View {}

  /** The lag test's dot, which flickers by turning visible and invisible. */
  record Dot(boolean visible) implements View {}

  /** A dot of the gaze check, at a place in screen pixels. */
  record Fixation(double x, double y) implements View {}

  /** The first frame with the whole scale, and in the follow task the target's outline. */
  record Instruction(
      Cover cover,
      Optional<Box> outline,
      String progress,
      String target,
      String text,
      String prompt,
      double rating)
      implements View {}

  /** A picture, or a left and a right one, with the gauge unless the rating is empty. */
  record Playing(List<Picture> pictures, int frameIndex, OptionalDouble rating) implements View {}

  /** Black in a clip's place, with the gauge unless the rating is empty. */
  record Blank(OptionalDouble rating) implements View {}

  /** One of the display test's views, with a line that says what is going on. */
  record Testing(View shown) implements View {}

  /** The scale after a clip, with its marker unless the rating is empty. */
  record Vote(String text, String prompt, OptionalDouble rating) implements View {}

  /**
   * The question after two clips, with its two answers. {@code marked} is empty until one is
   * picked.
   */
  record Choose(String text, String prompt, String first, String second, Optional<Choice> marked)
      implements View {}

  /** The window should close. */
  record Closed() implements View {}
}
