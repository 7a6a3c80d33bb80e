package flickerlab.studyrunner;

import static java.util.Objects.requireNonNull;

import flickerlab.data.Source;
import flickerlab.data.Stimulus;
import flickerlab.data.Study;
import flickerlab.video.Track;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Runs or resumes one subject's rating session in a full-screen window. */
public final class SessionRunner {
  private SessionRunner() {}

  /** Returns when the window closes. Everything finished by then is in the study. */
  public static void run(Study study, SessionRequest request) {
    SessionLog log = new SessionLog(study, request);
    Checks.requirePlayable(study, log.remaining());
    Map<Source, Track> tracks =
        log.remaining().stream()
            .map(trial -> trial.stimulus().source())
            .distinct()
            .collect(Collectors.toMap(source -> source, request.trackOf()));
    ExecutorService loading = Executors.newSingleThreadExecutor();
    try {
      Monitor monitor = Toolkit.call(Monitor::primary);
      List<String> faults = Checks.displayFaults(monitor.pixels(), log.remaining());
      if (!faults.isEmpty() && !request.overrideChecks()) {
        throw new SessionException(faults.get(0) + ", or give --override to go on and record that");
      }
      log.sitDown(monitor.describe(), faults);
      Function<Stimulus, CompletableFuture<Clip>> loader =
          stimulus ->
              CompletableFuture.supplyAsync(
                  () -> load(study, stimulus, requireNonNull(tracks.get(stimulus.source()))),
                  loading);
      Toolkit.await(
          Toolkit.call(
              () -> {
                SessionWindow window =
                    new SessionWindow(monitor, study.protocol().session().scaleLabels());
                return window.show(
                    new SessionFlow(
                        study.protocol(),
                        request.task(),
                        log,
                        () -> System.nanoTime() / 1e6,
                        window,
                        loader));
              }));
    } finally {
      loading.shutdownNow();
    }
  }

  private static Clip load(Study study, Stimulus stimulus, Track track) {
    // Collecting before and after keeps one clip in memory, and any pause out of the playback.
    System.gc();
    Clip clip =
        Clip.load(
            study.path(stimulus.file()),
            study.path(stimulus.source().file()),
            stimulus.source().frames(),
            track);
    System.gc();
    return clip;
  }
}
