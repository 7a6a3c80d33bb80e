package flickerlab.model.observer;

import java.util.Locale;

/**
 * A way in which people move a slider that an ideal subject would not. The sizes in {@link
 * SimulatedSubject} follow the traces of the LIVE Mobile Stall Video Database II, which come from
 * another task, so they are a range to be robust in and no finding about flicker.
 */
public enum Habit {
  /** They leave the start late and close in on their rating slowly. */
  APPROACH,

  /** They take longer to judge a clip than to notice the lag test's dot. */
  DELAY,

  /** They move the slider in steps, and rest between them. */
  STEPS,

  /** They differ widely from each other, and from trial to trial. */
  SPREAD;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
