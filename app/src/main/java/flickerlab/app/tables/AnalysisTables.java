package flickerlab.app.tables;

import static flickerlab.report.text.Numbers.number;
import static java.util.Objects.requireNonNull;

import flickerlab.app.Analyze;
import flickerlab.protocols.Task;
import flickerlab.report.tables.ResultTable;
import flickerlab.report.tables.TableBuilder;
import flickerlab.report.text.Numbers;
import flickerlab.report.text.Prose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The tables of {@link Analyze}'s result. */
public final class AnalysisTables {
  private AnalysisTables() {}

  /** A table's title, marked where simulated ratings are behind it. */
  static String title(String title, boolean simulated) {
    return simulated ? title + " (simulated)" : title;
  }

  /** The score of each clip that was voted on. */
  public static ResultTable votes(Analyze.Result result) {
    return ResultTable.of(result.stimuli())
        .text("source", Analyze.Stimulus::source)
        .text("clip", Analyze.Stimulus::condition)
        .whole("n", clip -> clip.points().get(0).n())
        .number("DMOS", 1, clip -> clip.points().get(0).score())
        .number("DMOS ±", 1, clip -> clip.points().get(0).ci95())
        .number("MOS", 2, clip -> requireNonNull(clip.votes()).mos())
        .number("MOS ±", 2, clip -> requireNonNull(clip.votes()).mosCi95())
        .number("reference MOS", 2, clip -> requireNonNull(clip.votes()).referenceMos())
        .number("DV", 2, clip -> requireNonNull(clip.votes()).dv())
        .number("DV ±", 2, clip -> requireNonNull(clip.votes()).dvCi95())
        .titled(
            title("Scores of the votes", result.simulated()),
            "A higher DMOS means worse quality. MOS is the plain mean vote, on which higher is"
                + " better, as it is on DV: the vote less the reference's, plus the top of the"
                + " scale. Each ± is half the 95% interval.");
  }

  /** Each source's clips from the best down, with those of different linked parts apart. */
  public static Map<String, List<Analyze.Stimulus>> ranked(Analyze.Result result) {
    Map<String, List<Analyze.Stimulus>> bySource =
        result.stimuli().stream()
            .collect(
                Collectors.groupingBy(
                    Analyze.Stimulus::source,
                    LinkedHashMap::new,
                    Collectors.toCollection(ArrayList::new)));
    bySource
        .values()
        .forEach(
            clips ->
                clips.sort(
                    Comparator.<Analyze.Stimulus>comparingInt(
                            clip -> clip.jod() == null ? 1 : clip.jod().part())
                        .thenComparingDouble(clip -> -clip.meanScore())));
    return bySource;
  }

  private static TableBuilder<Analyze.Stimulus> rankedClips(Analyze.Result result) {
    return ResultTable.of(ranked(result).values().stream().flatMap(List::stream).toList())
        .text("source", Analyze.Stimulus::source)
        .text("clip", Analyze.Stimulus::condition)
        .whole("n", clip -> clip.points().get(0).n());
  }

  /** The impairment score of each clip. */
  public static ResultTable impairments(Analyze.Result result) {
    return rankedClips(result)
        .number("score", 2, Analyze.Stimulus::meanScore)
        .number("±", 2, clip -> clip.points().get(0).ci95())
        .titled(
            title("Impairment scores", result.simulated()),
            "Each source's clips run from the least impaired to the most. A reference's score is"
                + " against itself. ± is half the 95% interval.");
  }

  /** The JOD of each clip. */
  public static ResultTable jods(Analyze.Result result) {
    Function<Analyze.Stimulus, Analyze.Jod> jod = clip -> requireNonNull(clip.jod());
    boolean hasParts = result.stimuli().stream().anyMatch(clip -> jod.apply(clip).part() > 1);
    return rankedClips(result)
        .whole("comparisons", clip -> (int) jod.apply(clip).comparisons())
        .whole("part", clip -> hasParts ? jod.apply(clip).part() : null)
        .number("JOD", 2, Analyze.Stimulus::meanScore)
        .interval(2, clip -> jod.apply(clip).ci95())
        .text("note", Analyze.Stimulus::reason)
        .titled(
            title("Scores of the comparisons", result.simulated()),
            "Each source's clips run from the best to the worst. Of two clips that are 1 JOD apart,"
                + " 75% of choices favour the higher."
                + (hasParts ? " Scores in different parts cannot be compared." : ""))
        .withoutEmptyColumns();
  }

  /** The mean score of each clip that was rated continuously. */
  public static ResultTable traces(Analyze.Result result) {
    return ResultTable.of(result.stimuli())
        .text("source", Analyze.Stimulus::source)
        .text("condition", Analyze.Stimulus::condition)
        .text(
            "frames",
            clip ->
                clip.points().get(0).at() + "–" + clip.points().get(clip.points().size() - 1).at())
        .whole("n", clip -> clip.points().get(0).n())
        .number("mean score", 1, Analyze.Stimulus::meanScore)
        .number("r", 2, Analyze.Stimulus::speedCorrelation)
        .text("r between speed peaks, by frames", AnalysisTables::sweeps)
        .titled(
            title("Scores in the " + result.task() + " task", result.simulated()),
            "A higher score means more visible flicker. r is Pearson's correlation of the score"
                + " with "
                + (result.stimuli().stream()
                        .anyMatch(stimulus -> "gaze".equals(stimulus.speedFrom()))
                    ? "the flow at the gaze point, or for a clip without gaze "
                    : "")
                + "the object's speed.");
  }

  public static ResultTable subjects(Analyze.Result result) {
    Analyze.Limits limits = result.limits();
    String gazeLimit =
        Task.parse(result.task()).followsTarget()
            ? " (≥ " + Numbers.percent(limits.minOnTargetShare(), 0) + ")"
            : "";
    String correlationLimit =
        limits.minCorrelation() == null ? "" : " (≥ " + number(limits.minCorrelation(), 2) + ")";
    return ResultTable.of(result.subjects())
        .text("subject", Analyze.Subject::name)
        .whole("trials", Analyze.Subject::trials)
        .number(
            "lag ms (≤ " + number(limits.maxLagMillis(), 0) + ")", 0, Analyze.Subject::lagMillis)
        .percent(
            "untouched % (≤ " + Numbers.percent(limits.maxUntouchedShare(), 0) + ")",
            0,
            Analyze.Subject::untouchedShare)
        .percent(
            "late frames % (≤ " + Numbers.percent(limits.maxLateShare(), 0) + ")",
            1,
            Analyze.Subject::lateShare)
        .percent("gaze on target %" + gazeLimit, 0, Analyze.Subject::onTargetShare)
        .number("r with the rest" + correlationLimit, 2, Analyze.Subject::correlation)
        .percent(
            "first or left % (either side ≤ " + Numbers.percent(limits.maxSideShare(), 0) + ")",
            0,
            subject -> subject.choices() == null ? null : subject.choices().firstShare())
        .number(
            "log-likelihood",
            2,
            subject -> subject.choices() == null ? null : subject.choices().logLikelihood())
        .whole(
            "catch trials",
            subject -> subject.choices() == null ? null : subject.choices().catchTrials())
        .number(
            "wrong (≤ " + Numbers.percent(limits.maxWrongShare(), 0) + "%)",
            Prose::plain,
            subject -> subject.choices() == null ? null : subject.choices().wrongAnswers())
        .text(
            "outcome",
            subject ->
                (subject.rejected()
                        ? "rejected"
                        : subject.reason() == null ? "kept" : "flagged, kept")
                    + (subject.simulated() ? ", simulated" : ""))
        .titled(
            title("Screening in the " + result.task() + " task", result.simulated()),
            "A heading gives the protocol's limit, where there is one."
                + (limits.maxSideShare() == null
                    ? ""
                    : " The log-likelihood is the mean over a subject's choices, under everyone"
                        + " else's scale. A catch trial sets a hidden reference against its"
                        + " poorest clip."))
        .withoutEmptyColumns();
  }

  private static String sweeps(Analyze.Stimulus clip) {
    return clip.sweeps().size() < 2
        ? ""
        : clip.sweeps().stream()
            .map(
                sweep ->
                    sweep.from() + "–" + sweep.to() + ": " + number(sweep.speedCorrelation(), 2))
            .collect(Collectors.joining(", "));
  }
}
