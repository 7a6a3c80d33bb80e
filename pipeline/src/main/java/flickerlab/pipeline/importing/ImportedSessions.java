package flickerlab.pipeline.importing;

import flickerlab.data.Ratings;
import flickerlab.data.Study;
import flickerlab.data.records.Attempt;
import flickerlab.data.records.LagAttempt;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Sitting;
import flickerlab.data.records.Subject;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.SubjectIds;
import flickerlab.pipeline.Version;
import flickerlab.protocols.Task;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Stores the trials that a file gives, as one session of a task for each of its subjects. */
public record ImportedSessions(Study study, Task task, Path file) {
  /** Stores all of them or none, and returns the number of subjects. */
  public int store(List<GivenTrial> all) {

    Map<String, List<GivenTrial>> bySubject =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    GivenTrial::subject, LinkedHashMap::new, Collectors.toList()));
    study.transaction(() -> bySubject.forEach(this::storeSession));
    return bySubject.size();
  }

  private void storeSession(String name, List<GivenTrial> trials) {
    SubjectIds.requireValid(file + ": a subject", name);
    Ratings ratings = study.ratings();
    Refusal.require(
        ratings.session(name, task).isEmpty()
            && !ratings.wasErased(name)
            && ratings.subject(name).filter(Subject::isSimulated).isEmpty(),
        file + ": the ID " + name + " is taken in this study; give a new person a new ID");
    DoubleSummaryStatistics lags =
        trials.stream().flatMapToDouble(trial -> trial.lagMillis().stream()).summaryStatistics();
    Refusal.require(
        lags.getMax() - lags.getMin() < 40,
        file + ": subject " + name + " has several lags, and a session has one; give their mean");
    long id =
        ratings.begin(
            new Subject(name, "", "", "", true, null),
            task,
            0,
            PlannedTrial.numbered(trials.stream().map(GivenTrial::shown).toList()));
    ratings.addSitting(id, Sitting.imported(study.protocol().text(), Version.current()));
    if (lags.getCount() > 0) {
      ratings.saveLag(
          id,
          List.of(
              new LagAttempt(
                  true, LagAttempt.Outcome.VALID, OptionalDouble.of(lags.getAverage()))));
    }
    IntStream.range(0, trials.size())
        .forEach(
            i -> study.trials().save(id, new Attempt(i + 1, i + 1, null), trials.get(i).samples()));
  }
}
