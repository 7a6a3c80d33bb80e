package flickerlab.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/**
 * Plays a new subject through a short session of an installed flickerlab, for {@code
 * scripts/check-archive}.
 */
final class ArchiveSession {
  private ArchiveSession() {}

  /** Takes the number of clips, and the command that starts the session. */
  public static void main(String[] arguments) throws Exception {
    try (VirtualScreen screen = new VirtualScreen(1920, 1080, ScreenTime.REAL)) {
      Process session =
          screen.start(
              new ProcessBuilder(List.of(arguments).subList(1, arguments.length)).inheritIO());
      ScriptedSubject subject = new ScriptedSubject(screen, 1);
      subject.giveDetails();
      subject.takeLagTest();
      for (int clip = 0; clip < Integer.parseInt(arguments[0]); clip++) {
        subject.startClip();
        screen.pointAt(300);
        screen.pass(600);
        screen.screenshot("rating");
        subject.awaitEndOfClip();
      }
      assertThat(subject.leave(session)).isZero();
    }
  }
}
