package flickerlab.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The forms that map a metric's values onto human scores, each fitted by least squares. */
public enum Curve {
  LOGISTIC4(4, "b2 + (b1 - b2) / (1 + exp(-(x - b3) / abs(b4)))"),
  /** VQEG's form. */
  LOGISTIC3(3, "b1 / (1 + exp(-b2 * (x - b3)))"),
  LOGISTIC5(5, "b1 * (1/2 - 1 / (1 + exp(b2 * (x - b3)))) + b4 * x + b5"),
  LINE(2, "b1 + b2 * x");

  private final int coefficients;
  private final String formula;

  Curve(int coefficients, String formula) {
    this.coefficients = coefficients;
    this.formula = formula;
  }

  /**
   * The curve in the metric's value x and the coefficients, spelt so that it can be pasted into a
   * program.
   */
  public String formula() {
    return formula;
  }

  /** A fitted curve, with its coefficients in order from b1. */
  public record Fitted(DoubleUnaryOperator function, List<Double> coefficients) {}

  /**
   * Fits y as a function of x. The result is empty if x is constant, or unless there are more pairs
   * than the form has coefficients.
   */
  public Optional<Fitted> fit(Pairs pairs) {
    if (pairs.size() <= coefficients || !Pairs.varies(pairs.x())) {
      return Optional.empty();
    }
    return switch (this) {
      case LOGISTIC4 ->
          Logistic.fit(pairs)
              .map(
                  curve ->
                      new Fitted(curve, List.of(curve.b1(), curve.b2(), curve.b3(), curve.b4())));
      case LOGISTIC3 ->
          Stream.of(1, -1)
              .map(direction -> fromZero(pairs, direction))
              .min(
                  Comparator.comparingDouble(
                      curve -> pairs.mapX(curve.function).rmse().orElseThrow()));
      case LOGISTIC5 -> Optional.of(withLine(pairs));
      case LINE ->
          Optional.of(Line.fit(pairs))
              .map(line -> new Fitted(line, List.of(line.intercept(), line.slope())));
    };
  }

  /** Fits {@link #LOGISTIC3}, with b2 of the sign of {@code direction}. */
  private static Fitted fromZero(Pairs pairs, int direction) {
    Sigmoid shape =
        SigmoidSearch.best(pairs.mapX(x -> direction * x), SigmoidSearch.Beside.NOTHING);
    DoubleUnaryOperator rising = x -> shape.applyAsDouble(direction * x);
    double top = slope(pairs.mapX(rising));
    return new Fitted(
        x -> top * rising.applyAsDouble(x),
        List.of(top, direction / shape.width(), direction * shape.centre()));
  }

  /**
   * Fits {@link #LOGISTIC5}. Once the sigmoid is chosen, b1 is the slope between what a line in x
   * leaves of the sigmoid and what it leaves of y.
   */
  private static Fitted withLine(Pairs pairs) {
    Sigmoid shape = SigmoidSearch.best(pairs, SigmoidSearch.Beside.LINE);
    double[] s = pairs.mapX(shape).x();
    double step = slope(new Pairs(Line.residuals(new Pairs(pairs.x(), s)), Line.residuals(pairs)));
    Line rest =
        Line.fit(
            new Pairs(
                pairs.x(),
                IntStream.range(0, s.length)
                    .mapToDouble(i -> pairs.y()[i] - step * (s[i] - 0.5))
                    .toArray()));
    return new Fitted(
        x -> step * (shape.applyAsDouble(x) - 0.5) + rest.applyAsDouble(x),
        List.of(step, 1 / shape.width(), shape.centre(), rest.slope(), rest.intercept()));
  }

  /**
   * The slope of the least-squares line through the origin, {@code Σxy / Σx²}; 0 if x is all zero.
   */
  private static double slope(Pairs pairs) {
    double squares = Arrays.stream(pairs.x()).map(x -> x * x).sum();
    return squares > 1e-20
        ? IntStream.range(0, pairs.size()).mapToDouble(i -> pairs.x()[i] * pairs.y()[i]).sum()
            / squares
        : 0;
  }
}
