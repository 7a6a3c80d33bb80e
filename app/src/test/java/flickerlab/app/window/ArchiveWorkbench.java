package flickerlab.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;

/**
 * Makes a report in the workbench of an installed flickerlab, for {@code scripts/check-archive}.
 */
final class ArchiveWorkbench {
  private ArchiveWorkbench() {}

  /** Takes a work folder, and the command that opens a study with ratings. */
  public static void main(String[] arguments) throws Exception {
    Path log = Path.of(arguments[0], "workbench.log");
    try (VirtualScreen screen = new VirtualScreen(1366, 768, ScreenTime.REAL)) {
      Process workbench =
          screen.start(
              new ProcessBuilder(List.of(arguments).subList(1, arguments.length))
                  .redirectErrorStream(true)
                  .redirectOutput(log.toFile()));
      WorkbenchUser user = new WorkbenchUser(screen, log);
      user.awaitLine("Opened");
      screen.pointAt(30);
      user.goTo(5);
      screen.key("alt+k");
      user.press("m", "The report is made");
      screen.key("ctrl+q");
      assertThat(workbench.waitFor()).isZero();
      user.lines().forEach(System.out::println);
    }
  }
}
