package flickerlab.app;

import flickerlab.data.PlannedTrial;
import flickerlab.data.Session;
import flickerlab.data.Stimulus;
import flickerlab.data.Study;
import flickerlab.data.Subject;
import flickerlab.data.Trial;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.Seeds;
import flickerlab.protocols.Task;
import flickerlab.studyrunner.SessionPlan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Makes simulated subjects' trials for a study's stimuli, without storing them. */
final class Simulation {
  private final Protocol protocol;
  private final List<Stimulus> stimuli;
  private final Truth truth;
  private final double noise;
  private final Map<Stimulus, double[]> visibility;

  Simulation(Study study, Measurements measurements, Truth truth, double noise) {
    this.protocol = study.protocol();
    this.stimuli =
        Design.stimuli(study).stream().filter(stimulus -> !stimulus.source().training()).toList();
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

  String describe() {
    return truth.describe() + "; noise " + noise;
  }

  /** One subject's whole session of the follow task, in the order shown. */
  List<Trial> session(String name, long seed) {
    SimulatedSubject subject = new SimulatedSubject(Seeds.stream(seed, "simulated", name), noise);
    List<Stimulus> order = SessionPlan.order(stimuli, 0, seed, name, Task.FOLLOW);
    Session session =
        new Session(
            0,
            Subject.simulated(name, describe()),
            Task.FOLLOW,
            seed,
            OptionalDouble.of(subject.lagMillis()),
            order.size(),
            order.size());
    List<Trial> trials = new ArrayList<>();
    for (Stimulus stimulus : order) {
      double[] seen = visibility.getOrDefault(stimulus, new double[stimulus.source().frames()]);
      trials.add(
          new Trial(
              session,
              new PlannedTrial(trials.size() + 1, stimulus),
              subject.rate(
                  seen,
                  truth.floor(),
                  stimulus.source().framesPerSecond(),
                  protocol.session().startRating())));
    }
    return trials;
  }
}
