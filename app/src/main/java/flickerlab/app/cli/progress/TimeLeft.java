package flickerlab.app.cli.progress;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * Tells how long a piece of work still needs, from its pace over the later half of its time so far.
 * Its first seconds go to compiling and to filling queues, and say little.
 */
final class TimeLeft {
  private static final double LEAST_SECONDS = 3;

  /** Until this share is done, the pace is trusted only after {@link #PATIENT_SECONDS}. */
  private static final double LEAST_FRACTION = 0.03;

  private static final double PATIENT_SECONDS = 20;

  private record Moment(double seconds, double fraction) {}

  private final Deque<Moment> moments = new ArrayDeque<>();

  void note(double seconds, double fraction) {
    moments.add(new Moment(seconds, fraction));
    while (moments.size() > 2 && moments.getFirst().seconds < seconds / 2) {
      moments.remove();
    }
  }

  /** Such as "about 3 min left", or empty while it is too early to say. */
  Optional<String> words() {
    Moment first = moments.getFirst();
    Moment last = moments.getLast();
    if (last.seconds < (last.fraction < LEAST_FRACTION ? PATIENT_SECONDS : LEAST_SECONDS)
        || last.fraction <= first.fraction) {
      return Optional.empty();
    }
    double left =
        (1 - last.fraction) * (last.seconds - first.seconds) / (last.fraction - first.fraction);
    long minutes = Math.round(left / 60);
    String amount =
        left < 90
            ? 5 * Math.max(1, Math.round(left / 5)) + " s"
            : minutes < 90 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    return Optional.of("about " + amount + " left");
  }
}
