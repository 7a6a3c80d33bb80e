package flickerlab.studyrunner.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import flickerlab.data.records.Attempt;
import flickerlab.data.records.GazeDot;
import flickerlab.data.records.Interruption;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Subject;
import flickerlab.data.records.Trial;
import flickerlab.data.sessions.Seat;
import flickerlab.data.sessions.TrialDesign;
import flickerlab.protocols.Task;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SessionFlowTest {
  @TempDir Path folder;
  private Rig rig;

  private void open(String protocol) {
    rig = Rig.create(folder, "lag.measurements = 1\nsession.training_clips = 2\n" + protocol, 3);
  }

  private void begin(String protocol) {
    open(protocol);
    rig.begin();
  }

  private void rate(int trials) {
    IntStream.range(0, trials).forEach(i -> rig.rate(0.9));
  }

  @AfterEach
  void closeStudy() {
    rig.close();
  }

  @Test
  void aWholeSessionIsStoredTrainingFirstAndIsNotRunTwice() {
    begin("");
    IntStream.range(0, 8).forEach(i -> rig.rate(i / 8.0));
    rig.flow.space();
    assertThat(rig.tick()).isInstanceOf(View.Closed.class);
    assertThat(rig.loaded.subList(0, 2))
        .containsExactly("03-source3_qp44-26_5hz", "03-source3_reference");
    assertThat(rig.trials())
        .extracting(trial -> trial.stimulus().name())
        .isEqualTo(rig.loaded)
        .doesNotHaveDuplicates()
        .hasSize(8);
    assertThat(rig.trials().get(6).samples().ratings()).startsWith(50, 75).endsWith(75);
    assertThat(rig.trials().get(0).session().lagMillis().getAsDouble())
        .isCloseTo(600, within(1e-6));
    assertThatThrownBy(() -> rig.start(Task.FOLLOW, 1)).hasMessageContaining("already finished");
    assertThat(rig.trials()).hasSize(8);
  }

  @Test
  void aSessionKilledInTrialFiveResumesThereInTheSameOrder() {
    begin("");
    rate(4);
    rig.startClip();
    assertThat(rig.trials()).hasSize(4);
    rig.start(Task.FOLLOW, 99);
    rate(4);
    assertThat(rig.trials())
        .extracting(Trial::stimulus)
        .isEqualTo(
            TrialDesign.of(rig.study.protocol(), List::of)
                .plan(rig.stimuli(), 2, new Seat(1, "s1", Task.FOLLOW))
                .stream()
                .map(PlannedTrial::stimulus)
                .toList());
    assertThat(rig.study.ratings().sittings(rig.trials().get(0).session().id())).hasSize(2);
  }

  @Test
  void aPauseOrAnotherWindowDropsTheClipInProgressAndShowsItAgain() {
    begin("");
    for (Runnable interruption : List.<Runnable>of(rig.flow::escape, rig.flow::covered)) {
      rig.startClip();
      interruption.run();
      rig.now += 5000;
      assertThat(rig.words()).startsWith("Paused");
      rig.flow.space();
    }
    rig.rate(1);
    assertThat(rig.positions()).containsExactly(1);
    assertThat(rig.study.trials().interruptions(rig.trials().get(0).session().id()))
        .extracting(Interruption::position)
        .containsExactly(1, 1);
    rig.flow.covered();
    assertThat(rig.tick()).isInstanceOf(View.Instruction.class);
    rig.flow.escape();
    rig.flow.escape();
    assertThat(rig.tick()).isInstanceOf(View.Closed.class);
  }

  @Test
  void onlyTheFollowTaskNamesAndOutlinesTheTarget() {
    begin("texts.target = '目標: {target}'");
    assertThat((View.Instruction) rig.tick())
        .extracting(
            View.Instruction::target,
            view -> view.outline().isPresent(),
            View.Instruction::progress)
        .containsExactly("目標: the ball", true, "Practice 1 of 2");
    rig.start(Task.FREE, 1);
    rig.measureLag();
    assertThat((View.Instruction) rig.tick())
        .extracting(View.Instruction::target, view -> view.outline().isPresent())
        .containsExactly("", false);
  }

  @Test
  void theClipLoadsBehindItsInstructionAndAnEarlySpaceWaitsForIt() {
    begin("");
    rig.disk = new CompletableFuture<>();
    assertThat(((View.Instruction) rig.tick()).prompt()).startsWith("Press the space bar");
    assertThat(rig.loaded).hasSize(1);
    rig.flow.space();
    assertThat(((View.Instruction) rig.tick()).prompt()).startsWith("Loading");
    rig.flow.covered();
    assertThat(rig.words()).startsWith("Paused");
    rig.flow.space();
    rig.flow.space();
    rig.disk.complete(true);
    assertThat(((View.Playing) rig.tick()).frameIndex()).isZero();
  }

  @Test
  void aTrialThatCannotBeSavedIsKeptUntilItCan() throws SQLException {
    begin("");
    try (Connection other =
            DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("study.db"));
        Statement sql = other.createStatement()) {
      sql.executeUpdate(
          "CREATE TRIGGER no_room BEFORE INSERT ON sample WHEN new.frame = 4 BEGIN SELECT"
              + " RAISE(FAIL, 'no room'); END");
      assertThat(((View.Message) rig.rate(1)).text()).contains("could not be saved", "no room");
      rig.flow.escape();
      rig.flow.redo();
      rig.flow.space();
      assertThat(rig.trials()).isEmpty();
      sql.executeUpdate("DROP TRIGGER no_room");
    }
    rig.flow.space();
    assertThat(rig.trials())
        .singleElement()
        .satisfies(trial -> assertThat(trial.samples().ratings()).endsWith(100));
  }

  @Test
  void aBadlyTimedTrialComesAgainAtTheEndButOnlySoOftenAndAlsoAfterAResume() {
    begin("");
    rig.stall();
    rate(1);
    rig.stall();
    assertThat(((View.Instruction) rig.tick()).progress()).isEqualTo("Clip 2 of 7");
    rate(5);
    assertThat(rig.trials().get(0).session().isFinished()).isFalse();
    rig.start(Task.FOLLOW, 1);
    rig.stall();
    assertThat(rig.words()).startsWith("That was the last");
    assertThat(rig.positions()).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 3);
    assertThat(rig.trials().get(2).attempt().repeat()).isEqualTo(Attempt.Repeat.TIMING);
    assertThat(rig.trials().get(0).session().isFinished()).isTrue();
  }

  @Test
  void aRedoComesAtOnceAndKeepsBothAttempts() {
    begin("");
    rig.flow.redo();
    rate(2);
    rig.rate(0.2);
    rig.flow.redo();
    assertThat(rig.words()).contains("again?");
    rig.flow.escape();
    rig.flow.space();
    assertThat(rig.trials().get(2).attempt().repeat()).as("until it is confirmed").isNull();
    rig.flow.redo();
    rig.flow.space();
    rig.start(Task.FOLLOW, 1);
    rig.rate(0.8);
    rig.startClip();
    rig.flow.redo();
    rig.through(View.Playing.class);
    rate(5);
    rig.flow.redo();
    rig.flow.space();
    rate(1);
    assertThat(rig.positions()).containsExactly(1, 2, 3, 3, 4, 4, 5, 6, 7, 8, 8);
    assertThat(rig.trials().subList(2, 4))
        .extracting(trial -> trial.samples().ratings()[5], trial -> trial.attempt().repeat())
        .containsExactly(tuple(20.0, Attempt.Repeat.REDO), tuple(80.0, null));
  }

  @Test
  void aBreakComesAfterItsTimeAndCannotBeCutShort() {
    begin("session.break_after_minutes = 1\nsession.break_seconds = 20");
    rate(1);
    rig.now += 60_000;
    assertThat(((View.Message) rig.rate(1)).prompt()).isEqualTo("You can go on in 20 s.");
    rig.now += 19_000;
    rig.flow.space();
    assertThat(rig.words()).contains("break");
    rig.now += 1000;
    rig.flow.space();
    assertThat(rig.rate(1)).isInstanceOf(View.Instruction.class);
  }

  @Test
  void theArrowKeysTakeTheLagTestAndMoveTheSlider() {
    open("");
    rig.start(Task.FOLLOW, 1);
    rig.flow.submit(Rig.DETAILS);
    rig.flow.space();
    assertThat(Stream.generate(rig::tick).anyMatch(view -> !((View.Dot) view).visible())).isTrue();
    rig.now += 450;
    rig.flow.arrow(1);
    rig.tick();
    rig.startClip();
    rig.flow.arrow(-1);
    rig.through(View.Playing.class);
    Trial trial = rig.trials().get(0);
    assertThat(trial.session().lagMillis().getAsDouble()).isCloseTo(450, within(1e-6));
    // A step of 2, then 60 a second from 150 ms on.
    assertThat(trial.samples().ratings()[1]).isEqualTo(48);
    assertThat(trial.samples().ratings()[15]).isCloseTo(48 - 60 * 0.35, within(1e-6));
  }

  @Test
  void quittingOffersTheClosingGazeCheck() {
    begin("gaze.check = true");
    rig.flow.space();
    rig.through(View.Fixation.class);
    rate(1);
    rig.flow.escape();
    rig.flow.escape();
    assertThat(rig.words()).contains("dot");
    rig.flow.space();
    assertThat(rig.through(View.Fixation.class)).isInstanceOf(View.Closed.class);
    assertThat(rig.study.gaze().sittings(rig.trials().get(0).session().id()).get(0).checks())
        .hasSize(2);
  }

  @Test
  void aNinePointCheckOpensAndClosesTheSitting() {
    begin("gaze.check = true");
    for (int trials : new int[] {8, 0}) {
      assertThat(rig.words()).contains("dot");
      rig.flow.space();
      rig.through(View.Fixation.class);
      rate(trials);
    }
    assertThat(rig.words()).startsWith("That was the last");
    List<List<GazeDot>> checks =
        rig.study.gaze().sittings(rig.trials().get(0).session().id()).get(0).checks();
    assertThat(checks)
        .hasSize(2)
        .allSatisfy(
            dots ->
                assertThat(dots.stream().map(dot -> List.of(dot.x(), dot.y())).distinct())
                    .hasSize(9)
                    .contains(List.of(150.0, 680.0)));
    assertThat(rig.trials())
        .allSatisfy(
            trial ->
                assertThat(trial.samples().startMillis())
                    .isBetween(checks.get(0).get(9).toMillis(), checks.get(1).get(0).fromMillis()));
  }

  @ParameterizedTest
  @CsvSource({"continuous, 83, 85", "categories, 5, 5"})
  void aVoteFollowsEachClipAndNeedsAMove(String scale, double byMouse, double thenByKey) {
    rig = Rig.create(folder, "method = 'acr-hr'\nsession.scale = '" + scale + "'", 2);
    rig.start(Task.VOTE, 1);
    rig.flow.submit(Rig.DETAILS);
    for (int trial = 0; trial < 2; trial++) {
      assertThat(rig.words()).contains("Watch the whole clip");
      assertThat(((View.Vote) rig.rate(0.1)).rating()).isEmpty();
      rig.flow.space();
      rig.flow.covered();
      rig.flow.pointerAt(0.2);
      rig.flow.click();
      rig.flow.space();
      assertThat(rig.trials()).hasSize(trial);
      rig.flow.pointerAt(0.83);
      rig.flow.arrow(trial);
      rig.flow.click();
    }
    assertThat(rig.trials())
        .extracting(trial -> Math.rint(trial.samples().vote().getAsDouble()))
        .containsExactly(byMouse, thenByKey);
    assertThat(Arrays.stream(rig.trials().get(0).samples().ratings()))
        .allMatch(rating -> rating.isNaN());
  }

  @Test
  void aRandomStartIsShownBeforeEachTrialAndStoredAsItsFirstRating() {
    begin("session.start_rating = 'random'");
    List<Double> shown = new ArrayList<>();
    for (int trial = 0; trial < 8; trial++) {
      shown.add(((View.Instruction) rig.tick()).rating());
      rig.rate(1);
    }

    assertThat(shown).allMatch(start -> start >= 10 && start <= 90);
    assertThat(Set.copyOf(shown)).hasSizeGreaterThan(5);
    assertThat(rig.trials()).extracting(trial -> trial.samples().ratings()[0]).isEqualTo(shown);
    assertThat(rig.trials())
        .allSatisfy(trial -> assertThat(trial.samples().ratings()).endsWith(100));
  }

  @Test
  void aPersonCannotRateUnderASimulatedSubjectsId() {
    open("");
    rig.study
        .ratings()
        .begin(
            Subject.simulated("s1", "made up"), Task.FOLLOW, 1, PlannedTrial.ofEach(rig.stimuli()));

    assertThatThrownBy(() -> rig.start(Task.FOLLOW, 1))
        .hasMessageContaining("is a simulated subject");
  }
}
