package flickerlab.pipeline.simulation;

import flickerlab.data.Ratings;
import flickerlab.data.Study;
import flickerlab.data.records.LagAttempt;
import flickerlab.data.records.Session;
import flickerlab.data.records.Sitting;
import flickerlab.data.records.Subject;
import flickerlab.data.records.Trial;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Meter;
import flickerlab.pipeline.Version;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The simulated subjects that a study holds. They all share one truth, one level of noise and the
 * same habits.
 */
public record SimulatedPanel(Study study, Listener progress) {
  public int size() {
    return (int) study.ratings().subjects().stream().filter(Subject::isSimulated).count();
  }

  /**
   * Adds all of the subjects or none. Earlier simulated subjects are removed if they have another
   * truth, noise or habits, or if {@code replace} is set.
   */
  public void add(Simulator simulation, int subjects, long seed, boolean replace) {
    study.transaction(() -> addAll(simulation, subjects, seed, replace));
  }

  private void addAll(Simulator simulation, int subjects, long seed, boolean replace) {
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
    Meter meter = new Meter(progress, "Simulating", subjects);
    Stream.iterate(1, number -> number + 1)
        .map(number -> String.format(Locale.ROOT, "sim-%03d", number))
        .filter(name -> !taken.contains(name))
        .limit(subjects)
        .forEach(
            name -> {
              store(simulation.session(name, seed));
              meter.advance(1);
            });
    meter.finish();
  }

  private void store(List<Trial> trials) {
    Ratings ratings = study.ratings();
    Session session = trials.get(0).session();
    long id =
        ratings.begin(
            session.subject(),
            session.task(),
            session.seed(),
            trials.stream().map(Trial::planned).toList());
    ratings.addSitting(id, Sitting.simulated(study.protocol().text(), Version.current()));
    if (session.lagMillis().isPresent()) {
      ratings.saveLag(
          id, List.of(new LagAttempt(true, LagAttempt.Outcome.VALID, session.lagMillis())));
    }
    trials.forEach(trial -> study.trials().save(id, trial.attempt(), trial.samples()));
  }
}
