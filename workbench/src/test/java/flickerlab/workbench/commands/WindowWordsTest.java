package flickerlab.workbench.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowWordsTest {
  private static final WindowWords WORDS =
      new WindowWords(
          Map.of(
              "--fps", new WindowWords.Input("Frame rate", false, "25"),
              "--crop", new WindowWords.Input("Crop", false, ""),
              "--tone-map", new WindowWords.Input("Convert HDR", true, ""),
              "refresh_hz", new WindowWords.Input("Refresh rate", false, "5"),
              "clip", new WindowWords.Input("Clip", false, "/in/a.mp4")),
          "/lab/study");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "/in/a.mp4: is empty; copy the clip again | clip | It is empty; copy the clip again.",
        "/in/b.mp4: H.264 needs an even width, not 5x4; give --crop 0,0,4,4 | --crop | b.mp4: H.264"
            + " needs an even width, not 5x4; set “Crop” to 0,0,4,4.",
        "C:\\in\\b.mp4: is HDR; give --tone-map to convert it | --tone-map | b.mp4: is HDR; tick"
            + " “Convert HDR” to convert it.",
        "pictures have no frame rate; give --fps, or a clip | --fps | Pictures have no frame rate;"
            + " fill in “Frame rate”, or a clip.",
        "Invalid value for option '--fps': 'x' is not an int~See 'flickerlab add --help'. | --fps |"
            + " “Frame rate”: 'x' is not a whole number.",
        "protocol.toml, line 31: 'refresh_hz' must be from 20 to 1000, not 5 | refresh_hz |"
            + " “Refresh rate” must be from 20 to 1000, not 5.",
        "/lab/study: 3 of its stimuli are not built yet; run 'flickerlab stimuli' first | | 3 of"
            + " its stimuli are not built yet; use “Build the stimuli” on the Stimuli page first.",
        "/lab/study: has no source named 'cup' | | This study has no source named 'cup'.",
        "/lab/study/x.mp4: No space left on device~Check the free space | | The disk is full. Free"
            + " some space and try again; what was finished is kept."
      })
  void aMessageGoesBesideItsFieldInTheWindowsWords(String said, String field, String shown) {
    assertThat(WORDS.of(said.replace('~', '\n')))
        .isEqualTo(new WindowWords.Message(shown, Optional.ofNullable(field)));
  }

  @Test
  void aValueThatLooksLikeAnOptionStaysAValue() {
    assertThat(
            CommandLine.of("mark", "s")
                .option("--name", "--debug")
                .option("--target", "")
                .positional("-x")
                .asJson())
        .containsExactly("mark", "--json", "s", "--name=--debug", "--", "-x");
  }
}
