package flickerlab.pipeline.simulation;

import flickerlab.data.Study;
import flickerlab.data.records.Samples;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Subject;
import flickerlab.data.records.Trial;
import flickerlab.data.sessions.TrialDesign;
import flickerlab.model.observer.SimulatedSubject;
import flickerlab.pipeline.bootstrap.Resampling;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.stimuli.Design;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.Seeds;
import flickerlab.protocols.Task;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Simulated sessions of the follow task. */
public final class ContinuousSimulation implements Simulator {
  private final Protocol protocol;
  private final List<Stimulus> stimuli;
  private final Truth truth;
  private final Subjects subjects;
  private final Map<Stimulus, double[]> visibility;

  private final Measurements measurements;

  public ContinuousSimulation(
      Study study, Measurements measurements, Truth truth, Subjects subjects) {
    this(Design.testStimuli(study), measurements, truth, subjects, Truth.STORED_CONTENT);
  }

  private ContinuousSimulation(
      List<Stimulus> stimuli,
      Measurements measurements,
      Truth truth,
      Subjects subjects,
      long contentSeed) {
    this.stimuli = stimuli;
    this.measurements = measurements;
    this.truth = truth;
    this.subjects = subjects;
    protocol = measurements.protocol();
    visibility =
        truth.visibility(
            stimuli.stream().filter(stimulus -> !stimulus.isReference()).toList(),
            measurements,
            contentSeed);
  }

  /**
   * The same, but with the sources' levels drawn afresh. Nobody knows those before a study, so its
   * power must not rest on one draw.
   */
  ContinuousSimulation withOtherLevels(long seed) {
    return new ContinuousSimulation(stimuli, measurements, truth, subjects, seed);
  }

  public List<Stimulus> stimuli() {
    return stimuli;
  }

  /**
   * Returns the true γs, threshold and gain under the names that {@link Resampling} gives them. The
   * values are null unless the truth is the model.
   */
  public Map<String, @Nullable Double> trueParameters() {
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
    return truth.describe() + "; " + subjects.describe();
  }

  @Override
  public List<Trial> session(String name, long seed) {
    SimulatedSubject subject =
        new SimulatedSubject(
            Seeds.stream(seed, "simulated", name), subjects.noise(), subjects.habits());
    Random starts = Seeds.stream(seed, "starts", name);
    return new MadeUpSession(
            Subject.simulated(name, describe()),
            Task.FOLLOW,
            seed,
            OptionalDouble.of(subject.lagMillis()))
        .trials(
            TrialDesign.of(protocol, List::of),
            stimuli,
            trial -> rate(subject, trial.stimulus(), protocol.session().drawStart(starts)));
  }

  private Samples rate(SimulatedSubject subject, Stimulus stimulus, double start) {
    Source source = stimulus.source();
    double[] ratings =
        subject.rate(
            visibility.getOrDefault(stimulus, new double[source.frames()]),
            truth.floor(),
            source.framesPerSecond(),
            start);
    Samples samples = Samples.onTime(source);
    System.arraycopy(ratings, 0, samples.ratings(), 0, ratings.length);
    return samples;
  }
}
