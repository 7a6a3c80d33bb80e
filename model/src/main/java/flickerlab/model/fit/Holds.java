package flickerlab.model.fit;

import flickerlab.model.flicker.Published;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The parameters that a fit must keep at given values. The rest are fitted.
 *
 * @param gammaByQp held at every frequency
 */
public record Holds(
    Map<Integer, Double> gammaByQp,
    OptionalDouble threshold,
    OptionalDouble gain,
    OptionalDouble tauSeconds,
    double lambda) {
  public static final Holds NONE =
      new Holds(
          Map.of(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          Published.LAMBDA);

  public Holds withGain(double value) {
    return new Holds(gammaByQp, threshold, OptionalDouble.of(value), tauSeconds, lambda);
  }

  Holds withTau(double seconds) {
    return new Holds(gammaByQp, threshold, gain, OptionalDouble.of(seconds), lambda);
  }
}
