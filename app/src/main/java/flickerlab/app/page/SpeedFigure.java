package flickerlab.app.page;

import flickerlab.analysis.effects.Claim;
import flickerlab.analysis.effects.Effect;
import flickerlab.model.fit.Flicker;
import flickerlab.pipeline.effects.FlickerEffects;
import flickerlab.pipeline.effects.SpeedSlopes;
import flickerlab.report.figures.EffectFigures;
import flickerlab.report.figures.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The figure of visibility against speed, for each QP of the ladder. */
final class SpeedFigure {
  private SpeedFigure() {}

  /** It is empty where no object's speed varies. */
  static Optional<Figure> of(FlickerEffects effects) {
    List<EffectFigures.SpeedCurve> curves = new ArrayList<>();
    for (Flicker kind : effects.ladder()) {
      effects
          .slopes()
          .slopeOf(kind)
          .ifPresent(slope -> curves.add(0, curve(kind, effects.slopes().curve(kind), slope)));
    }
    return curves.isEmpty() ? Optional.empty() : Optional.of(EffectFigures.speed(curves));
  }

  private static EffectFigures.SpeedCurve curve(
      Flicker kind, List<SpeedSlopes.Point> points, Effect slope) {
    return new EffectFigures.SpeedCurve(
        points.stream().mapToDouble(SpeedSlopes.Point::speed).toArray(),
        points.stream().mapToDouble(SpeedSlopes.Point::visibility).toArray(),
        points.stream()
            .mapToDouble(point -> point.ci95().map(ends -> ends.width() / 2).orElse(Double.NaN))
            .toArray(),
        new EffectFigures.Row(
            "QP " + kind.poorQp(),
            slope.estimate(),
            slope.onTheseClips().flatMap(Claim::ci95).orElse(null),
            slope.onOtherFootage().flatMap(Claim::ci95).orElse(null)));
  }
}
