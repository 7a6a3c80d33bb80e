package flickerlab.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import flickerlab.app.Fixtures;
import flickerlab.video.Size;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the docs and the help true to the product. */
class ManualTest {
  private static final Path ROOT = Path.of("..");

  static Stream<Path> pages() {
    return Stream.concat(
        Stream.of(ROOT.resolve("README.md")),
        Stream.of(ROOT.resolve("docs").toFile().listFiles((folder, name) -> name.endsWith(".md")))
            .map(File::toPath));
  }

  static Set<String> commands() {
    return Main.withCommands().getSubcommands().keySet();
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  /** Parses each command line in a text, and returns them. */
  private static List<String> parsed(String text) {
    List<String> lines = matches("(?m)^ *(?:\\./)?flickerlab ([a-z]+[^#\\n]*)", text);
    lines.forEach(
        line ->
            assertThatCode(
                    () ->
                        Main.withCommands()
                            .parseArgs(matches("(\"[^\"]*\"|\\S+)", line).toArray(String[]::new)))
                .as(line)
                .doesNotThrowAnyException());
    return lines;
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachHelpHasAnExampleThatIsAValidCommand(String command) {
    String example = Cli.ok(command, "--help").out().replaceFirst("(?s).*Example:", "");
    assertThat(example).contains("flickerlab " + command).doesNotContain("Usage");
    parsed(example);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void aPagesCommandsFlagsAndLinksExist(Path page) throws IOException {
    String text = Files.readString(page);
    matches("(?s)```sh\\n(.*?)```", text).forEach(ManualTest::parsed);
    assertThat(matches("`(--[a-z-]+)", text))
        .isSubsetOf(
            Main.withCommands().getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().optionsMap().keySet().stream())
                .toList());
    assertThat(matches("\\]\\(([^)#:]+)[#)]", text))
        .allSatisfy(link -> assertThat(page.resolveSibling(link)).exists());
  }

  @Test
  void theReadmeListsEveryPageAndTheCommandsPageEveryCommand() throws IOException {
    assertThat(ROOT.resolve("README.md"))
        .content(UTF_8)
        .contains(pages().skip(1).map(page -> "(docs/" + page.getFileName() + ")").toList());
    assertThat(ROOT.resolve("docs/commands.md"))
        .content(UTF_8)
        .contains(commands().stream().map(command -> "`" + command).toList());
  }

  @Test
  void theJavaExampleCompilesAndRuns(@TempDir Path folder) throws Exception {
    Path source =
        Fixtures.write(
            folder.resolve("Example.java"),
            matches("(?s)```java\\n(.*?)```", Files.readString(ROOT.resolve("docs/java-api.md")))
                .get(0));
    Fixtures.clip(
        folder.resolve("reference.mp4"),
        new Size(64, 64),
        33,
        frame -> (x, y) -> Fixtures.texture(x + frame, y, 1));
    Fixtures.clip(
        folder.resolve("distorted.mp4"),
        new Size(64, 64),
        33,
        frame -> (x, y) -> Fixtures.texture(x + frame, y, 1) + 5);
    Fixtures.write(folder.resolve("votes.csv"), "video,ann,bo~a,1,2~b,4,5".replace('~', '\n'));
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                source.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertThat(java.waitFor()).as(output).isZero();
    // 20 log10(255 / 5) is 34.15.
    assertThat(output).contains("PSNR 34.15", "a: 1.5", "b: 4.5");
  }

  @Test
  void completionKnowsEveryCommand() {
    assertThat(Cli.ok("completion").out()).contains(commands()).contains("--viewing-distance");
  }
}
