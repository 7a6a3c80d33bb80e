package flickerlab.app;

import flickerlab.data.Stimulus;
import flickerlab.data.Study;
import flickerlab.data.Trial;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.Seeds;
import flickerlab.protocols.Task;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Simulated sessions of the follow task. */
final class Simulation implements Simulator {
  private final Protocol protocol;
  private final List<Stimulus> stimuli;
  private final Truth truth;
  private final double noise;
  private final Map<Stimulus, double[]> visibility;

  Simulation(Study study, Measurements measurements, Truth truth, double noise) {
    this.protocol = study.protocol();
    this.stimuli = Design.testStimuli(study);
    this.truth = truth;
    this.noise = noise;
    visibility =
        truth.visibility(
            stimuli.stream().filter(stimulus -> !stimulus.isReference()).toList(),
            measurements,
            protocol);
  }

  List<Stimulus> stimuli() {
    return stimuli;
  }

  /**
   * The γs, the threshold and the gain, as {@link Resampling} names them; null where the truth has
   * none.
   */
  Map<String, @Nullable Double> trueParameters() {
    Truth.Model model = truth instanceof Truth.Model known ? known : null;
    Map<String, @Nullable Double> parameters = new LinkedHashMap<>();
    stimuli.stream()
        .filter(stimulus -> !stimulus.isReference())
        .map(Sources::flicker)
        .sorted()
        .forEach(
            kind ->
                parameters.put(
                    Resampling.gamma(kind),
                    model == null ? null : model.gammaByQp().get(kind.poorQp())));
    parameters.put(Resampling.THRESHOLD, model == null ? null : model.threshold());
    parameters.put(Resampling.GAIN, model == null ? null : model.gain());
    return parameters;
  }

  @Override
  public String describe() {
    return truth.describe() + "; noise " + noise;
  }

  @Override
  public List<Trial> session(String name, long seed) {
    SimulatedSubject subject = new SimulatedSubject(Seeds.stream(seed, "simulated", name), noise);
    return session(
        name,
        seed,
        Task.FOLLOW,
        OptionalDouble.of(subject.lagMillis()),
        stimuli,
        stimulus ->
            subject.rate(
                visibility.getOrDefault(stimulus, new double[stimulus.source().frames()]),
                truth.floor(),
                stimulus.source(),
                protocol.session().startRating()));
  }
}
