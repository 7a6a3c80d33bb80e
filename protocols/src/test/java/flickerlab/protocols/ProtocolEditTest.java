package flickerlab.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolEditTest {
  private static List<String> comments(String text) {
    return Pattern.compile("#.*").matcher(text).results().map(MatchResult::group).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void onlyTheChangedValuesOfAReadyMadeProtocolDiffer(String lineEnd) {
    String before = ProtocolFile.readyMade("pc").text().replace("\n", lineEnd);

    String after =
        new ProtocolEdit(before)
            .withScreenWidth("52,8", 1920)
            .withNumber("display.viewing_distance_cm", "70.0")
            .withNumber("display.refresh_hz", "60")
            .withText("texts.vote", "Was it \"a\\b\" # é?")
            .withText("session.chosen", "better")
            .text();

    assertThat(after)
        .isEqualTo(
            before
                .replace("= 0.27", "= 0.275")
                .replace("= 87", "= 70")
                .replace("\"Which flickered less?\"", "\"Was it \\\"a\\\\b\\\" # é?\""));
    assertThat(ProtocolFile.parse("p", after).texts().get("vote"))
        .isEqualTo("Was it \"a\\b\" # é?");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        """
        # mine
        [display] # the lab's
        refresh_hz = 60 # was 75
        [stimuli]
        conditions = [ # three
         {qp=30, hz=5}, # mild
        ]
        # end\
        """,
        "display.pixel_pitch_mm = 0.3 # measured\nstimuli.conditions=[{qp=30,hz=5}]",
        "name = \"😀\"\ndisplay = { pixel_pitch_mm = 0.3, refresh_hz = 60 }",
        "[display]\n[stimuli]\ngood_qp = 26"
      })
  void anyLayoutTakesAValueAndKeepsItsComments(String before) {
    String after =
        new ProtocolEdit(before)
            .withNumber("display.refresh_hz", "120")
            .withConditions(List.of(Map.entry("40", "7,5"), Map.entry("44", "3")))
            .text();

    Protocol protocol = ProtocolFile.parse("p", after);
    assertThat(protocol.display().refreshHertz()).isEqualTo(120);
    assertThat(protocol.display().pixelPitchMillimetres())
        .isEqualTo(ProtocolFile.parse("p", before).display().pixelPitchMillimetres());
    assertThat(protocol.conditions())
        .containsExactly(new Condition(40, 26, 7.5), new Condition(44, 26, 3));
    assertThat(comments(after)).isEqualTo(comments(before));
  }

  @Test
  void whatCannotBeSetIsRefused() {
    assertThatThrownBy(() -> new ProtocolEdit("").withNumber("display.refresh_hz", "60\nseed = 2"))
        .hasMessageContaining("'refresh_hz' must be a number");
    assertThatThrownBy(() -> new ProtocolEdit("").withScreenWidth("0.53", 1920))
        .hasMessageContaining("from 5 to 500");
    assertThatThrownBy(
            () ->
                new ProtocolEdit("display = { pixel_pitch_mm = 0.3 }")
                    .withNumber("display.refresh_hz", "60"))
        .hasMessageContaining("edit its file");
    assertThatThrownBy(
            () ->
                new ProtocolEdit("[[stimuli.conditions]]\nqp = 40\nhz = 5")
                    .withConditions(List.of(Map.entry("44", "5"))))
        .hasMessageContaining("edit its file");
  }

  @Test
  void aRefreshRateAloneDoesNotMakeTheDisplayTheLabsOwn() {
    ProtocolEdit faster = new ProtocolEdit("").withNumber("display.refresh_hz", "120");

    assertThat(ProtocolFile.parse("p", faster.text()).display().hasSizeOfPaper()).isTrue();
    assertThat(
            ProtocolFile.parse("p", faster.withScreenWidth("60", 1920).text())
                .display()
                .hasSizeOfPaper())
        .isFalse();
  }
}
