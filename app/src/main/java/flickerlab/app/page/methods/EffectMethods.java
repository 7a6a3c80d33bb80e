package flickerlab.app.page.methods;

import static flickerlab.report.text.Prose.plain;

import flickerlab.analysis.response.ApproachEstimator;
import flickerlab.app.Analyze;
import flickerlab.app.effects.Effects;
import flickerlab.app.results.ConditionResults;
import flickerlab.data.records.Source;
import flickerlab.model.flicker.Hand;
import flickerlab.pipeline.effects.FlickerEffects;
import flickerlab.pipeline.effects.SpeedSlopes;
import flickerlab.report.text.Prose;
import java.util.ArrayList;
import java.util.List;

/** The sentences of a methods paragraph that say how effects and conditions were tested. */
public final class EffectMethods {
  private static final String TESTS =
      " Each contrast was formed within a subject and a source. For the rated clips it was tested"
          + " by a two-sided t-test on the subjects' means. For other footage, subjects and sources"
          + " were crossed random effects, with variance components from the mean squares and"
          + " Satterthwaite's degrees of freedom (with under five sources or subjects, at most"
          + " their number less one). Missing values were not imputed: a contrast used the cells in"
          + " which all its scores were present, with least-squares means of the subjects and"
          + " sources. Holm's correction was applied to each family of tests, at the 5% level.";

  private EffectMethods() {}

  /** {@code scores} says what was compared, such as "the subjects' votes". */
  public static String ofConditions(ConditionResults results, String scores) {
    return results.hasContrasts() ? " " + conditions(results, scores) + TESTS : "";
  }

  public static String ofJods(ConditionResults results) {
    return ofConditions(results, "the JODs' jackknife pseudo-values over subjects");
  }

  private static String conditions(ConditionResults results, String scores) {
    boolean hasGaps =
        results.conditions().stream().map(Effects.Condition::sources).distinct().count() > 1;
    return "The "
        + results.conditions().size()
        + " conditions were compared in pairs on "
        + scores
        + (results.overall() == null
            ? "."
            : ", and overall by a repeated-measures ANOVA on the means of "
                + Prose.count(results.overall().subjects(), "subject")
                + ", with the Greenhouse-Geisser correction.")
        + (hasGaps
            ? " The mean of a condition that lacked some sources was adjusted by an additive model"
                + " of conditions and sources."
            : "");
  }

  public static String ofFlicker(Analyze.Result scores, FlickerEffects effects) {
    ConditionResults results = ConditionResults.in(scores);
    List<String> sentences = new ArrayList<>();
    if (scores.effects().get(0).estimate() != null) {
      sentences.add(speed(effects));
    }
    if (results.hasContrasts()) {
      sentences.add(
          conditions(
              results,
              "each subject's mean score from "
                  + plain(effects.panel().protocol().analysis().fitFromSeconds())
                  + " s on"));
    }
    return sentences.isEmpty() ? "" : String.join(" ", sentences) + TESTS;
  }

  private static String speed(FlickerEffects effects) {
    Hand hand = effects.slopes().hand();
    List<String> steady = effects.slopes().steadySources().stream().map(Source::name).toList();
    return "The effect of speed was the weighted least-squares slope of each trace on the object's"
        + " smoothed speed, averaged over a source's clips. "
        + (effects.panel().approach().basis() == ApproachEstimator.Basis.NONE
            ? "The traces were not corrected for"
            : "Each trace was first divided by")
        + " the subjects' approach to their first rating. The speed was delayed by "
        + plain(hand.delaySeconds())
        + " s and lagged with a time constant of "
        + plain(hand.tauSeconds())
        + " s, which fitted the mean scores best of a fixed grid."
        + (steady.isEmpty()
            ? ""
            : " Sources whose speed had an SD under "
                + plain(SpeedSlopes.LEAST_SPEED_SD)
                + " px/frame had no slope ("
                + Prose.list(steady)
                + ").");
  }
}
