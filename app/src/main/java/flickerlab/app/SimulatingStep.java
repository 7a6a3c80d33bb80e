package flickerlab.app;

import flickerlab.data.Study;
import flickerlab.model.flicker.Published;
import flickerlab.pipeline.Ranges;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.ratingmethods.MethodRatings;
import flickerlab.pipeline.simulation.ContinuousSimulation;
import flickerlab.pipeline.simulation.Simulator;
import flickerlab.pipeline.simulation.Subjects;
import flickerlab.pipeline.simulation.Truth;
import flickerlab.pipeline.stimuli.Design;
import flickerlab.protocols.Protocol;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;

/** A step that makes simulated subjects for a study's stimuli. */
public abstract class SimulatingStep<S extends SimulatingStep<S, R>, R extends StepResult>
    extends Step<S, R> {
  final Path folder;
  int subjects = 43;
  private final Map<Integer, Double> gamma = new TreeMap<>();

  /** It is empty for the model, whose parameters are below. */
  private Optional<Truth> formula;

  private OptionalDouble threshold = OptionalDouble.empty();
  private OptionalDouble gain = OptionalDouble.empty();
  private Subjects kind = Subjects.LIKE_PEOPLE;
  private boolean habitsAreGiven;
  private OptionalLong seed = OptionalLong.empty();

  SimulatingStep(Path study, boolean fromModel) {
    folder = study;
    formula = fromModel ? Optional.empty() : Optional.of(Truth.INDEPENDENT);
  }

  /** Sets the number of subjects. The default is 43, as in the paper. */
  public S subjects(int count) {
    require(count >= 1 && count <= 10_000, "--subjects must be from 1 to 10000");
    return with(() -> subjects = count);
  }

  /**
   * Chooses what the subjects see: {@code model} for the flicker model itself; {@code sigmoid}
   * (also called {@code independent}), {@code linear} or {@code logarithmic} for a plain function
   * of speed; or {@code constant}.
   */
  public S truth(String name) {
    return with(() -> formula = Truth.named(name));
  }

  /**
   * Chooses how the subjects move a slider: {@code all}, the default, for subjects like people;
   * {@code none} for tidy ones; or some of {@code approach}, {@code delay}, {@code steps} and
   * {@code spread}.
   */
  public S habits(List<String> names) {
    return with(
        () -> {
          kind = kind.withHabits(names);
          habitsAreGiven = true;
        });
  }

  /** The true γ at a poor QP; the default is the published one. */
  public S gamma(int qp, double value) {
    return with(() -> gamma.put(qp, Ranges.gamma("--gamma", value)));
  }

  /** The true threshold, in pixels per 1/30 s; the default is the published one. */
  public S threshold(double value) {
    return with(() -> threshold = OptionalDouble.of(Ranges.threshold("--threshold", value)));
  }

  public S gain(double value) {
    return with(() -> gain = OptionalDouble.of(Ranges.gain("--gain", value)));
  }

  /** Multiplies the subjects' bias, gain spread, noise and spread of inertia. The default is 1. */
  public S noise(double value) {
    return with(() -> kind = kind.withNoise(Ranges.within("--noise", value, 0, 100)));
  }

  /** Sets the simulation's seed, in place of the protocol's. */
  public S seed(long value) {
    return with(() -> seed = OptionalLong.of(value));
  }

  long chosenSeed(Study study) {
    return seed.orElse(study.protocol().seed());
  }

  /** Simulates ratings by the study's own method. */
  Simulator simulator(Study study, Measurements measurements) {
    Refusal.require(
        !habitsAreGiven || study.protocol().method().obstacleToFlickerModel().isEmpty(),
        folder,
        "its subjects vote, and move no slider during a clip; leave --habits out");
    return MethodRatings.of(study.protocol().method())
        .simulator(study, measurements, chosenTruth(study.protocol()), kind);
  }

  ContinuousSimulation simulation(Study study, Measurements measurements) {
    Design.requireFlickerModel(study);
    return new ContinuousSimulation(study, measurements, chosenTruth(study.protocol()), kind);
  }

  private Truth chosenTruth(Protocol protocol) {
    if (formula.isPresent()) {
      require(
          gamma.isEmpty() && threshold.isEmpty() && gain.isEmpty(),
          "--gamma, --threshold and --gain need --truth model");
      return formula.get();
    }
    SortedMap<Integer, Double> byQp = new TreeMap<>();
    protocol
        .conditions()
        .forEach(
            condition ->
                byQp.put(
                    condition.poorQp(),
                    gamma.getOrDefault(condition.poorQp(), Published.gamma(condition.poorQp()))));
    gamma
        .keySet()
        .forEach(
            qp ->
                require(
                    byQp.containsKey(qp),
                    "--gamma " + qp + ": the protocol's poor QPs are " + byQp.keySet()));
    return new Truth.Model(
        byQp,
        threshold.orElse(Published.THRESHOLD * protocol.display().scale()),
        gain.orElse(Published.GAIN));
  }
}
