package flickerlab.data.merge;

import static java.util.Objects.requireNonNullElse;

import flickerlab.data.SessionCopier;
import flickerlab.data.Study;
import flickerlab.data.files.DataException;
import flickerlab.data.records.Session;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Subject;
import flickerlab.messages.Action;
import flickerlab.messages.Input;
import flickerlab.messages.Message;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** Brings the people's sessions of another copy into a study. The other copy is only read. */
public final class StudyMerge {
  /** What one session gained: whether it is new here, and how many trials were added. */
  public record Gain(boolean isNew, int trials) {}

  /** What must be the same of two stimuli for their ratings to be pooled. */
  private record Pictures(
      String source,
      String treatment,
      String pixelsSha256,
      double framesPerSecond,
      boolean training) {
    static Pictures of(Stimulus stimulus) {
      return new Pictures(
          stimulus.source().name(),
          stimulus.treatment(),
          stimulus.pixelsSha256(),
          stimulus.source().framesPerSecond(),
          stimulus.source().training());
    }
  }

  private final Study study;
  private final Study other;
  private final Map<String, String> renames;
  private final Consumer<Message> warnings;
  private final SessionCopier copier;
  private final CorrectionMerge corrections;

  /** {@code renames} gives some of the other copy's subjects a new ID here. */
  public StudyMerge(
      Study study, Study other, Map<String, String> renames, Consumer<Message> warnings) {
    this.study = study;
    this.other = other;
    this.renames = renames;
    this.warnings = warnings;
    copier = new SessionCopier(study, other);
    corrections = new CorrectionMerge(study, other, warnings);
  }

  /**
   * Adds every session or none. {@code lastCheck} sees the merged study, and can still refuse it.
   */
  public List<Gain> run(Runnable lastCheck) {
    require(
        study.protocol().method().equals(other.protocol().method()),
        other.folder(),
        ": has another method of rating than ",
        study.folder(),
        ", so it is not a copy of this study");
    for (String id : renames.keySet()) {
      require(
          other.ratings().subject(id).isPresent(),
          other.folder(),
          ": has no subject '" + id + "' to rename");
    }
    List<Gain> gains = new ArrayList<>();
    other.snapshot(
        () ->
            study.transaction(
                () -> {
                  corrections.followRenamings();
                  for (Session theirs : other.ratings().sessions()) {
                    idHere(theirs.subject()).ifPresent(id -> gains.add(merge(theirs, id)));
                  }
                  corrections.copyRecords();
                  lastCheck.run();
                }));
    warnOfDifferences();
    return gains;
  }

  /**
   * Returns the ID that one of the other copy's subjects has in this study, or empty for a
   * simulated or erased subject, who is not brought in. A subject whom an earlier merge renamed
   * keeps that ID.
   */
  private Optional<String> idHere(Subject theirs) {

    List<Session> sessions =
        other.ratings().sessions().stream()
            .filter(session -> session.subject().equals(theirs))
            .toList();
    String asked = renames.get(theirs.name());
    String id =
        corrections.idsHere().getOrDefault(theirs.name(), requireNonNullElse(asked, theirs.name()));
    require(
        asked == null || asked.equals(id),
        other.folder(),
        ": its subject " + theirs.name() + " is already here as " + id + "; leave that ",
        Input.RENAME,
        " out");
    if (sessions.stream().anyMatch(copier::wasErased)) {
      warnings.accept(
          Message.of(
              "subject " + theirs.name() + " of ",
              other.folder(),
              " was erased here, and is not brought back; erase them there too"));
      return Optional.empty();
    }
    if (study.ratings().wasErased(id)) {
      warnings.accept(
          Message.of(
              "a subject " + id + " was erased here, so the one in ",
              other.folder(),
              " is not brought in; erase them there too, or if that is another person, ",
              Input.RENAME.give()));
      return Optional.empty();
    }
    return theirs.isSimulated() ? Optional.empty() : Optional.of(id);
  }

  private Gain merge(Session theirs, String id) {

    OptionalLong known = copier.counterpart(theirs);
    long ours = known.orElseGet(() -> begin(theirs, id));
    require(
        !copier.hasDiverged(ours, theirs),
        other.folder(),
        ": subject "
            + theirs.subject().name()
            + "'s "
            + theirs.task().key()
            + " session was resumed both there and here, so the two cannot be joined; export both,"
            + " then erase one in a copy");
    copier.adopt(ours, theirs);
    if (copier.hasOtherGaze(theirs)) {
      warnings.accept(
          Message.of(
              "subject " + id + " has gaze from another file or offset in ",
              other.folder(),
              "; that here is kept, and ",
              Action.REPLACE_GAZE,
              " changes it"));
    }
    return new Gain(known.isEmpty(), copier.catchUp(ours, theirs));
  }

  private long begin(Session theirs, String id) {
    Subject there = theirs.subject();
    Subject subject =
        new Subject(
            id, there.ageBand(), there.acuity(), there.colourVision(), there.consented(), null);
    Optional<Subject> namesake = study.ratings().subject(subject.name());
    require(
        study.ratings().session(subject.name(), theirs.task()).isEmpty()
            && namesake.filter(Subject::isSimulated).isEmpty()
            && !isSomeoneElse(id, there),
        other.folder(),
        ": its subject "
            + there.name()
            + " has another session than "
            + subject.name()
            + " here; if they are two people, ",
        Input.RENAME.give(there.name() + "=NEW"));
    if (namesake.filter(here -> !here.equals(subject)).isPresent()) {
      warnings.accept(
          Message.of(
              "subject "
                  + subject.name()
                  + " gave other details there than here, and is taken for the same person; those"
                  + " given here are kept"));
    }
    Collection<Stimulus> here = study.clips().stimuli().values();
    return study
        .ratings()
        .begin(
            subject,
            theirs.task(),
            theirs.seed(),
            other.ratings().plan(theirs.id()).stream()
                .map(trial -> trial.with(clip -> same(clip, here)))
                .toList());
  }

  /** Whether the person with an ID here is known to be another of the other copy's subjects. */
  private boolean isSomeoneElse(String id, Subject there) {
    return corrections.idsHere().entrySet().stream()
        .anyMatch(known -> known.getValue().equals(id) && !known.getKey().equals(there.name()));
  }

  /**
   * Finds this study's stimulus that matches one of the other copy's, or refuses. Ratings can be
   * pooled only if the very same pictures were shown at the same rate.
   */
  private Stimulus same(Stimulus theirs, Collection<Stimulus> here) {

    return here.stream()
        .filter(stimulus -> Pictures.of(stimulus).equals(Pictures.of(theirs)))
        .findFirst()
        .orElseThrow(
            () ->
                new DataException(
                    other.folder(),
                    "its stimulus " + theirs.name() + " is not in ",
                    study.folder(),
                    " with the same pictures; merge only copies of one study that were made after ",
                    Action.BUILD_STIMULI));
  }

  private void warnOfDifferences() {
    if (!study.protocol().display().equals(other.protocol().display())) {
      warnings.accept(
          Message.of(
              other.folder(),
              " has another [display] in its protocol; each session keeps its own, but the model"
                  + " and gaze use this study's"));
    }
    SessionCopier back = new SessionCopier(other, study);
    study.ratings().sessions().stream()
        .filter(back::wasErased)
        .forEach(
            session ->
                warnings.accept(
                    Message.of(
                        "subject " + session.subject().name() + " was erased in ",
                        other.folder(),
                        ", and is still here; ",
                        Action.ERASE,
                        " removes them")));
  }

  private static void require(boolean condition, Object... problem) {
    if (!condition) {
      throw new DataException(Message.of(problem));
    }
  }
}
