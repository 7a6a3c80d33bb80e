package flickerlab.studyrunner;

import flickerlab.data.PlannedTrial;
import flickerlab.data.Source;
import flickerlab.data.Study;
import flickerlab.video.Frame;
import flickerlab.video.Size;
import java.util.List;

/** What must hold before a subject sits down. */
final class Checks {
  /** The share of the heap that one clip may take. */
  private static final double HEAP_SHARE = 0.7;

  private Checks() {}

  /** Refuses stimuli that are damaged or too large to hold. Nothing overrides this. */
  static void requirePlayable(Study study, List<PlannedTrial> trials) {
    for (PlannedTrial trial : trials) {
      Source source = trial.stimulus().source();
      long bytes = source.frames() * Frame.bytes(new Size(source.width(), source.height()));
      if (bytes > HEAP_SHARE * Runtime.getRuntime().maxMemory()) {
        throw new SessionException(
            "a clip of '"
                + source.name()
                + "' needs "
                + (bytes >> 20)
                + " MB of memory, more than Java may use; set FLICKERLAB_OPTS=-Xmx"
                + (long) Math.ceil(bytes / HEAP_SHARE / 1e9 + 0.5)
                + "g");
      }
    }
    trials.stream()
        .map(PlannedTrial::stimulus)
        .distinct()
        .forEach(
            stimulus -> study.verified(stimulus.file(), "run 'flickerlab stimuli' to restore it"));
    trials.stream()
        .map(trial -> trial.stimulus().source())
        .distinct()
        .forEach(source -> study.verified(source.file(), "restore it from a backup"));
  }

  /** The display checks that fail, each with its remedy. */
  static List<String> displayFaults(Size screen, List<PlannedTrial> trials) {
    return trials.stream()
        .map(trial -> trial.stimulus().source())
        .distinct()
        .filter(source -> source.width() > screen.width() || source.height() > screen.height())
        .map(
            source ->
                "'"
                    + source.name()
                    + "' is "
                    + source.width()
                    + "x"
                    + source.height()
                    + " and does not fit the "
                    + screen
                    + " screen pixel for pixel; use a larger screen, or add it with --resize")
        .toList();
  }
}
