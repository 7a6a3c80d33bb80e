package flickerlab.app.page.opening;

import static flickerlab.report.text.Numbers.number;
import static java.util.Objects.requireNonNull;

import flickerlab.app.Analyze;
import flickerlab.app.Evaluate;
import flickerlab.report.StudyResults.Answer;
import flickerlab.report.text.Prose;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers, in plain sentences, the two questions that a voting study is run for. */
public final class VoteAnswers {
  private VoteAnswers() {}

  public static List<Answer> of(Analyze.Result scores, Evaluate.Result evaluation) {
    Comparator<Analyze.Stimulus> byScore = Comparator.comparingDouble(Analyze.Stimulus::meanScore);
    Function<Analyze.Stimulus, String> named =
        clip -> number(clip.meanScore(), 1) + " (" + clip.source() + ", " + clip.condition() + ")";
    OptionalDouble doubt =
        scores.stimuli().stream()
            .map(clip -> clip.points().get(0).ci95())
            .filter(Objects::nonNull)
            .mapToDouble(half -> half)
            .average();
    return List.of(
        new Answer(
            "How were the clips judged, and how sure are we?",
            List.of(
                "DMOS, on which higher is worse, runs from "
                    + named.apply(Collections.min(scores.stimuli(), byScore))
                    + " to "
                    + named.apply(Collections.max(scores.stimuli(), byScore))
                    + ". "
                    + (doubt.isEmpty()
                        ? "An interval needs two subjects."
                        : "A clip's 95% interval is ±"
                            + number(doubt.getAsDouble(), 1)
                            + " on average.")),
            ""),
        bestMetric(evaluation));
  }

  private static Answer bestMetric(Evaluate.Result evaluation) {
    String question = "Which metric predicts the votes best?";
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
        List.of(
            "On sources left out of its mapping, "
                + best.name()
                + " comes nearest, with a PLCC of "
                + number(best.plcc(), 2)
                + ", an SROCC of "
                + number(best.srocc(), 2)
                + " and an RMSE of "
                + number(best.rmse(), 1)
                + "."),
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
