package flickerlab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.app.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each word that {@code public-surface.txt} lists for an option must be one that the option takes.
 */
class OptionValuesTest {
  @TempDir Path folder;

  /** A command that gets as far as reading its options, and then either is quick or is refused. */
  private List<Object> start(String command) {
    Path missing = folder.resolve("missing");
    Path clip = Fixtures.resource("clips/ten-bit-ffv1.mkv");
    return switch (command) {
      case "score" -> List.of(command, clip, clip);
      case "predict" -> List.of(command, missing);
      case "correlate" -> List.of(command, missing, "--subjective", "mos");
      case "demo" -> List.of(command, clip);
      case "add" -> List.of(command, missing, missing, "--name", "a");
      case "run" -> List.of(command, missing, "--subject", "a");
      case "gaze" -> List.of(command, missing, missing, "--subject", "a");
      case "export", "import" -> List.of(command, missing, missing);
      default -> List.of(command, missing);
    };
  }

  private String errors(String command, String flag, String word) {
    return Cli.run(Stream.concat(start(command).stream(), Stream.of(flag, word)).toArray()).err();
  }

  @Test
  void anOptionNamesAWordThatItDoesNotTakeAndNoneOfTheListedOnes() throws IOException {
    List<String[]> values =
        Files.readAllLines(Fixtures.resource("public-surface.txt")).stream()
            .filter(line -> line.matches("flickerlab \\w+ --\\S+ \\S+"))
            // A parameter is checked against a study's ratings, which the tests of the fit do.
            .filter(line -> !line.contains(" --hold "))
            .map(line -> line.split(" ", -1))
            .toList();
    assertThat(values)
        .isNotEmpty()
        .allSatisfy(
            value -> {
              assertThat(errors(value[1], value[2], "nonsense")).contains("nonsense");
              assertThat(errors(value[1], value[2], value[3])).doesNotContain("'" + value[3] + "'");
            });
  }
}
