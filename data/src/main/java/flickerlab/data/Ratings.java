package flickerlab.data;

import static java.util.Objects.requireNonNull;

import flickerlab.protocols.Task;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** A study's subjects, sessions and raw ratings. A person's ratings are only ever added to. */
public final class Ratings {
  private static final String SESSIONS =
      """
      SELECT session.*, subject.*,
        (SELECT count(*) FROM planned_trial WHERE session_id = session.id) AS planned,
        (SELECT count(*) FROM trial WHERE session_id = session.id) AS finished
      FROM session JOIN subject ON subject.name = session.subject ORDER BY session.id
      """;

  private final Database database;
  private final Clips clips;

  Ratings(Database database, Clips clips) {
    this.database = database;
    this.clips = clips;
  }

  public List<Subject> subjects() {
    return database.query("SELECT * FROM subject ORDER BY rowid", Ratings::subject);
  }

  public Optional<Subject> subject(String name) {
    return database.query("SELECT * FROM subject WHERE name = ?", Ratings::subject, name).stream()
        .findFirst();
  }

  private static Subject subject(ResultSet row) throws SQLException {
    return new Subject(
        row.getString("name"),
        row.getString("age_band"),
        row.getString("acuity"),
        row.getString("colour_vision"),
        row.getBoolean("consented"),
        row.getString("simulation"));
  }

  public List<Session> sessions() {
    return database.query(
        SESSIONS,
        row ->
            new Session(
                row.getLong("id"),
                subject(row),
                Task.parse(row.getString("task")),
                row.getLong("seed"),
                Database.optionalDouble(row, "lag_ms"),
                row.getInt("planned"),
                row.getInt("finished")));
  }

  public Optional<Session> session(String subject, Task task) {
    return sessions().stream()
        .filter(session -> session.subject().name().equals(subject) && session.task() == task)
        .findFirst();
  }

  /** Stores a new session with its whole order, and the subject if they are new. Returns its id. */
  public long begin(Subject subject, Task task, long seed, List<Stimulus> order) {
    long[] id = new long[1];
    database.transaction(
        () -> {
          database.update(
              "INSERT INTO subject VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
              subject.name(),
              subject.ageBand(),
              subject.acuity(),
              subject.colourVision(),
              subject.consented(),
              subject.simulation());
          id[0] =
              database.insert(
                  "INSERT INTO session (subject, task, seed) VALUES (?, ?, ?)",
                  subject.name(),
                  task.key(),
                  seed);
          database.updateEach(
              "INSERT INTO planned_trial VALUES (?, ?, ?)",
              order.size(),
              i -> new Object[] {id[0], i + 1, order.get(i).name()});
        });
    return id[0];
  }

  public void addSitting(long sessionId, Sitting sitting) {
    database.update(
        "INSERT INTO sitting VALUES (NULL, ?, ?, ?, ?, ?, ?)",
        sessionId,
        Database.now(),
        sitting.protocol(),
        sitting.productVersion(),
        sitting.display(),
        String.join("\n", sitting.overriddenChecks()));
  }

  public List<Sitting> sittings(long sessionId) {
    return database.query(
        "SELECT * FROM sitting WHERE session_id = ? ORDER BY id",
        row ->
            new Sitting(
                row.getString("protocol"),
                row.getString("product_version"),
                row.getString("display"),
                row.getString("overridden_checks").lines().toList()),
        sessionId);
  }

  public void saveLag(long sessionId, List<LagAttempt> attempts) {
    database.transaction(
        () -> {
          database.updateEach(
              "INSERT INTO lag_attempt VALUES (?, ?, ?, ?, ?)",
              attempts.size(),
              i -> {
                LagAttempt attempt = attempts.get(i);
                return new Object[] {
                  sessionId, i + 1, attempt.onset(), attempt.outcome().name(), attempt.millis()
                };
              });
          database.update(
              "UPDATE session SET lag_ms = ? WHERE id = ?",
              LagAttempt.lagMillis(attempts).orElseThrow(),
              sessionId);
        });
  }

  public List<LagAttempt> lagAttempts(long sessionId) {
    return database.query(
        "SELECT * FROM lag_attempt WHERE session_id = ? ORDER BY number",
        row ->
            new LagAttempt(
                row.getBoolean("onset"),
                LagAttempt.Outcome.valueOf(row.getString("outcome")),
                Database.optionalDouble(row, "ms")),
        sessionId);
  }

  /** The session's whole order. */
  public List<PlannedTrial> plan(long sessionId) {
    Map<String, Stimulus> stimuli = clips.stimuli();
    return database.query(
        "SELECT * FROM planned_trial WHERE session_id = ? ORDER BY position",
        row -> planned(row, stimuli),
        sessionId);
  }

  private static PlannedTrial planned(ResultSet row, Map<String, Stimulus> stimuli)
      throws SQLException {
    return new PlannedTrial(
        row.getInt("position"), requireNonNull(stimuli.get(row.getString("stimulus"))));
  }

  /**
   * Stores a trial whole, under the session's latest sitting. It is on the disk when this returns.
   */
  public void saveTrial(long sessionId, int position, Samples samples) {
    database.transaction(
        () -> {
          long id =
              database.insert(
                  "INSERT INTO trial VALUES (NULL, ?1, ?2, (SELECT max(id) FROM sitting WHERE"
                      + " session_id = ?1), ?3)",
                  sessionId,
                  position,
                  Database.now());
          database.updateEach(
              "INSERT INTO sample VALUES (?, ?, ?, ?, ?)",
              samples.frames(),
              i ->
                  new Object[] {
                    id,
                    i + 1,
                    samples.ratings()[i],
                    samples.dueMillis()[i],
                    samples.shownMillis()[i]
                  });
        });
  }

  /** The finished trials of the chosen sessions, each session's in the order shown. */
  public List<Trial> trials(Predicate<Session> chosen) {
    List<Trial> trials = new ArrayList<>();
    database.snapshot(
        () -> {
          Map<String, Stimulus> stimuli = clips.stimuli();
          for (Session session : sessions().stream().filter(chosen).toList()) {
            trials.addAll(
                database.query(
                    "SELECT * FROM trial JOIN planned_trial USING (session_id, position) WHERE"
                        + " session_id = ? ORDER BY position",
                    row -> {
                      PlannedTrial planned = planned(row, stimuli);
                      return new Trial(
                          session,
                          planned,
                          samples(row.getLong("id"), planned.stimulus().source().frames()));
                    },
                    session.id()));
          }
        });
    return trials;
  }

  private Samples samples(long trialId, int frames) {
    Samples samples = Samples.allocate(frames);
    int count =
        database
            .query(
                "SELECT frame, rating, due_ms, shown_ms FROM sample WHERE trial_id = ?",
                row -> {
                  int i = row.getInt(1) - 1;
                  samples.ratings()[i] = row.getDouble(2);
                  samples.dueMillis()[i] = row.getDouble(3);
                  double shown = row.getDouble(4);
                  samples.shownMillis()[i] = row.wasNull() ? Double.NaN : shown;
                  return true;
                },
                trialId)
            .size();
    if (count != frames) {
      throw database.damaged(
          "trial " + trialId + " has " + count + " samples for " + frames + " frames");
    }
    return samples;
  }

  /** Removes every simulated subject with their sessions. */
  public void removeSimulated() {
    database.update("DELETE FROM subject WHERE simulation IS NOT NULL");
  }
}
