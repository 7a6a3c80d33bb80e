package flickerlab.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtocolFileTest {
  @Test
  void theDefaultIsThePapersDesign() {
    Protocol protocol = ProtocolFile.readyMade("motion-silencing");
    assertThat(protocol.qps()).containsExactly(26, 32, 38, 44);
    assertThat(protocol.conditions())
        .extracting(Condition::poorQp, condition -> condition.runFrames(30).getAsInt())
        .containsExactly(tuple(32, 3), tuple(38, 3), tuple(44, 3), tuple(38, 2), tuple(38, 5));
    assertThat(protocol.session().scaleLabels())
        .containsExactly("Hardly", "Little", "Medium", "Highly", "Extremely");
    assertThat(protocol.display().pixelsPerDegree()).isCloseTo(56, within(0.5));
    assertThat(protocol.display().scale()).isEqualTo(1);
  }

  @Test
  void aKeyLeftOutKeepsItsDefault() {
    Protocol protocol = ProtocolFile.parse("p.toml", "[display]\nviewing_distance_cm = 174");
    assertThat(protocol.display().scale()).isCloseTo(2, within(1e-12));
    assertThat(protocol.conditions()).hasSize(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "[stimuli]~~god_qp = 20                          | line 3: 'god_qp' is not a known key; the"
            + " nearest is 'good_qp'",
        "[displays]                                      | line 1: 'displays' is not a known key;"
            + " the nearest is 'display'",
        "good_qp = 20                                    | the nearest is 'stimuli.good_qp'",
        "[stimuli]~conditions = [~{ qp = 30, hx = 5 }]   | line 3: 'hx' is not a known key; the"
            + " nearest is 'hz'",
        "[stimuli]~conditions = [{ qp = 30 }]            | needs hz and qp",
        "[stimuli]~conditions = [{ qp = 20, hz = 5 }]    | must be above good_qp",
        "[stimuli]~conditions = [{ qp = 60, hz = 5 }]    | must be from 1 to 51",
        "[stimuli]~conditions = []                       | must not be empty",
        "[stimuli]~conditions = [{qp=30,hz=5},{qp=30,hz=5.0}] | repeats an earlier condition",
        "[display]~refresh_hz = \"60\"                   | line 2: 'refresh_hz' must be a number",
        "[display]~refresh_hz = nan                      | must be from 20 to 1000",
        "[display]~pixel_pitch_mm = 0,27                 | line 2: not valid TOML",
        "[session]~start_rating = 'Random' | line 2: 'start_rating' must be a number without"
            + " quotes, or \"random\"",
        "method = 'dcr'~session.start_rating = 'random' | only for continuous ratings",
        "display = 3                                      | must be a table",
        "[analysis]~level_from = \"x\"                   | must be \"fit\" or \"first-frame\"",
      })
  void aBadProtocolIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> ProtocolFile.parse("p.toml", text.replace('~', '\n')))
        .isInstanceOf(ProtocolException.class)
        .hasMessageStartingWith("p.toml")
        .hasMessageContaining(message);
  }

  @Test
  void anImpossibleFrequencyNamesTheNearest() {
    Condition condition = new Condition(44, 26, 5);
    assertThat(condition.runFrames(25)).isEmpty();
    assertThat(condition.whyNotAt(25)).contains("4.17 and 6.25 Hz");
    assertThat(new Condition(44, 26, 4.17).runFrames(25)).hasValue(3);
  }
}
