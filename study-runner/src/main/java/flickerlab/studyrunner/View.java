package flickerlab.studyrunner;

import flickerlab.video.Box;
import java.util.Optional;

/** What is on the screen. The session decides it, and the window only draws it. */
sealed interface View {
  /** The form for a new subject. */
  record Details(String subject) implements View {}

  /** Words alone: dark on white around the lag test, and otherwise light on black. */
  record Message(String text, String prompt, boolean onWhite) implements View {}

  record Dot(boolean visible) implements View {}

  /** The first frame with the whole scale, and in the follow task the target's outline. */
  record Instruction(
      Clip clip,
      Optional<Box> outline,
      String progress,
      String target,
      String text,
      String prompt,
      double rating)
      implements View {}

  record Playing(Clip clip, int frameIndex, double rating) implements View {}

  /** The window should close. */
  record Closed() implements View {}
}
