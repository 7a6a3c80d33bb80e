package flickerlab.app.export;

import flickerlab.analysis.DifferenceScores;
import flickerlab.app.Analyze;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.model.motion.ObjectMotion;
import flickerlab.pipeline.export.TidyTable;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.screening.Verdict;
import flickerlab.protocols.Task;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** A study's scores and its screening, as tidy tables. */
public final class ScoreExport {
  public static final List<String> TABLES =
      List.of("motion", "scores", "subject_scores", "speed_correlations", "screening");

  private record MotionRow(Source source, ObjectMotion motion, int index) {}

  /** Something that belongs to one stimulus of one task. */
  private record ClipRow<T>(Analyze.Result task, String stimulus, T value) {}

  private record Span(String kind, int from, int to, @Nullable Double correlation) {}

  private record SubjectRow(Analyze.Result task, Analyze.Subject subject) {
    Optional<Analyze.Choices> choices() {
      return Optional.ofNullable(subject.choices());
    }
  }

  private record DifferenceRow(
      Verdict verdict, Task task, String stimulus, int frame, double difference, double z) {}

  private ScoreExport() {}

  public static Table motion(List<Source> sources, Measurements measurements) {
    Stream<MotionRow> rows =
        sources.stream()
            .flatMap(
                source -> {
                  ObjectMotion motion = measurements.motion(source);
                  return IntStream.range(0, motion.frames())
                      .mapToObj(index -> new MotionRow(source, motion, index));
                });
    return new TidyTable<MotionRow>("motion")
        .text("source", row -> row.source.name())
        .whole("frame", row -> row.index + 1)
        .number("speed", row -> row.motion.speed()[row.index])
        .number("activation", row -> row.motion.activation()[row.index])
        .number("relative_activation", row -> row.motion.relativeActivation()[row.index])
        .flag("carried", row -> row.motion.carried()[row.index])
        .of(rows);
  }

  /**
   * Makes the tables of scores and screening from each task's result. {@code panels} gives the
   * subjects' own scores on each frame, and is empty for a study of votes.
   */
  public static List<Table> scores(List<Analyze.Result> tasks, List<ContinuousPanel> panels) {
    return List.of(means(tasks), differences(panels), speedCorrelations(tasks), screening(tasks));
  }

  private static <T> TidyTable<ClipRow<T>> byClip(String name) {
    return new TidyTable<ClipRow<T>>(name)
        .flag("simulated", row -> row.task.simulated())
        .text("task", row -> row.task.task())
        .text("stimulus", ClipRow::stimulus);
  }

  private static <T> Stream<ClipRow<T>> clipRows(
      List<Analyze.Result> tasks, Function<Analyze.Stimulus, Stream<T>> values) {
    return tasks.stream()
        .flatMap(
            task ->
                task.stimuli().stream()
                    .flatMap(
                        clip ->
                            values
                                .apply(clip)
                                .map(value -> new ClipRow<>(task, clip.name(), value))));
  }

  private static Table means(List<Analyze.Result> tasks) {
    return ScoreExport.<Analyze.Point>byClip("scores")
        .whole("frame", row -> row.value.at())
        .number("score", row -> row.value.score())
        .number("ci95", row -> row.value.ci95())
        .whole("n", row -> row.value.n())
        .number("z", row -> row.value.z())
        .number("z_ci95", row -> row.value.zCi95())
        .of(clipRows(tasks, clip -> clip.points().stream()));
  }

  private static Table speedCorrelations(List<Analyze.Result> tasks) {
    return ScoreExport.<Span>byClip("speed_correlations")
        .text("span", row -> row.value.kind)
        .whole("from", row -> row.value.from)
        .whole("to", row -> row.value.to)
        .number("r", row -> row.value.correlation)
        .of(clipRows(tasks, ScoreExport::spans));
  }

  private static Stream<Span> spans(Analyze.Stimulus clip) {
    List<Analyze.Point> points = clip.points();
    return Stream.concat(
        Stream.of(
            new Span(
                "whole",
                points.get(0).at(),
                points.get(points.size() - 1).at(),
                clip.speedCorrelation())),
        clip.sweeps().stream()
            .map(sweep -> new Span("sweep", sweep.from(), sweep.to(), sweep.speedCorrelation())));
  }

  private static Table screening(List<Analyze.Result> tasks) {
    return new TidyTable<SubjectRow>("screening")
        .text("subject", row -> row.subject.name())
        .flag("simulated", row -> row.subject.simulated())
        .text("task", row -> row.task.task())
        .flag("rejected", row -> row.subject.rejected())
        .text("reason", row -> row.subject.reason())
        .number("lag_ms", row -> row.subject.lagMillis())
        .number("untouched_share", row -> row.subject.untouchedShare())
        .number("late_share", row -> row.subject.lateShare())
        .number("on_target_share", row -> row.subject.onTargetShare())
        .number("correlation", row -> row.subject.correlation())
        .number("first_share", row -> row.choices().map(Analyze.Choices::firstShare).orElse(null))
        .number(
            "log_likelihood", row -> row.choices().map(Analyze.Choices::logLikelihood).orElse(null))
        .whole("catch_trials", row -> row.choices().map(Analyze.Choices::catchTrials).orElse(null))
        .number(
            "wrong_answers", row -> row.choices().map(Analyze.Choices::wrongAnswers).orElse(null))
        .of(
            tasks.stream()
                .flatMap(
                    task ->
                        task.subjects().stream().map(subject -> new SubjectRow(task, subject))));
  }

  private static Table differences(List<ContinuousPanel> panels) {
    return new TidyTable<DifferenceRow>("subject_scores")
        .text("subject", row -> row.verdict.name())
        .flag("simulated", row -> row.verdict.subject().isSimulated())
        .text("task", row -> row.task.key())
        .text("stimulus", DifferenceRow::stimulus)
        .whole("frame", DifferenceRow::frame)
        .number("difference", DifferenceRow::difference)
        .number("z", DifferenceRow::z)
        .of(panels.stream().flatMap(ScoreExport::differenceRows));
  }

  private static Stream<DifferenceRow> differenceRows(ContinuousPanel panel) {
    DifferenceScores standardised = panel.scores().zScored();
    BiFunction<Verdict, Stimulus, Stream<DifferenceRow>> rowsOf =
        (verdict, stimulus) -> {
          double[] own = panel.scores().traces(stimulus.name()).get(verdict.name());
          double[] z = standardised.traces(stimulus.name()).get(verdict.name());
          return own == null
              ? Stream.empty()
              : panel.window(stimulus.source()).stream()
                  .mapToObj(
                      i ->
                          new DifferenceRow(
                              verdict,
                              panel.rated().task(),
                              stimulus.name(),
                              i + 1,
                              own[i],
                              z == null ? Double.NaN : z[i]));
        };
    return panel.verdicts().stream()
        .flatMap(
            verdict ->
                panel.stimuli().stream().flatMap(stimulus -> rowsOf.apply(verdict, stimulus)));
  }
}
