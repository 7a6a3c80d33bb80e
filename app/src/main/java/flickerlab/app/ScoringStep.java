package flickerlab.app;

import flickerlab.model.batch.BatchSettings;
import flickerlab.model.metrics.Metric;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A step that scores clips with objective metrics. */
public abstract class ScoringStep<S extends ScoringStep<S, R>, R extends StepResult>
    extends Step<S, R> {
  private List<String> metrics = BatchSettings.DEFAULT_METRICS;
  private @Nullable Integer stride;
  private @Nullable String match;
  private @Nullable String align;
  private @Nullable Double viewingDistance;
  private @Nullable String field;
  private @Nullable String size;
  private @Nullable String pixelFormat;
  private @Nullable String fps;

  ScoringStep() {}

  /** The default is {@code psnr}, {@code ssim} and {@code ms-ssim}. */
  public S metrics(List<String> names) {
    return with(() -> metrics = List.copyOf(names));
  }

  /** Scores every nth frame. */
  public S stride(int frames) {
    return with(() -> stride = frames);
  }

  /**
   * For unequal sizes or rates: {@code reference} brings that to the distorted clip's, and {@code
   * distorted} the other way.
   */
  public S match(String clip) {
    return with(() -> match = clip);
  }

  /** For unequal rates or lengths: {@code time} or {@code shortest}. */
  public S align(String how) {
    return with(() -> align = how);
  }

  /** In picture heights; the default is 3. */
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

  /** The pixel format of headerless YUV files; the default is {@code yuv420p}. */
  public S pixelFormat(String format) {
    return with(() -> pixelFormat = format);
  }

  /** Takes both clips' frames as evenly spaced at this rate. */
  public S fps(String framesPerSecond) {
    return with(() -> fps = framesPerSecond);
  }

  /**
   * The checked settings. A core is idle while FFmpeg loads, so the metrics' kernels start
   * compiling.
   */
  BatchSettings prepare() {
    BatchSettings settings =
        new BatchSettings(
                metrics, stride, match, align, viewingDistance, field, size, pixelFormat, fps)
            .checked();
    if (threads > 1) {
      Thread warmUp = new Thread(() -> settings.metrics().forEach(Metric::warmUp));
      warmUp.setDaemon(true);
      warmUp.start();
    }
    return settings;
  }
}
