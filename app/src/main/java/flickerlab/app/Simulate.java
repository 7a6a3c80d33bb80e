package flickerlab.app;

import flickerlab.data.LagAttempt;
import flickerlab.data.Ratings;
import flickerlab.data.Session;
import flickerlab.data.Sitting;
import flickerlab.data.Study;
import flickerlab.data.Subject;
import flickerlab.data.Trial;
import flickerlab.model.flicker.Published;
import flickerlab.protocols.Protocol;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Adds simulated subjects, for rehearsal and for testing the fit. They join a simulated panel with
 * the same truth and noise, and replace any other, since a mix of two truths means nothing.
 */
public final class Simulate extends Step<Simulate, Simulate.Result> {
  /** The panel after this run. */
  public record Result(boolean simulated, int added, int subjects, String settings)
      implements Tabular {
    @Override
    public String asText() {
      return "Added "
          + added
          + " simulated subject(s), making "
          + subjects
          + " ("
          + settings
          + ").\nThey are for rehearsal, and say nothing about people.\n";
    }
  }

  private final Path folder;
  private final Map<Integer, Double> gamma = new TreeMap<>();
  private int subjects = 43;
  private boolean fromModel;
  private OptionalDouble threshold = OptionalDouble.empty();
  private OptionalDouble gain = OptionalDouble.empty();
  private double noise = 1;
  private OptionalLong seed = OptionalLong.empty();
  private boolean replace;

  public Simulate(Path study) {
    folder = study;
  }

  /** The default is 43, as in the paper. */
  public Simulate subjects(int count) {
    require(count >= 1 && count <= 10_000, "--subjects must be from 1 to 10000");
    return with(() -> subjects = count);
  }

  /** {@code independent}, the default, or {@code model}. */
  public Simulate truth(String name) {
    require(
        name.equals("independent") || name.equals("model"),
        "'" + name + "' is not a truth; use independent or model");
    return with(() -> fromModel = name.equals("model"));
  }

  /** The true γ at a poor QP; the default is the published one. */
  public Simulate gamma(int qp, double value) {
    return with(() -> gamma.put(qp, Ranges.gamma(value)));
  }

  /** The true threshold, in pixels per 1/30 s; the default is the published one. */
  public Simulate threshold(double value) {
    return with(() -> threshold = OptionalDouble.of(Ranges.threshold(value)));
  }

  public Simulate gain(double value) {
    return with(() -> gain = OptionalDouble.of(Ranges.gain(value)));
  }

  /** Multiplies the subjects' bias, gain spread, noise and spread of inertia. The default is 1. */
  public Simulate noise(double value) {
    return with(() -> noise = Ranges.within("--noise", value, 0, 100));
  }

  /** In place of the protocol's seed. */
  public Simulate seed(long value) {
    return with(() -> seed = OptionalLong.of(value));
  }

  /** Removes the earlier simulated subjects first, whatever their truth. */
  public Simulate replace(boolean value) {
    return with(() -> replace = value);
  }

  @Override
  Result execute() {
    try (Study study = Study.openToChange(folder)) {
      Simulation simulation =
          new Simulation(
              study, new Measurements(study, threads, progress), truth(study.protocol()), noise);
      progress.working("Simulating " + subjects + " subject(s)");
      study.transaction(() -> add(study, simulation));
      return new Result(
          true,
          subjects,
          (int) study.ratings().subjects().stream().filter(Subject::isSimulated).count(),
          simulation.describe());
    }
  }

  private Truth truth(Protocol protocol) {
    if (!fromModel) {
      require(
          gamma.isEmpty() && threshold.isEmpty() && gain.isEmpty(),
          "--gamma, --threshold and --gain need --truth model");
      return new Truth.Independent();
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

  private void add(Study study, Simulation simulation) {
    Ratings ratings = study.ratings();
    List<Subject> earlier = ratings.subjects().stream().filter(Subject::isSimulated).toList();
    if (!earlier.isEmpty()
        && (replace || !simulation.describe().equals(earlier.get(0).simulation()))) {
      progress.warning(
          "the earlier simulated panel of "
              + earlier.size()
              + " ("
              + earlier.get(0).simulation()
              + ") is replaced");
      ratings.removeSimulated();
    }
    Set<String> taken = ratings.subjects().stream().map(Subject::name).collect(Collectors.toSet());
    Stream.iterate(1, number -> number + 1)
        .map(number -> String.format(Locale.ROOT, "sim-%03d", number))
        .filter(name -> !taken.contains(name))
        .limit(subjects)
        .forEach(
            name -> store(study, simulation.session(name, seed.orElse(study.protocol().seed()))));
  }

  private static void store(Study study, List<Trial> trials) {
    Ratings ratings = study.ratings();
    Session session = trials.get(0).session();
    long id =
        ratings.begin(
            session.subject(),
            session.task(),
            session.seed(),
            trials.stream().map(Trial::stimulus).toList());
    ratings.addSitting(
        id, new Sitting(study.protocol().text(), Product.version(), "simulated", List.of()));
    ratings.saveLag(
        id, List.of(new LagAttempt(true, LagAttempt.Outcome.VALID, session.lagMillis())));
    trials.forEach(trial -> ratings.saveTrial(id, trial.planned().position(), trial.samples()));
  }
}
