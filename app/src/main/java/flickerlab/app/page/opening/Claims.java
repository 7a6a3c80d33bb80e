package flickerlab.app.page.opening;

import flickerlab.analysis.ErrorComparison;
import flickerlab.app.Evaluate;
import flickerlab.pipeline.evaluation.QpAndSpeedBaseline;
import flickerlab.pipeline.evaluation.TrainingMean;
import flickerlab.report.text.Numbers;
import flickerlab.report.text.Prose;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The two claims about the model and one rival, in words: on these clips, and on other footage. */
public record Claims(Evaluate.ClipsComparison here, Evaluate.Comparison elsewhere) {
  private static final Map<String, String> NAMES =
      Map.of(
          "movie",
          "MOVIE",
          "movie-region",
          "MOVIE inside the object's region",
          "fs-movie",
          "flicker-sensitive MOVIE",
          TrainingMean.NAME,
          "guessing the mean score",
          QpAndSpeedBaseline.NAME,
          "a baseline that knows only the QP, the frequency and the object's speed",
          "movie-speed",
          "MOVIE combined with speed",
          "movie-region-speed",
          "MOVIE inside the object's region, combined with speed");

  public static Claims ofChance(Evaluate.Result evaluation) {
    return new Claims(evaluation.againstMeanOnTheseClips(), evaluation.againstMean());
  }

  static Optional<Claims> of(Evaluate.Result evaluation, String rival) {
    return IntStream.range(0, evaluation.comparisons().size())
        .filter(i -> evaluation.comparisons().get(i).rival().equals(rival))
        .mapToObj(
            i -> new Claims(evaluation.onTheseClips().get(i), evaluation.comparisons().get(i)))
        .findFirst();
  }

  /** The primary rival and then each kind of MOVIE, as far as they were compared. */
  static List<Claims> ofMainRivals(Evaluate.Result evaluation) {
    return Stream.concat(
            Stream.ofNullable(evaluation.primaryRival()),
            Stream.of("movie", "movie-region", "fs-movie", "movie-speed", "movie-region-speed"))
        .distinct()
        .flatMap(rival -> of(evaluation, rival).stream())
        .toList();
  }

  public static Optional<Claims> ofMainRival(Evaluate.Result evaluation) {
    return ofMainRivals(evaluation).stream().findFirst();
  }

  String rivalName() {
    return NAMES.getOrDefault(here.rival(), here.rival());
  }

  /** A line for each claim. */
  List<String> verdicts() {
    if (here.rmseDifference() == null) {
      return List.of("That could not be tested: " + here.reason() + ".");
    }
    String error =
        "its error is "
            + size(here.rmseDifference())
            + (here.rival().equals(TrainingMean.NAME) ? " than a guess's" : "");
    String onTheseClips =
        here.ci95() == null
            ? "not tested, as " + here.reason()
            : yesOrNo(here.better()) + "; " + error;
    return List.of(
        "On these clips: " + onTheseClips + ".", "On other footage: " + onOtherFootage() + ".");
  }

  private String onOtherFootage() {
    if (elsewhere.ci95() == null) {
      return "not tested, as " + elsewhere.reason();
    }
    String by =
        yesOrNo(elsewhere.better())
            + (elsewhere.better() == null ? " by " : ", over ")
            + Prose.count(elsewhere.sources(), "source");
    if (elsewhere.better() != null) {
      return by;
    }
    if (elsewhere.sources() < ErrorComparison.FEWEST_TO_PLAN_BY) {
      return by + ", which are too few to say how many would settle it";
    }
    return by
        + (elsewhere.sourcesNeeded() == null
            ? ", and more like them are unlikely to settle it"
            : "; about " + elsewhere.sourcesNeeded() + " would settle it");
  }

  private String yesOrNo(@Nullable String better) {
    if (better == null) {
      return "not settled";
    }
    return better.equals(here.model()) ? "yes" : "no";
  }

  private static String size(double difference) {
    return Numbers.number(Math.abs(difference), 1)
        + " points "
        + (difference < 0 ? "lower" : "higher");
  }

  /** The differences with their intervals. */
  String details() {
    Double difference = here.rmseDifference();
    Double bySource = elsewhere.rmseDifference();
    if (difference == null || bySource == null) {
      return "It could not be tested against " + rivalName() + ": " + here.reason() + ".";
    }
    return "On these clips the model's error is "
        + size(difference)
        + " than that of "
        + rivalName()
        + doubt(difference, here.ci95(), here.pHolm(), here.reason())
        + ". Averaged over sources, as a claim on other footage, it is "
        + size(bySource)
        + doubt(bySource, elsewhere.ci95(), elsewhere.pHolm(), elsewhere.reason())
        + ".";
  }

  /** The interval is turned to run the same way as the words "lower" and "higher". */
  private static String doubt(
      double difference, @Nullable List<Double> ends, @Nullable Double p, @Nullable String reason) {
    if (ends == null || p == null) {
      return " (" + reason + ")";
    }
    return " (95% interval "
        + Numbers.interval(difference < 0 ? List.of(-ends.get(1), -ends.get(0)) : ends, 1)
        + "; "
        + Numbers.pEquals(p)
        + (reason == null ? "" : "; " + reason)
        + ")";
  }
}
