package flickerlab.data.records;

import java.time.Instant;

/**
 * A correction of a subject's ID.
 *
 * @param token names it in every copy of the study
 * @param subject the ID that the subject has now, which a later correction may have changed again
 * @param reason empty if none was given
 */
public record Renaming(
    String token, String subject, String oldId, String newId, String reason, Instant madeAt) {
  /** The same correction, for a copy of the study in which the subject has another ID. */
  public Renaming of(String otherId) {
    return new Renaming(token, otherId, oldId, newId, reason, madeAt);
  }
}
