package flickerlab.pipeline.evaluation;

import flickerlab.data.records.Stimulus;
import flickerlab.model.fit.Flicker;
import flickerlab.model.motion.ObjectMotion;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.stimuli.Sources;
import java.util.Arrays;

/** Predicts from the object's slowness, with a mapping for each pair of QPs and each frequency. */
public final class QpAndSpeedBaseline extends SignalModel {
  public static final String NAME = "qp-speed";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  double[] signal(Stimulus stimulus, Measurements measurements) {
    ObjectMotion motion = measurements.motion(stimulus.source());
    return Arrays.stream(motion.speed()).map(speed -> -speed * motion.framesPerSecond()).toArray();
  }

  @Override
  Flicker group(Stimulus stimulus) {
    return Sources.flicker(stimulus);
  }
}
