package flickerlab.pipeline.simulation;

import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Samples;
import flickerlab.data.records.Session;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Subject;
import flickerlab.data.records.Trial;
import flickerlab.data.sessions.Seat;
import flickerlab.data.sessions.TrialDesign;
import flickerlab.protocols.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** A simulated subject's session, which is not stored. */
record MadeUpSession(Subject subject, Task task, long seed, OptionalDouble lagMillis) {
  /** The trials in the subject's own order, each with the samples that {@code rate} gives. */
  List<Trial> trials(
      TrialDesign design, List<Stimulus> stimuli, Function<PlannedTrial, Samples> rate) {
    List<PlannedTrial> order = design.plan(stimuli, 0, new Seat(seed, subject.name(), task));
    // Sessions that are not stored still need ids that tell them apart.
    Session session =
        new Session(
            subject.name().hashCode(), subject, task, seed, lagMillis, order.size(), order.size());
    List<Trial> trials = new ArrayList<>();
    order.forEach(planned -> trials.add(new Trial(session, planned, rate.apply(planned))));
    return trials;
  }
}
