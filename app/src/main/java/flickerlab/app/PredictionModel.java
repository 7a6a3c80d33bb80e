package flickerlab.app;

import static java.util.Objects.requireNonNullElse;

import flickerlab.model.flicker.Published;
import flickerlab.model.flicker.Scaling;
import flickerlab.protocols.Protocol;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The parameters that {@link Predict} works with: the published ones, or those of a model file.
 *
 * @param displayScale pixels per degree over the paper's, which the threshold is in terms of
 */
record PredictionModel(
    Map<Integer, Double> gammaByQp,
    double threshold,
    double gain,
    double lambda,
    Scaling scaling,
    double displayScale,
    double ratedFromSeconds,
    boolean simulated) {
  private static final double DEFAULT_INITIAL = 50;
  private static final int DEFAULT_QP = 38;

  static PredictionModel published(Scaling scaling) {
    return new PredictionModel(
        Published.GAMMA_BY_QP,
        Published.THRESHOLD,
        scaling == Scaling.PAPER ? 1 : Published.GAIN,
        Published.LAMBDA,
        scaling,
        1,
        Published.RATED_FROM_SECONDS,
        false);
  }

  /** Reads a model file; a scaling that the user asks for must be the one it was fitted with. */
  static PredictionModel read(Path file, @Nullable Scaling asked) {
    Fit.Result fit = Json.read(file, Fit.Result.class);
    Map<Integer, Double> gamma = new TreeMap<>();
    fit.gamma()
        .forEach(
            (qp, estimate) -> {
              Step.require(
                  qp.matches("\\d{1,2}") && estimate != null,
                  file
                      + ": '"
                      + qp
                      + "' under gamma is not a QP with a value; write the file again with"
                      + " 'flickerlab fit'");
              gamma.put(Integer.parseInt(qp), estimate.value());
            });
    Scaling scaling = FitSettings.scaling(fit.provenance().scaling());
    Step.require(
        !gamma.isEmpty()
            && fit.provenance().displayScale() > 0
            && fit.provenance().ratedFromSeconds() >= 0,
        file + ": is not a whole model; write it again with 'flickerlab fit'");
    Step.require(
        asked == null || asked == scaling,
        file
            + ": was fitted with --scaling "
            + fit.provenance().scaling()
            + "; leave --scaling out");
    return new PredictionModel(
        gamma,
        fit.threshold().value(),
        fit.gain().value(),
        fit.lambda().value(),
        scaling,
        fit.provenance().displayScale(),
        fit.provenance().ratedFromSeconds(),
        fit.simulated());
  }

  /** The same model for another display; null keeps its own. */
  PredictionModel onDisplay(@Nullable Double pixelsPerDegree) {
    double scale =
        pixelsPerDegree == null
            ? displayScale
            : pixelsPerDegree / Protocol.Display.PAPER.pixelsPerDegree();
    return new PredictionModel(
        gammaByQp,
        threshold * scale / displayScale,
        gain,
        lambda,
        scaling,
        scale,
        ratedFromSeconds,
        simulated);
  }

  /** Fills in what the user left out, and says so. */
  Predict.Settings settings(@Nullable Double initial, @Nullable Integer qp, Progress progress) {
    if (simulated) {
      progress.warning("the model was fitted on simulated ratings, and says nothing about people");
    }
    if (initial == null) {
      progress.warning(
          "no --initial was given, so visibility starts at 50: its course means something, and its"
              + " level does not");
    }
    if (qp == null) {
      progress.warning("no --qp was given, so γ is that of QP " + DEFAULT_QP);
    } else if (qp < Collections.min(gammaByQp.keySet())
        || qp > Collections.max(gammaByQp.keySet())) {
      progress.warning(
          "QP "
              + qp
              + " is outside the QPs that γ is known for, "
              + new TreeSet<>(gammaByQp.keySet())
              + ", so the nearest one's is used");
    }
    return new Predict.Settings(
        requireNonNullElse(initial, DEFAULT_INITIAL),
        Published.interpolate(gammaByQp, requireNonNullElse(qp, DEFAULT_QP)),
        threshold,
        gain,
        lambda,
        scaling.name().toLowerCase(Locale.ROOT));
  }
}
