package flickerlab.data.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flickerlab.data.Study;
import flickerlab.data.TinyStudy;
import flickerlab.data.files.DataException;
import flickerlab.data.records.Attempt;
import flickerlab.data.records.DisplayTiming;
import flickerlab.data.records.Exclusion;
import flickerlab.protocols.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyMergeTest {
  private static final DisplayTiming TIMING = DisplayTiming.byClock("sw");
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private Study here;
  private Study there;

  @BeforeEach
  void makeCopies() {
    here = TinyStudy.create(folder.resolve("here"), "same");
    there = TinyStudy.create(folder.resolve("there"), "same");
  }

  @AfterEach
  void close() {
    here.close();
    there.close();
  }

  private static void begin(Study study, String name, double rating) {
    long session = TinyStudy.begin(study, name, 1, TIMING);
    study.trials().save(session, new Attempt(1, 1, null), TinyStudy.samples(rating, 0));
  }

  private static void resume(Study study, String name, double rating) {
    long session = study.ratings().session(name, Task.FOLLOW).orElseThrow().id();
    TinyStudy.sit(study, session, TIMING);
    study.trials().save(session, new Attempt(2, 2, null), TinyStudy.samples(rating, 0));
  }

  private List<StudyMerge.Gain> merge(Study other, Map<String, String> renames) {
    return new StudyMerge(here, other, renames, message -> warnings.add(message.toString()))
        .run(() -> {});
  }

  private List<String> ratingsHere() {
    return here.trials().of(any -> true).stream()
        .map(trial -> trial.session().subject().name() + " " + trial.samples().ratings()[9])
        .toList();
  }

  @Test
  void eachTrialIsBroughtInOnce() {
    begin(there, "ann", 10);
    assertThat(merge(there, Map.of())).containsExactly(new StudyMerge.Gain(true, 1));
    resume(there, "ann", 20);
    assertThat(merge(there, Map.of())).containsExactly(new StudyMerge.Gain(false, 1));
    assertThat(merge(there, Map.of())).containsExactly(new StudyMerge.Gain(false, 0));
    assertThat(ratingsHere()).containsExactly("ann 10.0", "ann 20.0");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aRenamedSubjectKeepsTheNewIdInLaterMerges() {
    begin(there, "ann", 10);
    merge(there, Map.of("ann", "bo"));
    resume(there, "ann", 20);
    merge(there, Map.of());
    assertThat(ratingsHere()).containsExactly("bo 10.0", "bo 20.0");
    assertThatThrownBy(() -> merge(there, Map.of("ann", "cy")))
        .hasMessageContaining("already here as bo");
    assertThatThrownBy(() -> merge(there, Map.of("di", "cy")))
        .hasMessageContaining("no subject 'di'");
  }

  @Test
  void correctedIdsAreFollowedEvenWhereTwoPeopleExchangeThem() {
    begin(there, "ann", 10);
    begin(there, "bo", 20);
    merge(there, Map.of());
    there.corrections().rename("ann", "x", "");
    there.corrections().rename("bo", "ann", "");
    there.corrections().rename("x", "bo", "mixed up");
    resume(there, "bo", 11);
    merge(there, Map.of());

    assertThat(ratingsHere()).containsExactlyInAnyOrder("bo 10.0", "bo 11.0", "ann 20.0");
    assertThat(here.corrections().renamings())
        .containsExactlyInAnyOrderElementsOf(there.corrections().renamings());
  }

  @Test
  void anIdThatWasCorrectedHereStaysUnlessItWasAlsoCorrectedThere() {
    begin(there, "ann", 10);
    merge(there, Map.of());
    here.corrections().rename("ann", "bo", "");
    merge(there, Map.of());
    assertThat(ratingsHere()).containsExactly("bo 10.0");

    there.corrections().rename("ann", "cy", "");
    assertThatThrownBy(() -> merge(there, Map.of()))
        .hasMessageContaining("to cy there and to bo here");
    here.corrections().rename("bo", "cy", "");
    merge(there, Map.of());
    assertThat(ratingsHere()).containsExactly("cy 10.0");
  }

  @Test
  void anExclusionAndItsUndoingAreCarriedButAnOldCopyUndoesNothing() {
    begin(there, "ann", 10);
    there.corrections().exclude(Exclusion.Of.SUBJECT, "ann", "a pilot");
    there.corrections().exclude(Exclusion.Of.SOURCE, "source1", "blurred");
    merge(there, Map.of("ann", "bo"));
    assertThat(here.corrections().exclusions())
        .filteredOn(Exclusion::holds)
        .extracting(Exclusion::name)
        .containsExactlyInAnyOrder("bo", "source1");

    here.corrections().lift(Exclusion.Of.SUBJECT, "bo");
    there.corrections().lift(Exclusion.Of.SOURCE, "source1");
    merge(there, Map.of());
    assertThat(here.corrections().exclusions()).hasSize(2).noneMatch(Exclusion::holds);
  }

  @Test
  void aSessionResumedOnBothComputersCannotBeMerged() {
    begin(there, "ann", 10);
    merge(there, Map.of());
    resume(here, "ann", 1);
    resume(there, "ann", 2);
    assertThatThrownBy(() -> merge(there, Map.of()))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("resumed both there and here");
    assertThat(ratingsHere()).containsExactly("ann 10.0", "ann 1.0");
  }

  @Test
  void ratingsOfOtherPicturesCannotBeMerged() {
    try (Study unlike = TinyStudy.create(folder.resolve("unlike"), "other")) {
      begin(unlike, "ann", 10);
      assertThatThrownBy(() -> merge(unlike, Map.of()))
          .isInstanceOf(DataException.class)
          .hasMessageContaining("with the same pictures");
    }
    assertThat(here.ratings().subjects()).isEmpty();
  }

  @Test
  void theLastCheckSeesTheMergedStudyAndCanUndoIt() {
    begin(there, "ann", 10);
    StudyMerge merge =
        new StudyMerge(here, there, Map.of(), message -> warnings.add(message.toString()));
    assertThatThrownBy(
            () ->
                merge.run(
                    () -> {
                      throw new DataException("refused " + ratingsHere());
                    }))
        .hasMessage("refused [ann 10.0]");
    assertThat(here.ratings().subjects()).isEmpty();
  }

  @Test
  void anErasedSubjectIsNotBroughtBackEvenUnderAnotherId() {
    begin(there, "ann", 10);
    merge(there, Map.of());
    here.ratings().erase("ann");
    assertThat(merge(there, Map.of("ann", "bo"))).isEmpty();
    assertThat(here.ratings().subjects()).isEmpty();
    assertThat(warnings).singleElement().asString().contains("not brought back");
  }

  @Test
  void someoneWithAnErasedSubjectsIdComesInOnlyUnderAnother() {
    TinyStudy.begin(here, "ann", 99, TIMING);
    here.ratings().erase("ann");
    begin(there, "ann", 10);

    assertThat(merge(there, Map.of())).isEmpty();
    assertThat(warnings).singleElement().asString().contains("--rename");
    merge(there, Map.of("ann", "bo"));
    assertThat(ratingsHere()).containsExactly("bo 10.0");
  }
}
