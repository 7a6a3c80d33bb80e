package flickerlab.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import atlantafx.base.theme.PrimerLight;
import flickerlab.workbench.parts.TextTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
@Tag("window")
class NarrowTableTest {
  private static final String NUMBER = "-12.35 (-18.20 to -6.41)";

  @TempDir Path folder;

  /**
   * Shows a table in a window that is too narrow for it, and prints the text that each cell draws.
   */
  static final class Shown {
    public static void main(String[] arguments) {
      Thread.setDefaultUncaughtExceptionHandler(
          (thread, failure) -> {
            System.out.println(Arrays.toString(failure.getStackTrace()) + failure);
            System.exit(1);
          });
      Platform.startup(
          () -> {
            Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
            TextTable<String> table =
                new TextTable<>(List.of(NUMBER), 5, "")
                    .column("γ", row -> row)
                    .column("note", row -> "a long note ".repeat(12));
            Stage stage = new Stage();
            stage.setScene(new Scene(table, 400, 200));
            stage.show();
            table.applyCss();
            table.layout();
            table
                .lookupAll(".table-cell .text")
                .forEach(text -> System.out.println(((Text) text).getText()));
            System.exit(0);
          });
    }
  }

  @Test
  void aTableScrollsRatherThanCutANumberShort() throws Exception {
    Path log = folder.resolve("log");
    ProcessBuilder shown = VirtualScreen.flickerlab(log, List.of(), "none");
    shown.command().set(shown.command().size() - 2, Shown.class.getName());
    try (VirtualScreen screen = new VirtualScreen(640, 480)) {
      screen.awaitExit(screen.start(shown));
    }

    assertThat(Files.readAllLines(log)).contains(NUMBER);
  }
}
