package flickerlab.data;

import flickerlab.data.records.Exclusion;
import flickerlab.data.records.Renaming;
import flickerlab.data.records.Trial;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Corrected IDs, and subjects and sources that are set aside. None of these alters a rating. */
public final class Corrections {
  private final Database database;

  Corrections(Database database) {
    this.database = database;
  }

  /** Every exclusion in the order in which they were made, with those that were lifted. */
  public List<Exclusion> exclusions() {
    return database.query(
        "SELECT exclusion.*, source.name FROM exclusion LEFT JOIN source ON source.id = source_id"
            + " ORDER BY made_at, exclusion.rowid",
        row -> {
          String subject = row.getString("subject");
          String liftedAt = row.getString("lifted_at");
          return new Exclusion(
              row.getString("token"),
              subject == null ? Exclusion.Of.SOURCE : Exclusion.Of.SUBJECT,
              subject == null ? row.getString("name") : subject,
              row.getString("reason"),
              Instant.parse(row.getString("made_at")),
              liftedAt == null ? null : Instant.parse(liftedAt));
        });
  }

  /** The subjects' IDs, or the sources' names, that are set aside now. */
  public Set<String> excluded(Exclusion.Of kind) {
    return exclusions().stream()
        .filter(exclusion -> exclusion.holds() && exclusion.of() == kind)
        .map(Exclusion::name)
        .collect(Collectors.toSet());
  }

  /** Returns a test of whether neither a trial's subject nor its source is set aside. */
  public Predicate<Trial> included() {
    Set<String> subjects = excluded(Exclusion.Of.SUBJECT);
    Set<String> sources = excluded(Exclusion.Of.SOURCE);
    return trial ->
        !subjects.contains(trial.session().subject().name())
            && !sources.contains(trial.planned().source().name());
  }

  public void exclude(Exclusion.Of kind, String name, String reason) {
    put(
        new Exclusion(
            UUID.randomUUID().toString(), kind, name, reason, Instant.parse(Database.now()), null));
  }

  public void lift(Exclusion.Of kind, String name) {
    database.transaction(
        () ->
            exclusions().stream()
                .filter(each -> each.holds() && each.of() == kind && each.name().equals(name))
                .forEach(
                    each ->
                        database.update(
                            "UPDATE exclusion SET lifted_at = ? WHERE token = ?",
                            Database.now(),
                            each.token())));
  }

  /** Stores an exclusion. One that is known already can only become lifted. */
  public void put(Exclusion exclusion) {
    boolean isSubject = exclusion.of() == Exclusion.Of.SUBJECT;
    database.update(
        """
        INSERT INTO exclusion VALUES (?, ?, (SELECT id FROM source WHERE name = ?), ?, ?, ?)
        ON CONFLICT (token) DO UPDATE SET lifted_at = coalesce(lifted_at, excluded.lifted_at)
        """,
        exclusion.token(),
        isSubject ? exclusion.name() : null,
        isSubject ? null : exclusion.name(),
        exclusion.reason(),
        exclusion.madeAt().toString(),
        Objects.toString(exclusion.liftedAt(), null));
  }

  /** Every corrected ID, in the order in which they were made. */
  public List<Renaming> renamings() {
    return database.query(
        "SELECT * FROM renaming ORDER BY made_at, rowid",
        row ->
            new Renaming(
                row.getString("token"),
                row.getString("subject"),
                row.getString("old_id"),
                row.getString("new_id"),
                row.getString("reason"),
                Instant.parse(row.getString("made_at"))));
  }

  /** Gives a subject an ID that nobody has, and records that. */
  public void rename(String oldId, String newId, String reason) {
    database.transaction(
        () -> {
          changeId(oldId, newId);
          put(
              new Renaming(
                  UUID.randomUUID().toString(),
                  newId,
                  oldId,
                  newId,
                  reason,
                  Instant.parse(Database.now())));
        });
  }

  /** Only changes the ID. It must be called inside a transaction. */
  public void changeId(String oldId, String newId) {
    // A session's key to its subject does not follow a change, so it is checked only at the commit.
    database.script("PRAGMA defer_foreign_keys = ON");
    database.update("UPDATE subject SET name = ? WHERE name = ?", newId, oldId);
    database.update("UPDATE session SET subject = ? WHERE subject = ?", newId, oldId);
  }

  /** Only records a correction, unless it is known already. */
  public void put(Renaming renaming) {
    database.update(
        "INSERT OR IGNORE INTO renaming VALUES (?, ?, ?, ?, ?, ?)",
        renaming.token(),
        renaming.subject(),
        renaming.oldId(),
        renaming.newId(),
        renaming.reason(),
        renaming.madeAt().toString());
  }
}
