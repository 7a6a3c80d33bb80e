package flickerlab.app.results;

import static java.util.Objects.requireNonNullElse;

import flickerlab.analysis.Polyline;
import flickerlab.app.Fit;
import flickerlab.app.Predict;
import flickerlab.model.fit.GapMapping;
import flickerlab.model.flicker.Predictor;
import flickerlab.model.flicker.Published;
import flickerlab.model.flicker.QualityGap;
import flickerlab.model.flicker.Scaling;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.fit.FitSettings;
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
 * @param displayScale the display's pixels per degree divided by the paper's; the threshold is in
 *     this display's pixels
 * @param fromGap the mapping from a quality gap to a level and γ; null for the published model,
 *     which has no levels
 */
public record PredictionModel(
    Map<Integer, Double> gammaByQp,
    double threshold,
    double gain,
    double lambda,
    Scaling scaling,
    double displayScale,
    double ratedFromSeconds,
    boolean simulated,
    Fit.@Nullable FromGap fromGap) {
  private static final double DEFAULT_INITIAL = 50;
  private static final int DEFAULT_QP = 38;

  public static PredictionModel published(Scaling scaling) {
    return new PredictionModel(
        Published.GAMMA_BY_QP,
        Published.THRESHOLD,
        scaling == Scaling.PAPER ? 1 : Published.GAIN,
        Published.LAMBDA,
        scaling,
        1,
        Published.RATED_FROM_SECONDS,
        false,
        null);
  }

  /** Reads a model file; a scaling that the user asks for must be the one it was fitted with. */
  public static PredictionModel read(Path file, @Nullable Scaling asked) {
    ModelFile fit = Json.read(file, ModelFile.class);
    Map<Integer, Double> gamma = new TreeMap<>();
    fit.gamma()
        .forEach(
            (qp, estimate) -> {
              Refusal.require(
                  qp.matches("\\d{1,2}") && estimate != null,
                  file
                      + ": '"
                      + qp
                      + "' under gamma is not a QP with a value; write the file again with"
                      + " 'flickerlab fit'");
              gamma.put(Integer.parseInt(qp), estimate.value());
            });
    Scaling scaling = FitSettings.scaling(fit.provenance().scaling());
    Refusal.require(
        !gamma.isEmpty()
            && GapMappings.isWhole(fit.fromGap())
            && fit.provenance().displayScale() > 0
            && fit.provenance().ratedFromSeconds() >= 0,
        file + ": is not a whole model; write it again with 'flickerlab fit'");
    Refusal.require(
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
        fit.simulated(),
        fit.fromGap());
  }

  /**
   * Rescales the model for a display with other pixels per degree. Null keeps the model's own
   * display.
   */
  public PredictionModel onDisplay(@Nullable Double pixelsPerDegree) {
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
        simulated,
        fromGap == null ? null : GapMappings.onDisplay(fromGap, scale / displayScale));
  }

  /**
   * Fills in what the user left out, and says so.
   *
   * @param measured the clip's gap in quality, measured against its reference; null without a
   *     reference
   */
  public Predict.Settings settings(
      @Nullable Double initial,
      @Nullable Integer qp,
      @Nullable QualityGap measured,
      Listener progress) {
    if (simulated) {
      progress.warning("the model was fitted on simulated ratings, and says nothing about people");
    }
    double level = requireNonNullElse(initial, DEFAULT_INITIAL);
    double gamma;
    if (measured != null && fromGap != null) {
      GapMappings.warnOutside(fromGap, measured, progress);
      GapMapping mapping = GapMappings.read(fromGap);
      level = requireNonNullElse(initial, mapping.level(measured.gap(), measured.hertz()));
      gamma = qp == null ? mapping.gamma(measured.gap(), measured.hertz()) : gammaAt(qp, progress);
    } else {
      if (initial == null) {
        progress.warning(
            "no --initial was given, so visibility starts at 50: its course means something, and"
                + " its level does not"
                + (fromGap == null ? "" : "; --reference would measure it"));
      }
      if (qp == null) {
        progress.warning("no --qp was given, so γ is that of QP " + DEFAULT_QP);
      }
      gamma = gammaAt(requireNonNullElse(qp, DEFAULT_QP), progress);
    }
    return new Predict.Settings(
        level,
        gamma,
        threshold,
        gain,
        lambda,
        scaling.name().toLowerCase(Locale.ROOT),
        measured == null ? null : measured.gap(),
        measured == null ? null : measured.hertz());
  }

  private double gammaAt(int qp, Listener progress) {
    if (qp < Collections.min(gammaByQp.keySet()) || qp > Collections.max(gammaByQp.keySet())) {
      progress.warning(
          "QP "
              + qp
              + " is outside the QPs that γ is known for, "
              + new TreeSet<>(gammaByQp.keySet())
              + ", so the nearest one's is used");
    }
    return Polyline.through(gammaByQp.entrySet(), Map.Entry::getKey, Map.Entry::getValue)
        .applyAsDouble(qp);
  }

  /** Says where an object is clearly faster than any that was rated. */
  public void warnOfSpeed(Predictor predictor, Listener progress) {
    if (fromGap != null && predictor.topSpeed() > 1.1 * fromGap.topSpeed() + 0.5) {
      progress.warning(
          String.format(
              Locale.ROOT,
              "the object reaches %.1f px/frame at 30 fps, outside the speeds up to %.1f that the"
                  + " model was fitted on",
              predictor.topSpeed(),
              fromGap.topSpeed()));
    }
  }
}
