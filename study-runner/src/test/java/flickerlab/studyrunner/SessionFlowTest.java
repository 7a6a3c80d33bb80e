package flickerlab.studyrunner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flickerlab.data.Source;
import flickerlab.data.Stimulus;
import flickerlab.data.StoredFile;
import flickerlab.data.Study;
import flickerlab.data.Subject;
import flickerlab.data.Trial;
import flickerlab.protocols.Condition;
import flickerlab.protocols.ProtocolFile;
import flickerlab.protocols.Task;
import flickerlab.video.Box;
import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.Size;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionFlowTest {
  private static final int FRAMES = 6;
  private static final Subject DETAILS = new Subject("s1", "20–35", "normal", "normal", true, null);

  @TempDir Path folder;
  private final List<Stimulus> stimuli = new ArrayList<>();
  private final List<String> shown = new ArrayList<>();
  private Study study;
  private SessionFlow flow;
  private double now;

  @BeforeEach
  void makeStudy() {
    Study.create(
        folder, ProtocolFile.parse("p", "[lag]\nmeasurements = 1\n[session]\ntraining_clips = 2"));
    study = Study.openToChange(folder);
    StoredFile file = new StoredFile("x", "0");
    for (int id = 1; id <= 3; id++) {
      Source source =
          new Source(id, "source" + id, "the ball", id == 3, file, 16, 16, 30, 1, FRAMES, "");
      study.clips().add(source, List.of());
      Stream.of(null, new Condition(32, 26, 5), new Condition(44, 26, 5))
          .forEach(
              condition ->
                  stimuli.add(
                      new Stimulus(
                          Stimulus.name(source.stem(), condition),
                          source,
                          condition,
                          3,
                          file,
                          "0")));
    }
    stimuli.forEach(study.clips()::put);
  }

  @AfterEach
  void closeStudy() {
    study.close();
  }

  private void start(Task task, long seed) {
    SessionLog log =
        new SessionLog(
            study, new SessionRequest("s1", task, seed, stimuli, source -> null, "1", false));
    log.sitDown("screen", List.of());
    flow =
        new SessionFlow(
            study.protocol(),
            task,
            log,
            () -> now,
            height -> height,
            stimulus -> {
              shown.add(stimulus.name());
              return CompletableFuture.completedFuture(
                  new Clip(
                      Collections.nCopies(FRAMES, Frame.allocate(new Size(16, 16))),
                      Frame.allocate(new Size(16, 16)),
                      Colour.HD,
                      Optional.of(new Box(1, 1, 4, 4))));
            });
  }

  private View tick() {
    now += 1000 / 60.0;
    return flow.tick();
  }

  private void measureLag() {
    assertThat(tick()).isInstanceOf(View.Message.class);
    flow.space();
    while (((View.Dot) tick()).visible()) {
      assertThat(now).isLessThan(1e6);
    }
    now += 600;
    flow.pointerAt(0.7);
    tick();
  }

  private View rate(double height) {
    assertThat(tick()).isInstanceOf(View.Instruction.class);
    flow.space();
    tick();
    flow.pointerAt(height);
    return Stream.generate(this::tick)
        .filter(view -> !(view instanceof View.Playing))
        .findFirst()
        .orElseThrow();
  }

  private void begin() {
    start(Task.FOLLOW, 1);
    assertThat(tick()).isEqualTo(new View.Details("s1"));
    flow.submit(DETAILS);
    measureLag();
  }

  private List<Trial> trials() {
    return study.ratings().trials(any -> true);
  }

  @Test
  void aWholeSessionIsStoredTrainingFirst() {
    begin();
    IntStream.range(0, 8).forEach(i -> rate(i / 8.0));
    flow.space();
    assertThat(tick()).isInstanceOf(View.Closed.class);
    assertThat(shown.subList(0, 2))
        .containsExactly("03-source3_qp44-26_5hz", "03-source3_reference");
    assertThat(trials())
        .extracting(trial -> trial.stimulus().name())
        .isEqualTo(shown)
        .doesNotHaveDuplicates()
        .hasSize(8);
    assertThat(trials().get(6).samples().ratings()).containsExactly(50, 75, 75, 75, 75, 75);
    assertThat(trials().get(0).session().lagMillis().getAsDouble()).isCloseTo(600, within(1e-6));
    assertThatThrownBy(() -> start(Task.FOLLOW, 1)).hasMessageContaining("already finished");
  }

  @Test
  void aSessionKilledInTrialFiveResumesThereInTheSameOrder() {
    begin();
    IntStream.range(0, 4).forEach(i -> rate(0.9));
    tick();
    flow.space();
    tick();
    String fifth = shown.get(4);
    assertThat(trials()).hasSize(4);
    start(Task.FOLLOW, 99);
    IntStream.range(0, 4).forEach(i -> rate(0.1));
    assertThat(trials().get(4).stimulus().name()).isEqualTo(fifth);
    assertThat(trials())
        .extracting(Trial::stimulus)
        .isEqualTo(SessionPlan.order(stimuli, 2, 1, "s1", Task.FOLLOW));
    assertThat(study.ratings().sittings(trials().get(0).session().id())).hasSize(2);
  }

  @Test
  void pausingDropsTheClipInProgressAndShowsItAgain() {
    begin();
    tick();
    flow.space();
    tick();
    flow.escape();
    now += 5000;
    assertThat(((View.Message) tick()).text()).startsWith("Paused");
    assertThat(trials()).isEmpty();
    flow.space();
    rate(1);
    assertThat(shown.get(1)).isEqualTo(shown.get(0));
    flow.escape();
    flow.escape();
    assertThat(tick()).isInstanceOf(View.Closed.class);
  }

  @Test
  void onlyTheFollowTaskNamesAndOutlinesTheTarget() {
    begin();
    assertThat((View.Instruction) tick())
        .extracting(
            View.Instruction::target,
            view -> view.outline().isPresent(),
            View.Instruction::progress)
        .containsExactly("Target: the ball", true, "Practice 1 of 2");
    start(Task.FREE, 1);
    measureLag();
    assertThat((View.Instruction) tick())
        .extracting(View.Instruction::target, view -> view.outline().isPresent())
        .containsExactly("", false);
  }

  @Test
  void aTrialThatCannotBeSavedIsKeptUntilItCan() throws SQLException {
    begin();
    try (Connection other =
            DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("study.db"));
        Statement sql = other.createStatement()) {
      sql.executeUpdate(
          "CREATE TRIGGER no_room BEFORE INSERT ON sample WHEN new.frame = 4 BEGIN SELECT"
              + " RAISE(FAIL, 'no room'); END");
      assertThat(((View.Message) rate(1)).text()).contains("could not be saved", "no room");
      assertThat(trials()).isEmpty();
      sql.executeUpdate("DROP TRIGGER no_room");
    }
    flow.space();
    assertThat(trials())
        .singleElement()
        .satisfies(trial -> assertThat(trial.samples().ratings()).endsWith(100));
  }
}
