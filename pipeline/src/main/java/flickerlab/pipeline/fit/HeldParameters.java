package flickerlab.pipeline.fit;

import static java.util.Objects.requireNonNull;

import flickerlab.model.fit.Holds;
import flickerlab.model.flicker.Published;
import flickerlab.model.flicker.Scaling;
import flickerlab.pipeline.Ranges;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.stimuli.Sources;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parameters that a user has asked a fit to hold, by name. */
public final class HeldParameters {
  private static final Pattern GAMMA = Pattern.compile("gamma[:_-]?(\\d{1,2})?");
  private static final String LEVEL = "level:";

  private final Map<String, OptionalDouble> asked = new LinkedHashMap<>();

  /** Asks for a parameter to be held at a value. An empty value stands for the published one. */
  public void add(String name, OptionalDouble value) {
    asked.put(name, value);
  }

  /**
   * Turns the requests into holds, and refuses any that names a QP or a stimulus that the panel did
   * not rate.
   */
  Holds resolve(ContinuousPanel panel, Scaling scaling, boolean fitLambda) {
    Refusal.require(
        !fitLambda || !asked.containsKey("lambda"),
        "--fit-lambda and --hold lambda contradict each other; give one");
    Refusal.require(
        scaling != Scaling.PAPER || !asked.containsKey("gain"),
        "--scaling paper has no gain to hold; leave one of them out");
    Holds holds = fitLambda ? Holds.DEFAULT.withLambda(OptionalDouble.empty()) : Holds.DEFAULT;
    // The names are sorted so that one QP's value, such as gamma44, overrides a plain gamma, in
    // whichever order they were given.
    for (String name : new TreeSet<>(asked.keySet())) {
      holds = hold(holds, name, requireNonNull(asked.get(name)), panel);
    }
    return holds;
  }

  private static Holds hold(Holds holds, String name, OptionalDouble value, ContinuousPanel panel) {
    String flag = "--hold " + name;
    return switch (name) {
      case "threshold" ->
          holds.withThreshold(
              Ranges.threshold(
                  flag, value.orElse(Published.THRESHOLD * panel.protocol().display().scale())));
      case "gain" -> holds.withGain(Ranges.gain(flag, value.orElse(Published.GAIN)));
      case "tau" -> holds.withTau(Ranges.within(flag, value.orElse(Published.TAU_SECONDS), 0, 2));
      case "delay" -> holds.withDelay(Ranges.within(flag, value.orElse(0), 0, 2));
      case "lambda" ->
          holds.withLambda(
              OptionalDouble.of(Ranges.within(flag, value.orElse(Published.LAMBDA), 0, 1)));
      default ->
          name.startsWith(LEVEL)
              ? holdLevel(holds, name, value, panel)
              : holdGamma(holds, name, value, panel);
    };
  }

  private static Holds holdLevel(
      Holds holds, String name, OptionalDouble value, ContinuousPanel panel) {
    String stimulus = name.substring(LEVEL.length());
    Refusal.require(
        panel.scores().stimuli().contains(stimulus) && value.isPresent(),
        "--hold "
            + name
            + ": a level needs a rated stimulus and a value, as in level:"
            + panel.stimuli().get(0).name()
            + "=40");
    return holds.withLevel(
        stimulus, Ranges.within("--hold " + name, value.orElseThrow(), -100, 100));
  }

  private static Holds holdGamma(
      Holds holds, String name, OptionalDouble value, ContinuousPanel panel) {
    Matcher gamma = GAMMA.matcher(name);
    Refusal.require(
        gamma.matches(),
        "'"
            + name
            + "' is not a parameter; --hold takes gamma, gammaQP such as gamma44, threshold, gain,"
            + " delay, tau, lambda or level:STIMULUS");
    List<Integer> rated =
        panel.stimuli().stream()
            .map(stimulus -> Sources.flicker(stimulus).poorQp())
            .distinct()
            .sorted()
            .toList();
    List<Integer> qps = gamma.group(1) == null ? rated : List.of(Integer.parseInt(gamma.group(1)));
    Refusal.require(
        rated.containsAll(qps), "--hold " + name + ": the poor QPs that were rated are " + rated);
    Holds held = holds;
    for (int qp : qps) {
      held = held.withGamma(qp, Ranges.gamma("--hold " + name, value.orElse(Published.gamma(qp))));
    }
    return held;
  }

  /** Lists the held values, under the names that {@code --hold} has for them. */
  public static Map<String, Double> describe(Holds holds) {
    Map<String, Double> held = new LinkedHashMap<>();
    holds.gammaByQp().forEach((qp, value) -> held.put("gamma" + qp, value));
    holds.threshold().ifPresent(value -> held.put("threshold", value));
    holds.gain().ifPresent(value -> held.put("gain", value));
    holds.delaySeconds().ifPresent(value -> held.put("delay", value));
    holds.tauSeconds().ifPresent(value -> held.put("tau", value));
    holds.lambda().ifPresent(value -> held.put("lambda", value));
    holds.levels().forEach((stimulus, value) -> held.put(LEVEL + stimulus, value));
    return held;
  }
}
