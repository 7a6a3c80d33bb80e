package flickerlab.model.scoring;

import static java.util.Objects.requireNonNull;

import flickerlab.model.Workers;
import flickerlab.model.motion.MotionSaliency;
import flickerlab.video.Luma;
import flickerlab.video.Region;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The same frame of a reference and of each distorted clip. The metrics that see one frame at a
 * time work on it in turn on one thread, so that they can share what they have in common.
 */
public final class FrameSet {
  private record Key(Class<?> type, Object detail) {}

  private final int number;
  private final FrameSource.Frames frames;
  private final @Nullable Region region;
  private final MotionSaliency saliency;
  private final List<Runnable> jobs = new ArrayList<>();
  private final Map<Key, Object> shared = new HashMap<>();

  FrameSet(
      int number, FrameSource.Frames frames, @Nullable Region region, MotionSaliency saliency) {
    this.number = number;
    this.frames = frames;
    this.region = region;
    this.saliency = saliency;
  }

  /** The frame's number, counted from 1. */
  public int number() {
    return number;
  }

  public Luma reference() {
    return frames.reference();
  }

  public List<Luma> distorted() {
    return frames.distorted();
  }

  /** Where to pool, or null for the whole frame. */
  public @Nullable Region region(Pooling pooling) {
    return pooling == Pooling.REGION ? region : null;
  }

  public MotionSaliency saliency() {
    return saliency;
  }

  /** Adds a job, which runs once every metric has been given this frame. */
  public <T> Future<T> later(Callable<T> job) {
    FutureTask<T> task = new FutureTask<>(job);
    jobs.add(task);
    return task;
  }

  /**
   * For a job: returns what an earlier job has computed under this type and detail, or else
   * computes it.
   */
  public <T> T shared(Class<T> type, Object detail, Supplier<T> compute) {
    Key key = new Key(type, detail);
    if (!shared.containsKey(key)) {
      shared.put(key, compute.get());
    }
    return type.cast(requireNonNull(shared.get(key)));
  }

  /**
   * Hands the jobs to the workers. What they share is dropped at once, as MOVIE holds frames for
   * long.
   */
  void submitJobs(Workers workers) {
    if (!jobs.isEmpty()) {
      var unused =
          workers.submit(
              () -> {
                jobs.forEach(Runnable::run);
                shared.clear();
                return number;
              });
    }
  }
}
