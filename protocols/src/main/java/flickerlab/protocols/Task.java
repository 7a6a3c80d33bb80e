package flickerlab.protocols;

import java.util.Arrays;
import java.util.Locale;

/** What the subject is asked to do. */
public enum Task {
  /** Keep the eyes on the target and rate the flicker on it. */
  FOLLOW,
  /** View naturally, and rate the flicker. */
  FREE,
  /** Watch the whole clip, then vote on its quality. */
  VOTE,

  /** Watch the reference and then a test clip, and vote on its impairment. */
  IMPAIRMENT,

  /** Watch two clips, and choose one. */
  COMPARE;

  /** The name in protocols, on the command line and in the database. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Whether the subject is asked to keep their eyes on the target, as the flicker model assumes.
   */
  public boolean followsTarget() {
    return this == FOLLOW;
  }

  /** Whether the answer names one of a trial's two clips, and is no point on a scale. */
  public boolean choosesAClip() {
    return this == COMPARE;
  }

  public static Task parse(String key) {
    return Arrays.stream(values())
        .filter(task -> task.key().equalsIgnoreCase(key))
        .findFirst()
        .orElseThrow(
            () ->
                new ProtocolException(
                    "'" + key + "' is not a task; use follow or free, or leave --task out"));
  }
}
