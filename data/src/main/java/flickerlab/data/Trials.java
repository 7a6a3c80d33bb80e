package flickerlab.data;

import flickerlab.data.records.Attempt;
import flickerlab.data.records.Interruption;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Refreshes;
import flickerlab.data.records.Samples;
import flickerlab.data.records.Session;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Trial;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/** A study's finished trials. People's trials are never overwritten, and every attempt is kept. */
public final class Trials {
  private static final String TRIALS =
      """
      SELECT trial.*, planned_trial.*, sitting.pacing FROM trial
        JOIN planned_trial USING (session_id, position)
        JOIN sitting ON sitting.id = trial.sitting_id
      WHERE trial.session_id = ? ORDER BY number
      """;

  private final Database database;
  private final Clips clips;
  private final Ratings ratings;

  Trials(Database database, Clips clips, Ratings ratings) {
    this.database = database;
    this.clips = clips;
    this.ratings = ratings;
  }

  /**
   * Stores a trial whole, under the session's latest sitting. It is on the disk when this returns.
   */
  public void save(long sessionId, Attempt attempt, Samples samples) {
    Refreshes refreshes = samples.refreshes();
    database.transaction(
        () -> {
          long id =
              database.insert(
                  "INSERT INTO trial VALUES (NULL, ?1, ?2, ?3, (SELECT max(id) FROM sitting WHERE"
                      + " session_id = ?1), ?4, ?5, ?6, ?7, ?8)",
                  sessionId,
                  attempt.number(),
                  attempt.position(),
                  Database.now(),
                  samples.startMillis(),
                  samples.vote(),
                  attempt.repeat() == null ? null : attempt.repeat().name(),
                  refreshes == null ? null : refreshes.perFrame());
          database.updateEach(
              "INSERT INTO sample VALUES (?, ?, ?, ?, ?, ?)",
              samples.frames(),
              i ->
                  new Object[] {
                    id,
                    i + 1,
                    samples.ratings()[i],
                    samples.dueMillis()[i],
                    samples.shownMillis()[i],
                    refreshes == null ? null : refreshes.lasted()[i]
                  });
        });
  }

  /** Stores an interruption under the session's latest sitting. */
  public void save(long sessionId, Interruption interruption) {
    database.update(
        "INSERT INTO interruption VALUES ((SELECT max(id) FROM sitting WHERE session_id = ?), ?, ?,"
            + " ?)",
        sessionId,
        interruption.startMillis(),
        interruption.position(),
        interruption.frame());
  }

  public List<Interruption> interruptions(long sessionId) {
    return database.query(
        "SELECT * FROM interruption JOIN sitting ON id = sitting_id WHERE session_id = ? ORDER BY"
            + " id, start_ms",
        row ->
            new Interruption(
                row.getInt("position"), row.getInt("frame"), row.getDouble("start_ms")),
        sessionId);
  }

  /** Records that the experimenter wants a trial done again. */
  public void askToRedo(long sessionId, int number) {
    database.update(
        "UPDATE trial SET repeat = ? WHERE session_id = ? AND number = ?",
        Attempt.Repeat.REDO.name(),
        sessionId,
        number);
  }

  /** Returns a session's attempts, in the order shown. */
  public List<Attempt> attempts(long sessionId) {
    return database.query(
        "SELECT * FROM trial WHERE session_id = ? ORDER BY number", Trials::attempt, sessionId);
  }

  private static Attempt attempt(ResultSet row) throws SQLException {
    String repeat = row.getString("repeat");
    return new Attempt(
        row.getInt("number"),
        row.getInt("position"),
        repeat == null ? null : Attempt.Repeat.valueOf(repeat));
  }

  /** Every attempt of the chosen sessions, each session's in the order shown. */
  public List<Trial> of(Predicate<Session> chosen) {
    List<Trial> trials = new ArrayList<>();
    database.snapshot(
        () -> {
          Map<String, Stimulus> stimuli = clips.stimuli();
          for (Session session : ratings.sessions().stream().filter(chosen).toList()) {
            trials.addAll(
                database.query(
                    TRIALS,
                    row -> {
                      PlannedTrial planned = Ratings.planned(row, stimuli);
                      return new Trial(
                          row.getLong("id"), session, planned, attempt(row), samples(row, planned));
                    },
                    session.id()));
          }
        });
    return trials;
  }

  private Samples samples(ResultSet trial, PlannedTrial planned) throws SQLException {
    // Two clips that the runner never showed have no samples.
    int frames =
        planned.partner() != null && trial.getString("pacing") == null ? 0 : planned.frames();
    OptionalDouble perFrame = Database.optionalDouble(trial, "refreshes_per_frame");
    int[] lasted = new int[frames];
    Samples samples =
        new Samples(
            new double[frames],
            new double[frames],
            new double[frames],
            trial.getDouble("start_ms"),
            Database.optionalDouble(trial, "vote"),
            perFrame.isPresent() ? new Refreshes(perFrame.getAsDouble(), lasted) : null);
    long id = trial.getLong("id");
    int count =
        database
            .query(
                "SELECT frame, rating, due_ms, shown_ms, refreshes FROM sample WHERE trial_id = ?"
                    + " AND frame BETWEEN 1 AND ?",
                row -> {
                  int i = row.getInt(1) - 1;
                  samples.ratings()[i] = Database.orNaN(row, 2);
                  samples.dueMillis()[i] = row.getDouble(3);
                  samples.shownMillis()[i] = Database.orNaN(row, 4);
                  lasted[i] = row.getInt(5);
                  return true;
                },
                id,
                frames)
            .size();
    if (count != frames) {
      throw database.damaged(
          "trial " + id + " has " + count + " samples for " + frames + " frames");
    }
    return samples;
  }
}
