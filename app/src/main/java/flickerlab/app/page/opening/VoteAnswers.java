package flickerlab.app.page.opening;

import static flickerlab.report.text.Numbers.number;
import static java.util.Objects.requireNonNull;

import flickerlab.app.Analyze;
import flickerlab.app.Evaluate;
import flickerlab.app.tables.AnalysisTables;
import flickerlab.pipeline.comparisons.JodIntervals;
import flickerlab.report.StudyResults.Answer;
import flickerlab.report.text.Prose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers, in plain sentences, the two questions that a study of votes or choices is run for. */
public final class VoteAnswers {
  private VoteAnswers() {}

  /** {@code score} names the score as the subject of a sentence. */
  public static Answer judgement(
      Analyze.Result scores, String score, int decimals, String details) {
    List<Analyze.Stimulus> clips =
        scores.stimuli().stream()
            .filter(clip -> clip.jod() == null || clip.jod().fromReference())
            .toList();
    Comparator<Analyze.Stimulus> byScore = Comparator.comparingDouble(Analyze.Stimulus::meanScore);
    Function<Analyze.Stimulus, String> named =
        clip ->
            number(clip.meanScore(), decimals)
                + " ("
                + clip.source()
                + ", "
                + clip.condition()
                + ")";
    OptionalDouble doubt =
        clips.stream()
            .map(clip -> clip.points().get(0).ci95())
            .filter(Objects::nonNull)
            .mapToDouble(half -> half)
            .average();
    return new Answer(
        "How were the clips judged, and how sure are we?",
        List.of(
            score
                + " runs from "
                + named.apply(Collections.min(clips, byScore))
                + " to "
                + named.apply(Collections.max(clips, byScore))
                + ". "
                + (doubt.isEmpty()
                    ? whyNoIntervals(scores)
                    : "A clip's 95% interval is ±"
                        + number(doubt.getAsDouble(), decimals)
                        + " on average.")),
        details);
  }

  private static String whyNoIntervals(Analyze.Result scores) {
    return scores.stimuli().get(0).jod() == null
        ? "An interval needs two subjects."
        : "There are no intervals, which need resamples of at least "
            + JodIntervals.MIN_SUBJECTS
            + " subjects, and choices that are not unanimous.";
  }

  /** A sentence for each source, which lists its clips from the best down. */
  public static String rankings(Analyze.Result scores) {
    List<String> sentences = new ArrayList<>();
    AnalysisTables.ranked(scores)
        .forEach(
            (source, clips) ->
                sentences.add(
                    clips.stream().anyMatch(clip -> clip.jod() != null && clip.jod().part() > 1)
                        ? "The clips of "
                            + source
                            + " are not all linked by comparisons, and have no single order."
                        : clips.stream()
                            .map(
                                clip -> clip.condition() + " (" + number(clip.meanScore(), 2) + ")")
                            .collect(
                                Collectors.joining(
                                    "; ", "From best to worst, " + source + ": ", "."))));
    return String.join(" ", sentences);
  }

  /** {@code answers} is what the subjects gave, such as "votes". */
  public static Answer bestMetric(Evaluate.Result evaluation, String answers) {
    String question = "Which metric predicts the " + answers + " best?";
    Evaluate.Model best =
        evaluation.models().stream()
            .filter(model -> model.rmse() != null)
            .min(Comparator.comparingDouble(model -> requireNonNull(model.rmse())))
            .orElse(null);
    if (best == null) {
      return new Answer(
          question,
          List.of("That could not be tested: " + evaluation.models().get(0).reason() + "."),
          "");
    }
    String first = evaluation.models().get(0).name();
    return new Answer(
        question,
        List.of(nearest(best)),
        "On these clips: "
            + shown(
                first,
                evaluation.onTheseClips().stream()
                    .flatMap(test -> win(first, test.rival(), test.better())))
            + " On other footage: "
            + shown(
                first,
                evaluation.comparisons().stream()
                    .flatMap(test -> win(first, test.rival(), test.better()))));
  }

  /** A metric whose predictions do not rise with the scores has the least error only by chance. */
  private static String nearest(Evaluate.Model best) {
    if (best.plcc() == null || best.plcc() <= 0) {
      return "None does. On sources left out of its mapping, even the metric with the least error"
          + " has no positive correlation with the scores.";
    }
    return "On sources left out of its mapping, "
        + best.name()
        + " comes nearest, with a PLCC of "
        + number(best.plcc(), 2)
        + ", an SROCC of "
        + number(best.srocc(), 2)
        + " and an RMSE of "
        + number(best.rmse(), 2)
        + ".";
  }

  private static Stream<String> win(String first, String rival, @Nullable String better) {
    return Stream.ofNullable(better)
        .map(winner -> winner + " beats " + (winner.equals(first) ? rival : first));
  }

  private static String shown(String first, Stream<String> wins) {
    List<String> all = wins.toList();
    return all.isEmpty()
        ? "no metric has been shown to differ from " + first + ", so the order may be chance."
        : "in tests of " + first + " against each of the others, " + Prose.list(all) + ".";
  }
}
