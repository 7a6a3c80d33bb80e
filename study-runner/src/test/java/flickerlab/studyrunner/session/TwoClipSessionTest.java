package flickerlab.studyrunner.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import flickerlab.data.records.Attempt;
import flickerlab.data.records.Choice;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Trial;
import flickerlab.data.sessions.Attempts;
import flickerlab.studyrunner.checks.Checks;
import flickerlab.studyrunner.pacing.MonitorTiming;
import flickerlab.studyrunner.pacing.RefreshPacing;
import flickerlab.video.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sessions of impairment ratings and of paired comparisons. A clip's luma is its poor QP. */
class TwoClipSessionTest {
  private static final int GREY = 128;

  @TempDir Path folder;
  private Rig rig;

  private void create(String protocol) {
    rig = Rig.create(folder, protocol + "\nsession.training_clips = 0", 2);
  }

  @AfterEach
  void closeStudy() {
    rig.close();
  }

  private static List<Integer> lumas(View view) {
    return ((View.Playing) view)
        .pictures().stream().map(picture -> picture.frame().y()[0] & 0xff).toList();
  }

  private static int luma(Stimulus clip) {
    return clip.isReference() ? 0 : clip.condition().poorQp();
  }

  /** Plays the first trial on a monitor of 60 Hz, and returns what each refresh showed. */
  private List<List<Integer>> refreshesOfFirstTrial(SimulatedScreen screen) {
    rig.pacing = new RefreshPacing(new MonitorTiming(screen.periodMillis, 2), 60);
    rig.clock = screen::nowMillis;
    rig.seat(1);
    rig.flow.space();
    screen.until(rig.flow, view -> view instanceof View.Vote || view instanceof View.Choose);
    return screen.shown.stream()
        .map(SimulatedScreen.Shown::view)
        .filter(View.Playing.class::isInstance)
        .map(TwoClipSessionTest::lumas)
        .toList();
  }

  private static List<List<Integer>> inTurn(int first, int gapRefreshes, int second) {
    return Stream.of(
            Collections.nCopies(2 * Rig.FRAMES, first),
            Collections.nCopies(gapRefreshes, GREY),
            Collections.nCopies(2 * Rig.FRAMES, second))
        .flatMap(List::stream)
        .map(List::of)
        .toList();
  }

  @Test
  void anImpairmentTrialIsTheReferenceTwoSecondsOfGreyTheClipAndAVote() {
    create("method = 'dcr'");

    List<List<Integer>> refreshes = refreshesOfFirstTrial(new SimulatedScreen(60, 0));
    rig.flow.space();
    assertThat(rig.trials()).as("nothing is marked yet").isEmpty();
    rig.flow.arrow(1);
    rig.flow.space();

    Trial trial = rig.trials().get(0);
    assertThat(refreshes).isEqualTo(inTurn(0, 120, luma(trial.stimulus())));
    assertThat(trial.samples().vote()).hasValue(4);
    assertThat(trial.samples().refreshes().lasted()).hasSize(120).containsOnly(2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPairIsPacedAndLoggedAsOneClipIs(boolean sideBySide) {
    create(
        "method = 'pc'\nsession.presentation = '"
            + (sideBySide ? "side-by-side" : "in-turn")
            + "'");
    SimulatedScreen screen = new SimulatedScreen(60, 0);
    int missed = sideBySide ? 40 : 150;
    screen.misses = swap -> swap == missed;

    List<List<Integer>> refreshes = refreshesOfFirstTrial(screen);
    assertThat(((View.Choose) screen.pulse(rig.flow)).second())
        .isEqualTo(sideBySide ? "The right" : "The second");
    rig.flow.pick(Choice.SECOND);
    rig.flow.click();

    Trial trial = rig.trials().get(0);
    List<Integer> pair = trial.planned().clips().stream().map(TwoClipSessionTest::luma).toList();
    assertThat(refreshes)
        .isEqualTo(
            sideBySide
                ? Collections.nCopies(2 * Rig.FRAMES, pair)
                : inTurn(pair.get(0), 60, pair.get(1)));
    assertThat(trial.choice()).contains(Choice.SECOND);
    assertThat(trial.samples().refreshes().lasted())
        .containsExactly(screen.lasted(sideBySide ? 30 : 90))
        .containsOnlyOnce(3);
    assertThat(trial.attempt().repeat()).isEqualTo(Attempt.Repeat.TIMING);
  }

  private Optional<Choice> markedAfter(double pointer) {
    rig.flow.pointerAcross(pointer);
    return ((View.Choose) rig.tick()).marked();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.8})
  void aTremorMarksNothingAndUndoesNoKeyWhereverThePointerRests(double rest) {
    create("method = 'pc'");
    rig.pointerStuckAt = OptionalDouble.of(rest);
    rig.seat(1);
    rig.watch();

    assertThat(markedAfter(rest + 0.01)).isEmpty();
    rig.flow.click();
    assertThat(rig.trials()).isEmpty();
    assertThat(markedAfter(0.9)).contains(Choice.SECOND);
    rig.flow.pick(Choice.FIRST);
    assertThat(markedAfter(rest + 0.01)).contains(Choice.FIRST);
    assertThat(markedAfter(0.6)).contains(Choice.SECOND);
    assertThat(markedAfter(0.49)).contains(Choice.SECOND);
    assertThat(markedAfter(0.4)).contains(Choice.FIRST);
  }

  @Test
  void aChoiceOutlastsAPauseAndARedoneOneIsKeptWithoutCounting() {
    create("method = 'pc'");
    rig.seat(1);
    rig.watch();
    rig.flow.pick(Choice.FIRST);
    rig.flow.covered();
    assertThat(rig.words()).contains("not saved yet");
    rig.flow.space();
    rig.flow.redo();
    rig.flow.space();
    rig.watch();
    rig.flow.pick(Choice.SECOND);
    rig.flow.space();

    assertThat(rig.trials())
        .extracting(trial -> trial.planned().position(), trial -> trial.choice().orElseThrow())
        .containsExactly(tuple(1, Choice.FIRST), tuple(1, Choice.SECOND));
    assertThat(Attempts.counted(rig.trials(), rig.study.protocol()))
        .singleElement()
        .satisfies(trial -> assertThat(trial.choice()).contains(Choice.SECOND));
  }

  @Test
  void aResumedSessionKeepsItsPairsAndItsWayOfShowingThem() throws IOException {
    create("method = 'pc'");
    rig.seat(1);
    List<PlannedTrial> plan = rig.log.plan();
    rig.close();
    Files.writeString(
        folder.resolve("protocol.toml"), "method = 'pc'\nsession.presentation = 'side-by-side'");

    rig = new Rig(folder);
    rig.seat(2);

    assertThat(rig.log.plan()).isEqualTo(plan).hasSize(3).noneMatch(PlannedTrial::isSideBySide);
  }

  @Test
  void twoClipsSideBySideMustBothFit() {
    create("method = 'pc'\nsession.presentation = 'side-by-side'");
    rig.seat(1);

    assertThat(Checks.sizeFault(new Size(32, 16), rig.log.plan())).isEmpty();
    assertThat(Checks.sizeFault(new Size(31, 16), rig.log.plan()).orElseThrow().toString())
        .contains("twice", "in-turn");
  }
}
