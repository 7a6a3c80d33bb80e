package flickerlab.app;

import flickerlab.data.Study;
import flickerlab.protocols.Task;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns ratings into visibility scores: lag shift, difference from the hidden reference, means. */
public final class Analyze extends AnalysisStep<Analyze, Analyze.Result> {
  /**
   * The panel's score on one frame.
   *
   * @param at the frame, from 1
   * @param ci95 the half-width of the interval; null for one subject
   * @param z the mean of the subjects' Z-scored traces; null if none of them varies
   */
  public record Point(
      int at,
      double score,
      @Nullable Double ci95,
      int n,
      @Nullable Double z,
      @Nullable Double zCi95) {}

  /** Pearson's r of visibility with speed between two peaks of the speed. */
  public record Sweep(int from, int to, @Nullable Double speedCorrelation) {}

  /**
   * One flicker stimulus.
   *
   * @param reason why a value here is null
   */
  public record Stimulus(
      String name,
      String source,
      String condition,
      double meanScore,
      @Nullable Double speedCorrelation,
      List<Sweep> sweeps,
      @Nullable String reason,
      List<Point> points) {}

  /**
   * One subject, with the statistics that they were screened on.
   *
   * @param reason the limits that they are past; null if none
   * @param correlation with the mean of the others; null where there are none, or a constant trace
   */
  public record Subject(
      String name,
      boolean simulated,
      boolean rejected,
      @Nullable String reason,
      int trials,
      double lagMillis,
      double untouchedShare,
      double lateShare,
      @Nullable Double correlation) {}

  /** The screening limits of the protocol. */
  public record Limits(
      double maxLagMillis, double maxUntouchedShare, double maxLateShare, double minCorrelation) {}

  /** The scores of one task. A higher score means more visible flicker. */
  public record Result(
      boolean simulated,
      String task,
      String direction,
      List<Stimulus> stimuli,
      List<Subject> subjects,
      Limits limits)
      implements Tabular {
    @Override
    public String asText() {
      return ScoreTables.subjects(this).asText() + "\n" + ScoreTables.stimuli(this).asText();
    }
  }

  private Task task = Task.FOLLOW;

  public Analyze(Path study) {
    super(study);
  }

  /** {@code follow}, the default, or {@code free}. */
  public Analyze task(String name) {
    return with(() -> task = Task.parse(name));
  }

  @Override
  Result execute(Study study, Measurements measurements) {
    return Json.keep(
        study, "scores-" + task.key() + ".json", Scores.of(panel(study, task), task, measurements));
  }
}
