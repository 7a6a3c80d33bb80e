package flickerlab.data.records;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The experimenter's decision to set a subject or a source aside.
 *
 * @param token names it in every copy of the study
 * @param name the subject's present ID, or the source's name
 * @param liftedAt when it was undone; null while it holds
 */
public record Exclusion(
    String token, Of of, String name, String reason, Instant madeAt, @Nullable Instant liftedAt) {
  /** What can be set aside. */
  public enum Of {
    SUBJECT,
    SOURCE;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean holds() {
    return liftedAt == null;
  }

  /** The same exclusion, for a copy of the study in which the subject has another ID. */
  public Exclusion named(String otherName) {
    return new Exclusion(token, of, otherName, reason, madeAt, liftedAt);
  }
}
