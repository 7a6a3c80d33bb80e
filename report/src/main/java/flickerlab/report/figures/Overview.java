package flickerlab.report.figures;

import flickerlab.analysis.Interval;
import flickerlab.analysis.Pairs;
import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The figure of the report's first screen, which has a panel for the fit, for the prediction and
 * for the rivals.
 *
 * @param trueThreshold the threshold of a panel that was simulated from the model
 * @param speedRule the rule's share by speed, where it is shown in place of a model that the data
 *     do not need
 */
public record Overview(
    ThresholdProfile profile,
    OptionalDouble trueThreshold,
    Optional<Pairs> speedRule,
    List<SourceResults> sources,
    List<Claim> claims) {
  /**
   * The model's error less a rival's, under one claim.
   *
   * @param settled whether one of the two has been shown to be better
   */
  public record Claim(String label, double difference, @Nullable Interval ci95, boolean settled) {}

  public Figure figure() {
    Legend thresholds =
        new Legend()
            .add(profile.fitted() ? "fitted" : "used (not fitted)", Palette.series(0), Plot.SOLID)
            .add("published", Plot.THRESHOLD, Plot.DASHED);
    Plot valley = profile.plot("Error of the fit");
    trueThreshold.ifPresent(
        truth -> {
          valley.mark(truth, Palette.INK, Plot.DOTTED);
          thresholds.add("truth", Palette.INK, Plot.DOTTED);
        });
    SourceResults shown = typicalSource();
    Legend traces = new Legend();
    Plot predictions = new ScoreFigures(sources, false).predictions(shown, traces).fitY();
    return new Figure(
            "overview",
            "The answers at a glance",
            (speedRule.isPresent()
                    ? "Left: the plain speed rule, which the model has not been shown to beat."
                    : "Left: one deep valley means that the scores fix the threshold.")
                + " Middle: mean scores"
                + " with their 95% bands, and in bold their prediction from the other sources, for"
                + " the source with the median error. Right: the model's RMSE less a rival's, with"
                + " 95% intervals.")
        .key(
            speedRule.isPresent() ? FigurePanel.EMPTY : thresholds,
            traces,
            new Legend()
                .add("settled", Palette.series(0), Plot.SOLID)
                .add("not settled", Palette.INK, Plot.SOLID))
        .row(
            205,
            List.of(
                speedRule
                    .map(shares -> FitFigures.speedRulePlot("The speed rule", shares))
                    .orElse(valley),
                predictions,
                differences()));
  }

  /** Showing the source that is predicted best would flatter the model. */
  private SourceResults typicalSource() {
    return sources.stream()
        .sorted(
            Comparator.comparingDouble(
                source ->
                    Pairs.joined(
                            source.traces().stream()
                                .map(trace -> Pairs.complete(trace.predicted(), trace.score()))
                                .toList())
                        .rmse()
                        .orElse(Double.POSITIVE_INFINITY)))
        .toList()
        .get(sources.size() / 2);
  }

  private Plot differences() {
    Plot plot =
        Plot.byRow(
                "The model against", "RMSE difference", claims.stream().map(Claim::label).toList())
            .mark(0);
    for (int row = 0; row < claims.size(); row++) {
      Claim claim = claims.get(row);
      Color colour = claim.settled ? Palette.series(0) : Palette.INK;
      plot.dotsInRow(row, 4, colour, claim.difference);
      if (claim.ci95 != null) {
        plot.spanInRow(row, claim.ci95.low(), claim.ci95.high(), colour);
      }
    }
    return plot;
  }
}
