package flickerlab.studyrunner.checks;

import flickerlab.data.Study;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.messages.Action;
import flickerlab.messages.Input;
import flickerlab.messages.Message;
import flickerlab.video.Frame;
import flickerlab.video.Size;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What must hold before a subject sits down, as far as it can be known without a window. */
public final class Checks {
  /** The share of the heap that one trial's clips may take. */
  private static final double HEAP_SHARE = 0.7;

  /**
   * The ratio of refresh rate to frame rate may miss a whole number by this share, so that 29.97
   * fps passes at 60 Hz, and 30 fps at 59.94 Hz.
   */
  private static final double RATE_TOLERANCE = 0.002;

  private Checks() {}

  /** Refuses stimuli that are damaged or too large to hold. Nothing overrides this. */
  public static void requirePlayable(Study study, List<PlannedTrial> trials) {
    trials.forEach(trial -> requireMemory(trial.source(), trial.clips().size()));
    trials.stream()
        .map(PlannedTrial::source)
        .distinct()
        .forEach(source -> study.verified(source.file(), "restore it from a backup"));
    List<Stimulus> stimuli =
        trials.stream().flatMap(trial -> trial.clips().stream()).distinct().toList();
    stimuli.parallelStream()
        .filter(stimulus -> !study.isIntact(stimulus.file()))
        .findFirst()
        .ifPresent(
            stimulus ->
                study.verified(
                    stimulus.file(), Message.of(Action.BUILD_STIMULI.take(), " to restore it")));
  }

  /** Refuses if so many clips of a source cannot be held at once. */
  public static void requireMemory(Source source, int clips) {
    long bytes =
        (long) clips * source.frames() * Frame.bytes(new Size(source.width(), source.height()));
    if (bytes > HEAP_SHARE * Runtime.getRuntime().maxMemory()) {
      throw new SessionException(
          (clips == 1 ? "a clip" : "a pair of clips")
              + " of '"
              + source.name()
              + "' needs "
              + (bytes >> 20)
              + " MB of memory, more than Java may use; set FLICKERLAB_OPTS=-Xmx"
              + (long) Math.ceil(bytes / HEAP_SHARE / 1e9 + 0.5)
              + "g");
    }
  }

  /** Returns a fault with its remedy if a trial's pictures are larger than the screen. */
  public static Optional<Message> sizeFault(Size screen, List<PlannedTrial> trials) {
    return trials.stream()
        .filter(
            trial ->
                trial.widthOnScreen() > screen.width() || trial.source().height() > screen.height())
        .findFirst()
        .map(
            trial ->
                Message.of(
                    "'"
                        + trial.source().name()
                        + "' is "
                        + trial.source().width()
                        + "x"
                        + trial.source().height()
                        + " and does not fit the "
                        + screen
                        + (trial.isSideBySide()
                            ? " screen twice, pixel for pixel; set presentation = \"in-turn\" in"
                                + " the protocol, "
                            : " screen pixel for pixel; ")
                        + "use a larger screen, or add it with ",
                    Input.RESIZE));
  }

  /**
   * Returns a fault with its remedy if a clip's frames cannot last a whole number of refreshes.
   * {@code rateName} says where the rate comes from.
   */
  public static Optional<Message> rateFault(
      String rateName, double refreshHertz, List<Source> sources) {
    return sources.stream()
        .filter(source -> !isWhole(refreshHertz / source.framesPerSecond()))
        .findFirst()
        .map(
            source ->
                Message.of(
                    String.format(
                        Locale.ROOT,
                        "'%s' has %.2f fps, and %s of %.2f is no multiple of that, so its frames"
                            + " would last unevenly; set the monitor and the protocol to a"
                            + " multiple, or add it with ",
                        source.name(),
                        source.framesPerSecond(),
                        rateName,
                        refreshHertz),
                    Input.FPS));
  }

  /** Whether a refresh rate over a frame rate gives each frame a whole number of refreshes. */
  public static boolean isWhole(double ratio) {
    return Math.abs(ratio - Math.rint(ratio)) <= RATE_TOLERANCE * Math.rint(ratio);
  }
}
