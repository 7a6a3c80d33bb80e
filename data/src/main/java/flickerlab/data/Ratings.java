package flickerlab.data;

import static java.util.Objects.requireNonNull;

import flickerlab.data.files.Checksum;
import flickerlab.data.records.DisplayTiming;
import flickerlab.data.records.LagAttempt;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Session;
import flickerlab.data.records.Sitting;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Subject;
import flickerlab.protocols.Task;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A study's subjects and their sessions. */
public final class Ratings {
  private static final String SESSIONS =
      """
      SELECT session.*, subject.*,
        (SELECT count(*) FROM planned_trial AS planned WHERE session_id = session.id AND NOT EXISTS (
          SELECT 1 FROM trial WHERE session_id = session.id AND position = planned.position
            AND repeat IS NULL)) AS remaining,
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
                row.getInt("finished") + row.getInt("remaining"),
                row.getInt("finished")));
  }

  public Optional<Session> session(String subject, Task task) {
    return sessions().stream()
        .filter(session -> session.subject().name().equals(subject) && session.task() == task)
        .findFirst();
  }

  /** Stores a new session with its whole order, and the subject if they are new. Returns its id. */
  public long begin(Subject subject, Task task, long seed, List<PlannedTrial> order) {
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
              "INSERT INTO planned_trial VALUES (?, ?, ?, ?, ?)",
              order.size(),
              i -> row(id[0], order.get(i)));
        });
    return id[0];
  }

  private static @Nullable Object[] row(long sessionId, PlannedTrial trial) {
    PlannedTrial.Partner partner = trial.partner();
    return new @Nullable Object[] {
      sessionId,
      trial.position(),
      trial.stimulus().name(),
      partner == null ? null : partner.first().name(),
      trial.gapFrames() == 0 ? null : trial.gapFrames()
    };
  }

  public void addSitting(long sessionId, Sitting sitting) {
    DisplayTiming timing = sitting.timing();
    database.update(
        "INSERT INTO sitting (session_id, started_at, protocol, product_version, display,"
            + " screen_width, screen_height, overridden_checks, pacing, pipeline, refresh_hz)"
            + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        sessionId,
        Database.now(),
        sitting.protocol(),
        sitting.productVersion(),
        sitting.display(),
        sitting.screenWidth(),
        sitting.screenHeight(),
        String.join("\n", sitting.overriddenChecks()),
        timing == null ? null : timing.pacing().name(),
        timing == null ? null : timing.pipeline(),
        timing == null ? null : timing.measuredHertz());
  }

  public List<Sitting> sittings(long sessionId) {
    return database.query(
        "SELECT * FROM sitting WHERE session_id = ? ORDER BY id",
        row ->
            new Sitting(
                row.getString("protocol"),
                row.getString("product_version"),
                row.getString("display"),
                row.getInt("screen_width"),
                row.getInt("screen_height"),
                row.getString("overridden_checks").lines().toList(),
                timing(row)),
        sessionId);
  }

  private static @Nullable DisplayTiming timing(ResultSet sitting) throws SQLException {
    String pacing = sitting.getString("pacing");
    return pacing == null
        ? null
        : new DisplayTiming(
            DisplayTiming.Pacing.valueOf(pacing),
            sitting.getString("pipeline"),
            Database.optionalDouble(sitting, "refresh_hz"));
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

  /**
   * The plans of all people's sessions of a task, or of all simulated ones, finished or not.
   * Imported sessions are left out, as another program ordered them.
   */
  public List<PlannedTrial> plans(Task task, boolean simulated) {
    Map<String, Stimulus> stimuli = clips.stimuli();
    return database.query(
        """
        SELECT planned_trial.* FROM planned_trial
          JOIN session ON session.id = planned_trial.session_id
          JOIN subject ON subject.name = session.subject
        WHERE task = ? AND (simulation IS NOT NULL) = ?
          AND session.id NOT IN (SELECT session_id FROM sitting WHERE display = ?)
        """,
        row -> planned(row, stimuli),
        task.key(),
        simulated,
        Sitting.IMPORTED);
  }

  static PlannedTrial planned(ResultSet row, Map<String, Stimulus> stimuli) throws SQLException {
    String first = row.getString("first_stimulus");
    int gap = row.getInt("gap_frames");
    return new PlannedTrial(
        row.getInt("position"),
        requireNonNull(stimuli.get(row.getString("stimulus"))),
        first == null
            ? null
            : new PlannedTrial.Partner(
                requireNonNull(stimuli.get(first)),
                gap == 0 ? OptionalInt.empty() : OptionalInt.of(gap)));
  }

  /**
   * Removes a subject and all that they did, leaving no trace in the file but a checksum of their
   * name and their sessions' random tokens.
   */
  public void erase(String subject) {
    // Deleted rows are overwritten within the transaction. The VACUUM after it clears older copies
    // of them from free pages.
    database.overwriteDeletions();
    database.deleteBackups();
    database.transaction(
        () -> {
          database.update(
              "INSERT OR IGNORE INTO erased_session SELECT token FROM session WHERE subject = ?",
              subject);
          database.update("DELETE FROM subject WHERE name = ?", subject);
          database.update(
              "INSERT OR IGNORE INTO erased_subject VALUES (?)", Checksum.ofText(subject));
        });
    database.script("VACUUM");
  }

  public boolean wasErased(String subject) {
    return database.integer(
            "SELECT count(*) FROM erased_subject WHERE name_sha256 = ?", Checksum.ofText(subject))
        > 0;
  }

  /** Removes every simulated subject with their sessions. */
  public void removeSimulated() {
    database.update("DELETE FROM subject WHERE simulation IS NOT NULL");
  }

  /** How each sitting of a session was paced. Simulated and imported ratings have no timing. */
  public List<DisplayTiming> timings(long sessionId) {
    return sittings(sessionId).stream()
        .flatMap(sitting -> Stream.ofNullable(sitting.timing()))
        .toList();
  }

  /** Whether a session's ratings were collected with another program. */
  public boolean wasImported(long sessionId) {
    return sittings(sessionId).stream().anyMatch(Sitting::isImported);
  }

  /** When a session was first run. It is empty for one that was imported. */
  public Optional<Instant> startedAt(long sessionId) {
    return database
        .query(
            "SELECT started_at FROM sitting WHERE session_id = ? AND display <> ?",
            row -> Instant.parse(row.getString(1)),
            sessionId,
            Sitting.IMPORTED)
        .stream()
        .min(Comparator.naturalOrder());
  }
}
