package flickerlab.studyrunner;

import static java.util.Objects.requireNonNull;

import flickerlab.data.LagAttempt;
import flickerlab.data.PlannedTrial;
import flickerlab.data.Samples;
import flickerlab.data.Session;
import flickerlab.data.Sitting;
import flickerlab.data.Stimulus;
import flickerlab.data.Study;
import flickerlab.data.Subject;
import flickerlab.protocols.Seeds;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One session's place in the study: what is stored of it so far, and what comes next. */
final class SessionLog {
  private final Study study;
  private final SessionRequest request;
  private final List<PlannedTrial> plan;
  private @Nullable Subject subject;
  private OptionalLong id = OptionalLong.empty();
  private @Nullable Sitting unsavedSitting;
  private boolean lagMeasured;
  private int finished;

  /** Reads the study and changes nothing. */
  SessionLog(Study study, SessionRequest request) {
    this.study = study;
    this.request = request;
    subject = study.ratings().subject(request.subject()).orElse(null);
    if (subject != null && subject.isSimulated()) {
      throw new SessionException(
          "'" + request.subject() + "' is a simulated subject; choose another ID");
    }
    Session session = study.ratings().session(request.subject(), request.task()).orElse(null);
    if (session == null) {
      List<Stimulus> order =
          SessionPlan.order(
              request.stimuli(),
              study.protocol().session().trainingClips(),
              request.seed(),
              request.subject(),
              request.task());
      plan =
          IntStream.range(0, order.size())
              .mapToObj(i -> new PlannedTrial(i + 1, order.get(i)))
              .toList();
      return;
    }
    if (session.isFinished()) {
      throw new SessionException(
          "subject '"
              + request.subject()
              + "' has already finished the "
              + request.task().key()
              + " task; give a new person a new ID");
    }
    plan = study.ratings().plan(session.id());
    id = OptionalLong.of(session.id());
    lagMeasured = session.lagMillis().isPresent();
    finished = session.finishedTrials();
  }

  String subjectName() {
    return request.subject();
  }

  boolean needsDetails() {
    return subject == null;
  }

  boolean needsLag() {
    return !lagMeasured;
  }

  List<PlannedTrial> remaining() {
    return plan.subList(finished, plan.size());
  }

  /** The trials of the same sort, training or test, as this one. */
  List<PlannedTrial> peersOf(PlannedTrial trial) {
    return plan.stream().filter(other -> other.isTraining() == trial.isTraining()).toList();
  }

  Random lagRandom() {
    return Seeds.stream(request.seed(), "lag", request.subject(), request.task().key());
  }

  /**
   * Notes what this sitting runs with. It is stored along with the first thing that the subject
   * does.
   */
  void sitDown(String display, List<String> overriddenChecks) {
    unsavedSitting =
        new Sitting(study.protocol().text(), request.productVersion(), display, overriddenChecks);
  }

  void saveDetails(Subject details) {
    subject = details;
    save(sessionId -> {});
  }

  void saveLag(List<LagAttempt> attempts) {
    save(sessionId -> study.ratings().saveLag(sessionId, attempts));
    lagMeasured = true;
  }

  void saveTrial(PlannedTrial trial, Samples samples) {
    save(sessionId -> study.ratings().saveTrial(sessionId, trial.position(), samples));
    finished++;
  }

  /** Fields change only after the commit, so a failed save can simply be tried again. */
  private void save(Consumer<Long> change) {
    long[] sessionId = new long[1];
    study.transaction(
        () -> {
          sessionId[0] =
              id.orElseGet(
                  () ->
                      study
                          .ratings()
                          .begin(
                              requireNonNull(subject),
                              request.task(),
                              request.seed(),
                              plan.stream().map(PlannedTrial::stimulus).toList()));
          if (unsavedSitting != null) {
            study.ratings().addSitting(sessionId[0], unsavedSitting);
          }
          change.accept(sessionId[0]);
        });
    id = OptionalLong.of(sessionId[0]);
    unsavedSitting = null;
  }
}
