package flickerlab.studyrunner.session;

import static java.util.Objects.requireNonNull;

import flickerlab.data.Study;
import flickerlab.data.records.Attempt;
import flickerlab.data.records.DisplayTiming;
import flickerlab.data.records.GazeDot;
import flickerlab.data.records.Interruption;
import flickerlab.data.records.LagAttempt;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Samples;
import flickerlab.data.records.Session;
import flickerlab.data.records.Sitting;
import flickerlab.data.records.Subject;
import flickerlab.data.sessions.Seat;
import flickerlab.data.sessions.TrialDesign;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.Task;
import flickerlab.studyrunner.checks.SessionException;
import flickerlab.video.Size;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One session's place in the study: what is stored of it so far, and what comes next. */
public final class SessionLog {
  /** A trial's number among those of its sort, training or test. */
  record Place(int number, int total) {}

  private final Study study;
  private final SessionRequest request;
  private final List<PlannedTrial> plan;
  private final List<Attempt> attempts = new ArrayList<>();
  private @Nullable Size screen;
  private @Nullable Subject subject;
  private OptionalLong id = OptionalLong.empty();
  private @Nullable Sitting unsavedSitting;
  private boolean lagMeasured;

  /** Reads the study and changes nothing. */
  public SessionLog(Study study, SessionRequest request) {
    this.study = study;
    this.request = request;
    subject = study.ratings().subject(request.subject()).orElse(null);
    if (subject != null && subject.isSimulated()) {
      throw new SessionException(
          "'" + request.subject() + "' is a simulated subject; choose another ID");
    }
    if (study.ratings().wasErased(request.subject())) {
      throw new SessionException(
          "subject '" + request.subject() + "' was erased; give a new person a new ID");
    }
    Session session = study.ratings().session(request.subject(), request.task()).orElse(null);
    if (session == null) {
      plan =
          TrialDesign.of(study.protocol(), () -> study.ratings().plans(request.task(), false))
              .plan(request.stimuli(), study.protocol().session().trainingClips(), seat());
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
    attempts.addAll(study.trials().attempts(session.id()));
  }

  String subjectName() {
    return request.subject();
  }

  Task task() {
    return request.task();
  }

  /** Returns the screen's size in pixels. It may be called only after {@link #sitDown}. */
  Size screen() {
    return requireNonNull(screen);
  }

  boolean needsDetails() {
    return subject == null;
  }

  boolean hasLag() {
    return lagMeasured;
  }

  public List<PlannedTrial> plan() {
    return plan;
  }

  /** How many trials have been finished, repeats included. */
  int shown() {
    return attempts.size();
  }

  /**
   * Returns the trials still to show: first any that the experimenter wants redone, then the rest
   * of the plan, then those that were badly timed.
   */
  List<PlannedTrial> remaining() {
    Map<Integer, Attempt> latest = new HashMap<>();
    attempts.forEach(attempt -> latest.put(attempt.position(), attempt));
    Function<Attempt.Repeat, Stream<PlannedTrial>> waiting =
        reason ->
            attempts.stream()
                .filter(
                    attempt ->
                        attempt.repeat() == reason
                            && attempt.equals(latest.get(attempt.position())))
                .map(this::planned);
    return Stream.of(
            waiting.apply(Attempt.Repeat.REDO),
            plan.stream().filter(trial -> !latest.containsKey(trial.position())),
            waiting.apply(Attempt.Repeat.TIMING))
        .flatMap(trials -> trials)
        .toList();
  }

  private PlannedTrial planned(Attempt attempt) {
    return plan.get(attempt.position() - 1);
  }

  Place placeOfNext() {
    List<PlannedTrial> remaining = remaining();
    Predicate<PlannedTrial> sameSort = trial -> trial.isTraining() == remaining.get(0).isTraining();
    int done = (int) attempts.stream().map(this::planned).filter(sameSort).count();
    return new Place(done + 1, done + (int) remaining.stream().filter(sameSort).count());
  }

  private Seat seat() {
    return new Seat(request.seed(), request.subject(), request.task());
  }

  Random random(String purpose) {
    return seat().random(purpose);
  }

  /**
   * Notes what this sitting runs with. It is stored along with the first thing that the subject
   * does.
   */
  public void sitDown(
      String display, Size pixels, List<String> overriddenChecks, DisplayTiming timing) {
    screen = pixels;
    unsavedSitting =
        new Sitting(
            study.protocol().text(),
            request.productVersion(),
            display,
            pixels.width(),
            pixels.height(),
            overriddenChecks,
            timing);
  }

  void saveDetails(Subject details) {
    subject = details;
    save(sessionId -> {});
  }

  void saveLag(List<LagAttempt> measured) {
    save(sessionId -> study.ratings().saveLag(sessionId, measured));
    lagMeasured = true;
  }

  void saveGazeCheck(List<GazeDot> dots) {
    save(sessionId -> study.gaze().saveCheck(sessionId, dots));
  }

  /** Stores a trial, and queues it again if the experimenter asked or it was badly timed. */
  void saveTrial(PlannedTrial trial, Samples samples, boolean redo) {
    Protocol.Timing limits = study.protocol().timing();
    long repeats =
        attempts.stream()
            .filter(
                earlier ->
                    earlier.position() == trial.position()
                        && earlier.repeat() == Attempt.Repeat.TIMING)
            .count();
    Attempt.Repeat repeat =
        !trial.isTraining() && samples.isBadlyTimed(limits) && repeats < limits.maxRepeats()
            ? Attempt.Repeat.TIMING
            : null;
    Attempt attempt =
        new Attempt(attempts.size() + 1, trial.position(), redo ? Attempt.Repeat.REDO : repeat);
    save(sessionId -> study.trials().save(sessionId, attempt, samples));
    attempts.add(attempt);
  }

  void saveInterruption(Interruption interruption) {
    save(sessionId -> study.trials().save(sessionId, interruption));
  }

  boolean canRedo() {
    return !attempts.isEmpty();
  }

  /** Queues the last finished trial again. Its first attempt stays. */
  void askToRedo() {
    Attempt last = attempts.get(attempts.size() - 1);
    save(sessionId -> study.trials().askToRedo(sessionId, last.number()));
    attempts.set(
        attempts.size() - 1, new Attempt(last.number(), last.position(), Attempt.Repeat.REDO));
  }

  /**
   * Commits a change, together with the session and the sitting if those are not yet stored. Fields
   * change only after the commit, so a failed save can simply be tried again.
   */
  private void save(Consumer<Long> change) {
    long[] sessionId = new long[1];
    study.transaction(
        () -> {
          sessionId[0] =
              id.orElseGet(
                  () ->
                      study
                          .ratings()
                          .begin(requireNonNull(subject), request.task(), request.seed(), plan));
          if (unsavedSitting != null) {
            study.ratings().addSitting(sessionId[0], unsavedSitting);
          }
          change.accept(sessionId[0]);
        });
    id = OptionalLong.of(sessionId[0]);
    unsavedSitting = null;
  }
}
