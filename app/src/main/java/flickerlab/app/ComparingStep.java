package flickerlab.app;

import java.nio.file.Path;
import java.util.List;

/** A step that sets the flicker model beside its rivals. */
public abstract class ComparingStep<S extends ComparingStep<S, R>, R> extends ModelStep<S, R> {
  List<RivalMetric> rivals = RivalMetric.ALL;

  ComparingStep(Path study) {
    super(study);
  }

  /**
   * The metrics to compare with, such as {@code movie} or {@code psnr-region}; {@code all}, the
   * default, or {@code none}. The baselines are always there.
   */
  public S rivals(List<String> names) {
    return with(() -> rivals = RivalMetric.named(names));
  }

  HeldOut heldOut(Panel panel, Measurements measurements, FitSettings settings) {
    if (rivals.stream()
        .anyMatch(
            rival ->
                rival.isMovie()
                    && !rival.inRegion()
                    && !rival.isScored(measurements.metrics(), panel.stimuliBySource()))) {
      progress.working("MOVIE takes minutes for each source, once; --rivals chooses fewer metrics");
    }
    return new HeldOut(panel, measurements, settings, rivals, threads, progress);
  }
}
