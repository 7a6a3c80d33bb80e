package flickerlab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import flickerlab.app.Fixtures;
import flickerlab.data.Study;
import flickerlab.data.records.Choice;
import flickerlab.data.records.DisplayTiming;
import flickerlab.data.records.Exclusion;
import flickerlab.data.records.OriginalClip;
import flickerlab.data.records.Renaming;
import flickerlab.data.records.Session;
import flickerlab.data.records.StoredFootage;
import flickerlab.protocols.Task;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The databases under {@code format-2} and later must open whole in every later release, and are
 * never edited. Their answers are made up, and their clips are not kept.
 */
class LaterFormatsTest {
  @TempDir Path folder;

  private Path copy(String name) {
    return Fixtures.copy(Fixtures.resource(name), folder.resolve("study"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void formatTwoKeepsItsPacing(boolean migrated) {
    Path copy = copy("format-2/votes");
    if (migrated) {
      Cli.ok("simulate", copy, "--subjects", 1);
      assertThat(copy.resolve("study.format-2.db")).exists();
    }

    try (Study study = Study.open(copy)) {
      Session session = study.ratings().session("paced", Task.VOTE).orElseThrow();
      assertThat(study.ratings().timings(session.id()))
          .containsExactly(DisplayTiming.byRefreshes("d3d", 59.94));
      assertThat(study.trials().of(session::equals))
          .extracting(
              trial -> trial.planned().label(),
              trial -> trial.samples().vote().orElseThrow(),
              trial -> trial.samples().lateFrames(study.protocol().timing()))
          .containsExactly(
              tuple("01-grey_01-mild", 10.0, new int[] {1}),
              tuple("01-grey_02-bad", 20.0, new int[] {2}),
              tuple("01-grey_reference", 30.0, new int[] {3}));
    }
  }

  @Test
  void formatThreeKeepsItsChoices() {
    try (Study study = Study.open(copy("format-3/pc"))) {
      assertThat(study.trials().of(any -> true))
          .extracting(
              trial -> trial.session().subject().name(),
              trial -> trial.planned().label(),
              trial -> trial.samples().frames(),
              trial -> trial.choice().orElseThrow())
          .containsExactly(
              tuple("007", "01-grey_reference then 01-grey_01-mild", 10 + 30 + 10, Choice.FIRST),
              tuple("007", "01-grey_02-bad beside 01-grey_01-mild", 10, Choice.SECOND),
              tuple("imported", "01-grey_reference then 01-grey_01-mild", 0, Choice.TIE));
      assertThat(study.ratings().plan(1).get(2).label())
          .isEqualTo("01-grey_02-bad then 01-grey_reference");
    }
  }

  @Test
  void formatThreeKeepsItsImpairments() {
    try (Study study = Study.open(copy("format-3/dcr"))) {
      assertThat(study.trials().of(any -> true))
          .extracting(
              trial -> trial.planned().label(),
              trial -> trial.samples().frames(),
              trial -> trial.samples().vote().orElseThrow())
          .containsExactly(
              tuple("01-grey_reference then 01-grey_02-bad", 10 + 60 + 10, 1.0),
              tuple("01-grey_reference then 01-grey_reference", 10 + 60 + 10, 5.0));
    }
  }

  @Test
  void formatFourKeepsItsOriginalsAndCorrections() {
    try (Study study = Study.open(copy("format-4/encodes"))) {
      assertThat(study.originals().footage(study.clips().sources().get(0)))
          .contains(
              new StoredFootage(
                  "grey.mp4", 64, 48, OptionalDouble.of(25), 2, 8, false, false, 64, 48, 4, 2));
      assertThat(study.originals().clips().get("01-grey_02-small"))
          .extracting(OriginalClip::fileName, OriginalClip::width, OriginalClip::height)
          .containsExactly("grey_small.mp4", 32, 24);
      assertThat(study.corrections().renamings())
          .extracting(Renaming::subject, Renaming::oldId, Renaming::reason)
          .containsExactly(tuple("made-up", "typo", "a slip"));
      assertThat(study.corrections().exclusions())
          .extracting(Exclusion::name, Exclusion::reason, Exclusion::holds)
          .containsExactly(tuple("made-up", "a pilot", false));
      assertThat(study.originals().bitRates())
          .containsOnlyKeys("01-grey_01-full", "01-grey_02-small");
      assertThat(study.trials().of(any -> true))
          .extracting(
              trial -> trial.planned().label(), trial -> trial.samples().vote().orElseThrow())
          .containsExactlyInAnyOrder(
              tuple("01-grey_reference", 5.0),
              tuple("01-grey_01-full", 4.0),
              tuple("01-grey_02-small", 2.0));
    }
  }

  @Test
  void aMergeCarriesBothClipsAndEveryFrameOfAShownPair() throws Exception {
    Path other = copy("format-3/pc");
    Path empty = Fixtures.copy(other, folder.resolve("empty"));
    try (Connection database =
            DriverManager.getConnection("jdbc:sqlite:" + empty.resolve("study.db"));
        Statement sql = database.createStatement()) {
      sql.executeUpdate("PRAGMA foreign_keys = ON; DELETE FROM subject");
    }

    assertThat(Cli.json("merge", empty, other).get("trials_added").asInt()).isEqualTo(3);

    try (Study merged = Study.open(empty);
        Study original = Study.open(other)) {
      assertThat(merged.trials().of(any -> true))
          .usingRecursiveComparison()
          .withComparatorForType(Double::compare, Double.class)
          .isEqualTo(original.trials().of(any -> true));
      assertThat(merged.ratings().plan(1)).isEqualTo(original.ratings().plan(1));
    }
  }
}
