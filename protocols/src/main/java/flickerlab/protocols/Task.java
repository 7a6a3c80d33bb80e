package flickerlab.protocols;

import java.util.Arrays;
import java.util.Locale;

/** What the subject is asked to do while rating. */
public enum Task {
  /** Keep the eyes on the target and rate the flicker on it. */
  FOLLOW,
  /** View naturally. */
  FREE;

  /** The name in protocols, on the command line and in the database. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Task parse(String key) {
    return Arrays.stream(values())
        .filter(task -> task.key().equalsIgnoreCase(key))
        .findFirst()
        .orElseThrow(
            () -> new ProtocolException("'" + key + "' is not a task; use follow or free"));
  }
}
