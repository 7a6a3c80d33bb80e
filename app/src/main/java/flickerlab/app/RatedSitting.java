package flickerlab.app;

import flickerlab.data.GazeData;
import flickerlab.data.Session;
import flickerlab.data.Study;
import flickerlab.data.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A sitting in which the runner showed clips to a person, so that an eye tracker may have recorded
 * it.
 *
 * @param number within its session, from 1
 */
record RatedSitting(Session session, int number, GazeData.Watched watched, List<Trial> trials) {
  static List<RatedSitting> of(Study study, String subject) {
    List<RatedSitting> rated = new ArrayList<>();
    for (Session session : study.ratings().sessions()) {
      if (!session.subject().name().equals(subject)
          || session.subject().isSimulated()
          || Import.wasImported(study, session)) {
        continue;
      }
      List<Trial> trials = study.trials().of(other -> other.id() == session.id());
      List<GazeData.Watched> sittings = study.gaze().sittings(session.id());
      for (int i = 0; i < sittings.size(); i++) {
        Set<Long> own = sittings.get(i).trialIds();
        if (!own.isEmpty()) {
          rated.add(
              new RatedSitting(
                  session,
                  i + 1,
                  sittings.get(i),
                  trials.stream().filter(trial -> own.contains(trial.id())).toList()));
        }
      }
    }
    return rated;
  }

  double startMillis() {
    return trials.get(0).samples().startMillis();
  }
}
