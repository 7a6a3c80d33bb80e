package flickerlab.pipeline.fit;

import static flickerlab.report.text.Numbers.number;

import flickerlab.analysis.PairedTest;
import flickerlab.analysis.response.ApproachEstimator;
import flickerlab.pipeline.Listener;
import java.util.Optional;

/** Says where a fit's assumptions fail, and what follows for γ and the threshold. */
public final class FitWarnings {
  /** On simulated panels, a model that is right has an RMSE of about 0.8 times the noise. */
  private static final double MISFIT_RATIO = 1.1;

  /** An RMSE under this many points is of no consequence, however small the noise. */
  private static final double LEAST_MISFIT = 0.5;

  private static final String RANDOM_STARTS =
      "For γ, set start_rating = \"random\" in the protocol";

  private FitWarnings() {}

  static void check(PanelFit fit, Listener progress) {
    ApproachEstimator approach = fit.panel().approach();
    if (!fit.settings().corrected()) {
      progress.warning(
          "the fit is not corrected for the time that subjects take to reach their first rating."
              + " That time looks like adaptation, so γ can be far too high");
    } else if (approach.basis() == ApproachEstimator.Basis.NONE) {
      progress.warning(
          "the hidden references are rated at about "
              + number(approach.referenceLevel(), 0)
              + ", too near the slider's start to show how quickly subjects reach their first"
              + " rating. The fit cannot correct for that, so γ can be far too high. "
              + RANDOM_STARTS);
    }
    if (fit.response().basis() != ApproachEstimator.Basis.NONE && approach.clipsAreShort()) {
      progress.warning(
          "no clip has "
              + number(ApproachEstimator.LONG_ENOUGH_SECONDS, 0)
              + " s of ratings, so subjects may still be reaching their first rating as it ends."
              + " The levels and γ may then be too low");
    }
    boolean startsAreRandom = fit.panel().rated().startsAreRandom();
    if (startsAreRandom && fit.response().basis() == ApproachEstimator.Basis.REFERENCES) {
      progress.warning(
          "too few trials had random starts to show how subjects reach their first rating of a"
              + " flickering clip, so that is taken from the hidden references");
    }
    unequalFirstMoves(fit)
        .ifPresent(
            test ->
                progress.warning(
                    "subjects first move the slider "
                        + number(Math.abs(test.difference()), 2)
                        + (test.difference() > 0 ? " s later" : " s earlier")
                        + " on the hidden references than on the flickering clips. The fit assumes"
                        + " that they approach both alike, so γ may be wrong by 1 or more; γ"
                        + " without the correction is given beside it"
                        + (startsAreRandom ? "" : ". " + RANDOM_STARTS)));

    double noise = new Residuals(fit).noise();
    if (fit.model().rmse() > Math.max(LEAST_MISFIT, MISFIT_RATIO * noise)) {
      progress.warning(
          "the fitted model misses the scores by "
              + number(fit.model().rmse(), 1)
              + " points (RMSE), where the panel's noise explains about "
              + number(noise, 1)
              + "; γ and the threshold may be standing in for what it lacks, and their intervals do"
              + " not allow for that");
    }
  }

  /** The test that shows the references to be approached differently, if the fit relies on them. */
  public static Optional<PairedTest> unequalFirstMoves(PanelFit fit) {
    return fit.panel().approach().unequalFirstMoves().filter(test -> fit.settings().corrected());
  }
}
