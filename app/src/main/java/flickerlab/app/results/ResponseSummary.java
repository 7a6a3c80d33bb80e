package flickerlab.app.results;

import flickerlab.analysis.PairedTest;
import flickerlab.analysis.response.ApproachEstimator;
import flickerlab.analysis.response.SliderTrace;
import flickerlab.app.Fit;
import flickerlab.model.fit.FittedModel;
import flickerlab.model.fit.Flicker;
import flickerlab.pipeline.fit.FitWarnings;
import flickerlab.pipeline.fit.PanelFit;
import flickerlab.pipeline.measure.Measurements;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Describes how a panel reached its first ratings, and what the fit made of that. */
final class ResponseSummary {
  /** The traces are given every tenth of a second. */
  private static final int TICKS_BETWEEN_POINTS = 3;

  private ResponseSummary() {}

  static Fit.Response of(PanelFit fit, Measurements measurements) {
    ApproachEstimator measured = fit.panel().approach();
    double[] references = measured.referenceTrace();
    double[] approach =
        fit.response().whole().onFrames(references.length, SliderTrace.TICKS_PER_SECOND);
    Optional<PairedTest> firstMoves = measured.laterOnReferences();
    return new Fit.Response(
        fit.response().basis().name().toLowerCase(Locale.ROOT).replace('_', '-'),
        fit.panel().rated().startsAreRandom(),
        IntStream.iterate(0, tick -> tick < references.length, tick -> tick + TICKS_BETWEEN_POINTS)
            .mapToObj(
                tick ->
                    new Fit.ResponsePoint(
                        tick / SliderTrace.TICKS_PER_SECOND, references[tick], approach[tick]))
            .toList(),
        firstMoves.map(PairedTest::difference).orElse(null),
        firstMoves.map(test -> test.ci95().ends()).orElse(null),
        FitWarnings.unequalFirstMoves(fit).isPresent()
            ? uncorrectedGamma(fit, measurements)
            : List.of());
  }

  private static List<Fit.ConditionGamma> uncorrectedGamma(
      PanelFit fit, Measurements measurements) {
    FittedModel model =
        new PanelFit(fit.panel(), measurements, fit.settings().uncorrected()).model();
    return model.gamma().entrySet().stream()
        .map(
            entry -> {
              Flicker kind = entry.getKey();
              return new Fit.ConditionGamma(
                  List.of(kind.poorQp(), kind.goodQp()),
                  kind.hertz(),
                  new Fit.Estimate(
                      entry.getValue().value(),
                      null,
                      entry.getValue().isFitted(),
                      entry.getValue().reason()));
            })
        .toList();
  }
}
