package flickerlab.app;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.workbench.commands.WindowWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The workbench rewords phrases of the commands, and would stop in silence if one were changed. */
class WindowPhrasesTest {
  @Test
  void everyPhraseThatTheWorkbenchRewordsIsStillSaid() throws IOException {
    StringBuilder code = new StringBuilder();
    for (String module : List.of("protocols", "video", "data", "study-runner", "pipeline", "app")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main", "java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          // The formatter splits a long text into several that are added together.
          code.append(Files.readString(file).replaceAll("\"\\s*\\+ \"", ""));
        }
      }
    }

    assertThat(WindowWords.PHRASES.keySet())
        .isNotEmpty()
        .allMatch(phrase -> code.indexOf(phrase) >= 0);
  }
}
