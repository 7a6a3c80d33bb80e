package flickerlab.pipeline.scores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flickerlab.data.records.Trial;
import flickerlab.pipeline.SmallStudy;
import flickerlab.pipeline.Warnings;
import flickerlab.pipeline.simulation.Subjects;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PanelWarningsTest {
  @TempDir Path folder;
  private SmallStudy small;
  private List<Trial> trials;

  @BeforeEach
  void simulate() {
    small = SmallStudy.create(folder);
    trials = SmallStudy.trials(small.simulation(SmallStudy.MODEL, Subjects.TIDY), 3, 1);
  }

  @AfterEach
  void close() {
    small.close();
  }

  private String warningsOf(Stream<Trial> rated) {
    Warnings warnings = new Warnings();
    PanelWarnings.check(small.panel(rated.toList()), folder, warnings);
    return warnings.text();
  }

  @Test
  void aSubjectWithoutAReferenceIsNamed() {
    assertThat(
            warningsOf(
                trials.stream()
                    .filter(
                        trial ->
                            !(trial.session().subject().name().equals("s1")
                                && trial.stimulus().name().equals("02-swing_reference")))))
        .contains("subject s1 has not rated 02-swing_reference");
  }

  @Test
  void aPanelWithNoScoresIsRefusedWithItsCause() {
    assertThatThrownBy(
            () -> warningsOf(trials.stream().filter(trial -> !trial.stimulus().isReference())))
        .hasMessageContaining("both a test clip and its hidden reference");
    assertThatThrownBy(
            () ->
                warningsOf(
                    trials.stream().map(trial -> SmallStudy.rerated(trial, new double[300]))))
        .hasMessageContaining("every subject is rejected (s0 for an untouched slider");
  }
}
