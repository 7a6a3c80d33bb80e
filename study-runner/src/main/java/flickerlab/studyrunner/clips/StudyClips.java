package flickerlab.studyrunner.clips;

import static java.util.Objects.requireNonNull;

import flickerlab.data.Study;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.video.Track;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Loads a study's clips for a session, with one trial's in memory at a time. */
public final class StudyClips implements ClipSource, AutoCloseable {
  private final Study study;
  private final Map<Source, Cover> covers;
  private final EvenLoading files;
  private final ExecutorService loading = Executors.newSingleThreadExecutor();

  /**
   * The reel that is loading or waiting to be shown, kept so that a pause does not load it twice.
   */
  private WeakReference<CompletableFuture<Reel>> latest = new WeakReference<>(null);

  private @Nullable PlannedTrial latestTrial;

  public StudyClips(Study study, List<PlannedTrial> trials, Function<Source, Track> trackOf) {
    this.study = study;
    covers =
        trials.stream()
            .map(PlannedTrial::source)
            .distinct()
            .collect(
                Collectors.toMap(
                    source -> source,
                    source -> Cover.load(study.path(source.file()), trackOf.apply(source))));
    files =
        new EvenLoading(
            trials.stream().flatMap(trial -> trial.clips().stream()).distinct().toList(),
            stimulus -> study.path(stimulus.file()).toFile().length(),
            this::read,
            EvenLoading.Clock.SYSTEM);
  }

  @Override
  public Cover cover(Source source) {
    return requireNonNull(covers.get(source));
  }

  @Override
  public CompletableFuture<Reel> load(PlannedTrial trial) {
    CompletableFuture<Reel> reel = trial.equals(latestTrial) ? latest.get() : null;
    if (reel == null) {
      reel =
          CompletableFuture.supplyAsync(() -> Reel.of(trial, files.load(trial.clips())), loading);
      latest = new WeakReference<>(reel);
      latestTrial = trial;
    }
    return reel;
  }

  private Clip read(Stimulus stimulus) {
    // Collecting garbage before loading frees the previous clip. Collecting after it keeps the
    // collector from pausing the playback.
    System.gc();
    Clip clip = Clip.load(study.path(stimulus.file()), stimulus.source().frames());
    System.gc();
    return clip;
  }

  @Override
  public void close() {
    loading.shutdownNow();
  }
}
