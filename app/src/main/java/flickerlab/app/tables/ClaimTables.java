package flickerlab.app.tables;

import flickerlab.app.Evaluate;
import flickerlab.report.tables.ResultTable;
import flickerlab.report.text.Numbers;
import flickerlab.report.text.Prose;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of {@link Evaluate}'s two claims. */
public final class ClaimTables {
  private static final String CORRECTION =
      " Holm's correction covers every row but the primary rival's and the last, and not the"
          + " intervals. A model is called better only if it also beats the training sources' mean"
          + " score.";

  private ClaimTables() {}

  public static ResultTable onTheseClips(Evaluate.Result result) {
    return ResultTable.of(
            Stream.concat(
                    result.onTheseClips().stream(), Stream.of(result.againstMeanOnTheseClips()))
                .toList())
        .text("rival", Evaluate.ClipsComparison::rival)
        .number("RMSE difference", 2, Evaluate.ClipsComparison::rmseDifference)
        .interval(2, Evaluate.ClipsComparison::ci95)
        .number("Holm p", ClaimTables::probability, Evaluate.ClipsComparison::pHolm)
        .text("verdict", test -> verdict(test.better(), test.reason()))
        .titled(
            AnalysisTables.title("On these clips", result.simulated()),
            "The difference is the held-out RMSE of "
                + result.againstMean().model()
                + " less the rival's: negative favours it. The interval is from resampling"
                + " subjects, so it holds for these clips and for no others."
                + primary(result)
                + CORRECTION);
  }

  /** Its files are named without the claim, since documents include them by that name. */
  public static ResultTable onOtherFootage(Evaluate.Result result) {
    String title = result.againstMean().model() + " against each rival";
    return ResultTable.of(
            Stream.concat(result.comparisons().stream(), Stream.of(result.againstMean())).toList())
        .text("rival", Evaluate.Comparison::rival)
        .number("RMSE difference", 2, Evaluate.Comparison::rmseDifference)
        .interval(2, Evaluate.Comparison::ci95)
        .number("p", ClaimTables::probability, Evaluate.Comparison::p)
        .number("Holm p", ClaimTables::probability, Evaluate.Comparison::pHolm)
        .text("verdict", test -> verdict(test.better(), test.reason()))
        .whole("sources needed", Evaluate.Comparison::sourcesNeeded)
        .titled(
            AnalysisTables.title("On other footage: " + title, result.simulated()),
            "The difference is its RMSE less the rival's, averaged over "
                + Prose.count(result.againstMean().sources(), "held-out source")
                + ": negative favours it. p is from a paired t-test over sources."
                + primary(result)
                + CORRECTION
                + " The last column is about how many sources like these would give the test a"
                + " power of 80%.")
        .filedAs(title);
  }

  private static String primary(Evaluate.Result result) {
    return result.primaryRival() == null
        ? ""
        : " The primary rival is " + result.primaryRival() + ".";
  }

  private static @Nullable String verdict(@Nullable String better, @Nullable String reason) {
    return better == null ? reason : better + " is better";
  }

  private static String probability(double p) {
    return p < 0.0001 ? String.format(Locale.ROOT, "%.1e", p) : Numbers.number(p, 4);
  }
}
