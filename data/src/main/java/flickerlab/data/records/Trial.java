package flickerlab.data.records;

import java.util.Optional;

/**
 * A finished trial.
 *
 * @param id the trial's id in the database; 0 for a trial that is not stored
 */
public record Trial(
    long id, Session session, PlannedTrial planned, Attempt attempt, Samples samples) {
  /** A first and only attempt that is not stored. */
  public Trial(Session session, PlannedTrial planned, Samples samples) {
    this(0, session, planned, new Attempt(planned.position(), planned.position(), null), samples);
  }

  public Stimulus stimulus() {
    return planned.stimulus();
  }

  /** Which clip was chosen, in a task that asks for that. */
  public Optional<Choice> choice() {
    return session.task().choosesAClip()
        ? Optional.of(Choice.ofVote(samples.vote().orElseThrow()))
        : Optional.empty();
  }
}
