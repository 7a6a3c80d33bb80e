package flickerlab.workbench.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import flickerlab.messages.Action;
import flickerlab.messages.Input;
import flickerlab.messages.Message;
import flickerlab.messages.Part;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WindowWordsTest {
  private static final Path CLIP = Path.of("in", "a.mp4");
  private static final WindowWords WORDS =
      new WindowWords(
          Map.of(
              "fps", new WindowWords.Input("Frame rate", false, "25"),
              "crop", new WindowWords.Input("Crop", false, ""),
              "tone-map", new WindowWords.Input("Convert HDR", true, ""),
              "refresh_hz", new WindowWords.Input("Refresh rate", false, "5"),
              "clip", new WindowWords.Input("Clip", false, CLIP.toString())));

  private static void assertWorded(Message message, String field, String shown) {
    assertThat(WORDS.of(message))
        .isEqualTo(new WindowWords.Worded(shown, Optional.ofNullable(field)));
  }

  @Test
  void aMessageGoesBesideItsFieldInTheWindowsWords() {
    assertWorded(Message.about(CLIP, "is empty"), "clip", "a.mp4: is empty.");
    assertWorded(
        Message.about(CLIP, "is odd; ", Input.CROP.give("0,0,4,4")),
        "crop",
        "a.mp4: is odd; set “Crop” to 0,0,4,4.");
    assertWorded(
        Message.of("it is HDR; ", Input.TONE_MAP.give()),
        "tone-map",
        "It is HDR; tick “Convert HDR”.");
    assertWorded(Message.of(Input.FPS.give()), "fps", "fill in “Frame rate”.");
    assertWorded(
        Message.of(Part.setting("refresh_hz", "line 31"), " is too low"),
        "refresh_hz",
        "“Refresh rate” is too low.");
    assertWorded(
        Message.of("first ", Action.BUILD_STIMULI.take()),
        null,
        "First use “Build the stimuli” on the Stimuli page.");
  }

  @Test
  void aUsersTextThatLooksLikeAFlagOrACommandStaysAsItIs() {
    assertWorded(
        Message.of("no source is named ", "--crop 'flickerlab stimuli'"),
        null,
        "No source is named --crop 'flickerlab stimuli'.");
  }

  @Test
  void aResultThatLacksAKeyIsAnErrorAndNotAZero() {
    assertThatThrownBy(
            () ->
                Results.read(
                    new ObjectMapper().createObjectNode().put("made", 3), Results.Built.class))
        .hasMessageContaining("built");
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
