package flickerlab.model.fit;

import flickerlab.model.flicker.Published;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * The parameters that a fit must keep at given values. Those that are absent are fitted.
 *
 * @param gammaByQp the held γ of each poor QP, which applies at every frequency
 * @param levels the held initial visibilities, by the stimulus's name
 */
public record Holds(
    Map<Integer, Double> gammaByQp,
    Map<String, Double> levels,
    OptionalDouble threshold,
    OptionalDouble gain,
    OptionalDouble delaySeconds,
    OptionalDouble tauSeconds,
    OptionalDouble lambda) {

  /** By default only λ is held, at the paper's value. */
  public static final Holds DEFAULT =
      new Holds(
          Map.of(),
          Map.of(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.of(Published.LAMBDA));

  public Holds withGamma(int qp, double value) {
    Map<Integer, Double> held = new TreeMap<>(gammaByQp);
    held.put(qp, value);
    return new Holds(held, levels, threshold, gain, delaySeconds, tauSeconds, lambda);
  }

  public Holds withLevel(String stimulus, double value) {
    Map<String, Double> held = new TreeMap<>(levels);
    held.put(stimulus, value);
    return new Holds(gammaByQp, held, threshold, gain, delaySeconds, tauSeconds, lambda);
  }

  public Holds withThreshold(double value) {
    return new Holds(
        gammaByQp, levels, OptionalDouble.of(value), gain, delaySeconds, tauSeconds, lambda);
  }

  public Holds withGain(double value) {
    return new Holds(
        gammaByQp, levels, threshold, OptionalDouble.of(value), delaySeconds, tauSeconds, lambda);
  }

  public Holds withTau(double seconds) {
    return new Holds(
        gammaByQp, levels, threshold, gain, delaySeconds, OptionalDouble.of(seconds), lambda);
  }

  public Holds withDelay(double seconds) {
    return new Holds(
        gammaByQp, levels, threshold, gain, OptionalDouble.of(seconds), tauSeconds, lambda);
  }

  /** Holds λ at a value, or has it fitted if the value is empty. */
  public Holds withLambda(OptionalDouble value) {
    return new Holds(gammaByQp, levels, threshold, gain, delaySeconds, tauSeconds, value);
  }
}
