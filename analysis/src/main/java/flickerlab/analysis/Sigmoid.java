package flickerlab.analysis;

import java.util.function.DoubleUnaryOperator;

/** {@code 1 / (1 + exp(−(x − centre) / width))}. */
record Sigmoid(double centre, double width) implements DoubleUnaryOperator {
  @Override
  public double applyAsDouble(double x) {
    return 1 / (1 + Math.exp((centre - x) / width));
  }
}
