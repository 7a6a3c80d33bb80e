package flickerlab.model.metrics;

import flickerlab.model.scoring.FrameSet;
import java.util.List;

/** A frame metric whose own map is weighted by the reference's {@link MotionSaliency}. */
record SaliencyPooled(FrameMetric plain) implements FrameMetric {
  @Override
  public String name() {
    return "msa-" + plain.name();
  }

  @Override
  public boolean higherIsBetter() {
    return plain.higherIsBetter();
  }

  @Override
  public int minimumSide() {
    return plain.minimumSide();
  }

  /** A study knows its object, and pools inside that instead. */
  @Override
  public boolean isRival() {
    return false;
  }

  @Override
  public boolean hasMaps() {
    return true;
  }

  @Override
  public boolean poolsBySaliency() {
    return true;
  }

  @Override
  public double[][] score(FrameSet frames, List<Weights> weights) {
    return plain.score(frames, weights);
  }
}
