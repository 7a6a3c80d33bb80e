package flickerlab.app;

import flickerlab.data.PlannedTrial;
import flickerlab.data.Samples;
import flickerlab.data.Session;
import flickerlab.data.Stimulus;
import flickerlab.data.Subject;
import flickerlab.data.Trial;
import flickerlab.protocols.Task;
import flickerlab.studyrunner.SessionPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Makes simulated subjects' trials for a study's stimuli, without storing them. */
interface Simulator {
  /** The words that mark the panel in the database and the report. */
  String describe();

  /** One subject's whole session, in the order shown. */
  List<Trial> session(String name, long seed);

  /** A session in the subject's own order, with each trial's samples from {@code rate}. */
  default List<Trial> session(
      String name,
      long seed,
      Task task,
      OptionalDouble lagMillis,
      List<Stimulus> stimuli,
      Function<Stimulus, Samples> rate) {
    List<Stimulus> order = SessionPlan.order(stimuli, 0, seed, name, task);
    // Sessions that are not stored still need ids that tell them apart.
    Session session =
        new Session(
            name.hashCode(),
            Subject.simulated(name, describe()),
            task,
            seed,
            lagMillis,
            order.size(),
            order.size());
    List<Trial> trials = new ArrayList<>();
    order.forEach(
        stimulus ->
            trials.add(
                new Trial(
                    session, new PlannedTrial(trials.size() + 1, stimulus), rate.apply(stimulus))));
    return trials;
  }
}
