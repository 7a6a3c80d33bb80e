package flickerlab.studyrunner.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.data.records.Choice;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Trial;
import flickerlab.protocols.Task;
import java.io.BufferedReader;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Kills a process that runs a session as fast as it can commit, so that most kills fall inside a
 * write.
 */
@Tag("slow")
class KillTest {
  /**
   * This many for each method, and more by {@code scripts/benchmark trials}. Where each falls
   * differs from run to run.
   */
  private static final int KILLS = Integer.getInteger("kills", 7);

  /** Answers each trial by its own number, and prints that once the session has moved on. */
  public static void main(String[] arguments) {
    Rig rig = new Rig(Path.of(arguments[0]));
    rig.seat(System.nanoTime());
    while (!rig.log.remaining().isEmpty()) {
      int number = rig.log.shown() + 1;
      if (rig.rate(height(number)) instanceof View.Vote) {
        rig.flow.pointerAt(height(number));
        rig.flow.space();
      } else if (rig.log.shown() < number) {
        rig.flow.pick(choice(number));
        rig.flow.space();
      }
      System.out.println(number);
      // A stall now and then puts repeats in the queue as well.
      if (number % 20 == 0 && rig.log.task() == Task.FOLLOW) {
        rig.stall();
      }
    }
  }

  private static double height(int number) {
    return (1 + number % 31) / 64.0;
  }

  private static Choice choice(int number) {
    return number % 3 == 0 ? Choice.FIRST : Choice.SECOND;
  }

  private static void assertIsItsOwnAnswer(Trial trial) {
    int number = trial.attempt().number();
    assertThat(trial.samples().frames()).isEqualTo(trial.planned().frames());
    if (trial.choice().isPresent()) {
      assertThat(trial.choice()).contains(choice(number));
    } else if (trial.samples().vote().isPresent()) {
      assertThat(trial.samples().vote()).hasValue(100 * height(number));
    } else {
      assertThat(trial.samples().ratings()).endsWith(100 * height(number));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lag.measurements = 1",
        "method = 'dcr'\nsession.scale = 'continuous'",
        "method = 'pc'"
      })
  void noFinishedTrialIsLostAndTheOrderGoesOn(String protocol, @TempDir Path folder)
      throws Exception {
    List<PlannedTrial> order;
    try (Rig rig =
        Rig.create(
            folder,
            protocol + "\nsession.training_clips = 0\nsession.break_after_minutes = 0",
            Math.max(30, 3 * KILLS))) {
      rig.seat(1);
      if (rig.log.task() == Task.FOLLOW) {
        rig.measureLag();
      }
      order = rig.log.plan();
    }
    Random random = new Random(5);

    for (int kill = 0; kill < KILLS; kill++) {
      int finished = runAndKill(folder, 1 + random.nextInt(4), random.nextInt(8_000_000));
      try (Connection database =
              DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("study.db"));
          Statement sql = database.createStatement();
          ResultSet check = sql.executeQuery("PRAGMA integrity_check")) {
        assertThat(check.getString(1)).isEqualTo("ok");
      }
      try (Rig rig = new Rig(folder)) {
        List<Trial> trials = rig.trials();
        assertThat(trials).hasSizeGreaterThanOrEqualTo(finished);
        assertThat(trials).extracting(Trial::planned).isEqualTo(order.subList(0, trials.size()));
        assertThat(trials)
            .filteredOn(trial -> trial.attempt().repeat() == null)
            .allSatisfy(KillTest::assertIsItsOwnAnswer);
      }
    }
  }

  /** Returns the number of the last trial that the process reported as finished. */
  private static int runAndKill(Path folder, int trials, long thenNanos) throws Exception {
    Process runner =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                KillTest.class.getName(),
                folder.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (BufferedReader output = runner.inputReader(UTF_8)) {
      int finished = 0;
      for (int i = 0; i < trials; i++) {
        finished = Integer.parseInt(output.readLine());
      }
      LockSupport.parkNanos(thenNanos);
      // Unlike the process's own method, this leaves its output open to be read to the end.
      runner.toHandle().destroyForcibly();
      assertThat(runner.waitFor()).isNotZero();
      return output.lines().mapToInt(Integer::parseInt).max().orElse(finished);
    } finally {
      runner.destroyForcibly();
    }
  }
}
