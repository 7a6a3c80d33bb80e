package flickerlab.app;

import flickerlab.model.batch.BatchSettings;
import flickerlab.model.scoring.Metric;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A step that scores clips with objective metrics. */
public abstract class ScoringStep<S extends ScoringStep<S, R>, R extends StepResult>
    extends Step<S, R> {
  private List<String> metrics = BatchSettings.DEFAULT_METRICS;
  private @Nullable Integer stride;
  private boolean fast;
  private @Nullable String match;
  private @Nullable String align;
  private @Nullable Double viewingDistance;
  private @Nullable String field;
  private @Nullable String rotation;
  private @Nullable String size;
  private @Nullable String pixelFormat;
  private @Nullable String fps;

  ScoringStep() {}

  /** Chooses the metrics. The default is {@code psnr}, {@code ssim} and {@code ms-ssim}. */
  public S metrics(List<String> names) {
    return with(() -> metrics = List.copyOf(names));
  }

  /**
   * Computes MOVIE's responses on every second row and column, which is quicker and keeps a clip's
   * score over the whole frame within 0.5%. Other metrics are not affected.
   */
  public S fast(boolean value) {
    return with(() -> fast = value);
  }

  /** Scores every nth frame. */
  public S stride(int frames) {
    return with(() -> stride = frames);
  }

  /**
   * Says which clip to convert where sizes or rates differ: {@code reference} converts the
   * reference to match the distorted clip, and {@code distorted} does the opposite.
   */
  public S match(String clip) {
    return with(() -> match = clip);
  }

  /**
   * Says how to pair frames: {@code time} pairs them by timestamp, {@code content} by their
   * pictures, and {@code shortest} by their numbers up to the end of the shorter clip.
   */
  public S align(String how) {
    return with(() -> align = how);
  }

  /**
   * {@code ignore} compares both clips as they are stored, whatever their rotation tags say. {@code
   * 90}, {@code 180} or {@code 270} turns the distorted clip clockwise by so many degrees more.
   */
  public S rotation(String how) {
    return with(() -> rotation = how);
  }

  /** Sets the viewing distance in picture heights. The default is 3. */
  public S viewingDistance(double heights) {
    return with(() -> viewingDistance = heights);
  }

  /** {@code first} scores the earlier field of interlaced video. */
  public S field(String which) {
    return with(() -> field = which);
  }

  /** The frame size of headerless YUV files. */
  public S size(String widthByHeight) {
    return with(() -> size = widthByHeight);
  }

  /**
   * The pixel format of headerless YUV files; the default is that in the name, or {@code yuv420p}.
   */
  public S pixelFormat(String format) {
    return with(() -> pixelFormat = format);
  }

  /** Takes both clips' frames as evenly spaced at this rate. */
  public S fps(String framesPerSecond) {
    return with(() -> fps = framesPerSecond);
  }

  /**
   * Checks and returns the settings. It also warms up the metrics' kernels on another thread, so
   * that Java compiles them while FFmpeg loads.
   */
  BatchSettings prepare() {
    BatchSettings settings =
        new BatchSettings(
                metrics,
                stride,
                match,
                align,
                viewingDistance,
                field,
                rotation,
                size,
                pixelFormat,
                fps,
                fast)
            .checked();
    if (threads > 1) {
      Thread warmUp = new Thread(() -> settings.metrics().forEach(Metric::warmUp));
      warmUp.setDaemon(true);
      warmUp.start();
    }
    return settings;
  }
}
