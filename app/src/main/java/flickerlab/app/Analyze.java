package flickerlab.app;

import com.fasterxml.jackson.annotation.JsonInclude;
import flickerlab.app.effects.Effects;
import flickerlab.app.ratingmethods.StudyMethod;
import flickerlab.app.results.ResultFiles;
import flickerlab.app.tables.AnalysisTables;
import flickerlab.app.tables.EffectTables;
import flickerlab.data.Study;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.scores.Panels;
import flickerlab.protocols.Task;
import flickerlab.report.tables.ResultTable;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * Turns ratings into scores: lag shift, difference from the hidden reference, means. Votes and
 * choices become one point at the clip's last frame.
 */
public final class Analyze extends AnalysisStep<Analyze, Analyze.Result> {
  /**
   * The panel's score on one frame.
   *
   * @param at the frame's number, counted from 1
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
   * The plain votes behind a DMOS, on the scale that they were given on, where higher is better.
   *
   * @param difference the mean over subjects of the vote on the reference minus the vote on the
   *     clip
   * @param dv the differential score of ITU-T P.910: the top of the scale minus that difference
   */
  public record Votes(
      double mos,
      @Nullable Double mosCi95,
      double referenceMos,
      double difference,
      double dv,
      @Nullable Double dvCi95) {}

  /**
   * What lies behind a score from paired comparisons.
   *
   * @param ci95 the ends of the score's interval, which need not lie evenly about it
   * @param comparisons the number of trials that the clip was in
   * @param part which set of its source's clips a chain of comparisons links it to, counted from 1.
   *     Scores in different parts cannot be compared.
   * @param fromReference whether its part holds the reference; if not, that part's mean is 0
   */
  public record Jod(
      @Nullable List<Double> ci95, long comparisons, int part, boolean fromReference) {}

  /**
   * How a subject made their paired comparisons.
   *
   * @param firstShare the share of their choices that went to the first or left clip
   * @param logLikelihood the mean natural logarithm of their choices' chances under everyone else's
   *     scale; null where nobody else has compared those clips
   * @param catchTrials the number of their trials of a hidden reference against its poorest clip
   * @param wrongAnswers in how many of those they preferred that clip
   */
  public record Choices(
      double firstShare, @Nullable Double logLikelihood, int catchTrials, double wrongAnswers) {}

  /**
   * One test clip, or under the methods dcr and pc also a reference.
   *
   * @param speedFrom where the speed was measured: {@code object}, or {@code gaze} for the flow at
   *     the gaze point
   * @param votes the plain votes; null unless the method is acr-hr
   * @param jod null unless the method is pc
   * @param reason why a value here is null
   */
  public record Stimulus(
      String name,
      String source,
      String condition,
      double meanScore,
      @Nullable Double speedCorrelation,
      @Nullable String speedFrom,
      List<Sweep> sweeps,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Votes votes,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Jod jod,
      @Nullable String reason,
      List<Point> points) {}

  /**
   * One subject, with the statistics that they were screened on.
   *
   * @param reason the limits that the subject broke, in words; null if they broke none
   * @param lagMillis the subject's reaction lag; null for a subject who voted, as is {@code
   *     untouchedShare}
   * @param onTargetShare the share of their valid gaze samples that lie on the target; null without
   *     gaze
   * @param correlation the correlation of their scores with the mean of the others'; null if there
   *     are no others or a trace is constant
   */
  public record Subject(
      String name,
      boolean simulated,
      boolean rejected,
      @Nullable String reason,
      int trials,
      @Nullable Double lagMillis,
      @Nullable Double untouchedShare,
      double lateShare,
      @Nullable Double onTargetShare,
      @Nullable Double correlation,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Choices choices) {}

  /** The screening limits of the protocol; null for those that its method does not have. */
  public record Limits(
      @Nullable Double maxLagMillis,
      @Nullable Double maxUntouchedShare,
      double maxLateShare,
      @Nullable Double minCorrelation,
      @Nullable Double minOnTargetShare,
      @Nullable Double maxSideShare,
      @Nullable Double maxWrongShare) {}

  /**
   * The scores of one task.
   *
   * @param effects empty unless the ratings are continuous
   * @param conditions in order, from the best down, or from the most visible flicker down
   * @param overall null with fewer than two subjects who have scores under every condition
   */
  public record Result(
      boolean simulated,
      String task,
      String direction,
      List<Stimulus> stimuli,
      List<Subject> subjects,
      Limits limits,
      List<Effects.Effect> effects,
      List<Effects.Condition> conditions,
      Effects.@Nullable Overall overall,
      List<Effects.Contrast> contrasts)
      implements StepResult {
    @Override
    public String asText() {
      return ResultTable.asText(shown());
    }

    @Override
    public List<Table> tables() {
      return ResultTable.asTypedTables(shown());
    }

    private List<ResultTable> shown() {
      return Stream.concat(
              Stream.of(AnalysisTables.subjects(this), StudyMethod.ofTask(task).scoreTable(this)),
              EffectTables.of(this).stream())
          .toList();
    }
  }

  private @Nullable Task asked;

  public Analyze(Path study) {
    super(study);
  }

  /** Chooses the task to analyse: {@code follow}, the default, or {@code free}. */
  public Analyze task(String name) {
    return with(() -> asked = Task.parse(name));
  }

  @Override
  Result execute(StudyMethod method, Panels panels) {
    Study study = panels.work().study();
    Task task = study.protocol().task(asked);
    return Json.keep(study, ResultFiles.scores(task), method.analyze(panels, task));
  }
}
