package flickerlab.pipeline.evaluation;

import flickerlab.analysis.Polyline;
import flickerlab.data.records.Stimulus;
import flickerlab.model.motion.ObjectMotion;
import flickerlab.model.scoring.ClipScore;
import flickerlab.pipeline.measure.Measurements;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Predicts continuous scores from an objective metric's score of each frame. */
class MetricModel extends SignalModel {
  private final ScoredRival rival;

  MetricModel(ScoredRival rival) {
    this.rival = rival;
  }

  @Override
  public String name() {
    return rival.name();
  }

  @Override
  public Optional<String> obstacle() {
    return rival.obstacle();
  }

  /**
   * Returns the metric's value on every frame. Values are interpolated linearly between the scored
   * frames that have the object, and are constant before the first of those and after the last.
   */
  @Override
  double[] signal(Stimulus stimulus, Measurements measurements) {
    ObjectMotion motion = measurements.motion(stimulus.source());
    List<ClipScore.OfFrame> scored = rival.scores().apply(stimulus).frames();
    List<ClipScore.OfFrame> withObject =
        scored.stream().filter(frame -> motion.isPresent(frame.frame() - 1)).toList();
    return IntStream.rangeClosed(1, stimulus.source().frames())
        .asDoubleStream()
        .map(
            Polyline.through(
                withObject.isEmpty() ? scored : withObject,
                ClipScore.OfFrame::frame,
                ClipScore.OfFrame::value))
        .toArray();
  }
}
