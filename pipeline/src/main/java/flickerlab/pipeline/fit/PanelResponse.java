package flickerlab.pipeline.fit;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.response.Approach;
import flickerlab.analysis.response.ApproachEstimator;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.pipeline.scores.ContinuousPanel;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * The approach A that a fit allows for, in a whole panel and in any part or resample of it. A mean
 * score is modelled as A times the visibility that the hand has followed.
 */
public final class PanelResponse {
  private final ContinuousPanel panel;
  private final boolean corrected;
  private final Approach whole;

  /** Unless {@code corrected} is set, A is 1 throughout. */
  PanelResponse(ContinuousPanel panel, boolean corrected) {
    this.panel = panel;
    this.corrected = corrected;
    whole = approach(subject -> 1);
  }

  private Approach approach(ToIntFunction<String> copies) {
    return corrected ? panel.approach().estimate(copies) : Approach.INSTANT;
  }

  /** What A was measured from. */
  public ApproachEstimator.Basis basis() {
    return corrected ? panel.approach().basis() : ApproachEstimator.Basis.NONE;
  }

  public Approach whole() {
    return whole;
  }

  /** The whole panel's A on each frame of a source, which need not be one that the panel rated. */
  public double[] on(Source source) {
    return on(source, whole);
  }

  static double[] on(Source source, Approach approach) {
    return approach.onFrames(source.frames(), source.framesPerSecond());
  }

  /**
   * A part or a resample of the panel.
   *
   * @param approach its own approach
   * @param scores each stimulus's mean scores, as they would be with the whole panel's approach
   */
  public record Part(Approach approach, Map<String, double[]> scores) {
    public double[] scoresOf(String stimulus) {
      return requireNonNull(scores.get(stimulus));
    }
  }

  /**
   * Works out the scores when each subject counts {@code copies} times, with the approach A*
   * estimated again. They are multiplied by {@code A / A*}, which lets every fit use the whole
   * panel's A, and so share the sums that depend on it.
   */
  public Part part(ToIntFunction<String> copies) {
    Approach own = approach(copies);
    Map<String, double[]> scores = new HashMap<>();
    panel
        .stimuliBySource()
        .forEach(
            (source, stimuli) -> {
              double[] wholeApproach = on(source);
              double[] ownApproach = on(source, own);
              double[] shift = shiftByStarts(source, own);
              for (Stimulus stimulus : stimuli) {
                double[] mean = panel.scores().meanTrace(stimulus.name(), copies);
                for (int i = 0; i < mean.length; i++) {
                  mean[i] = (mean[i] + shift[i]) * wholeApproach[i] / ownApproach[i];
                }
                scores.put(stimulus.name(), mean);
              }
            });
    return new Part(own, scores);
  }

  /**
   * The scores had {@code β (s − r∞)} taken out of each rating, by the whole panel's β on clips and
   * on references. This is what a mean score gains if another estimate of those two is used. It is
   * zero with a fixed start, where the two are the same.
   */
  private double[] shiftByStarts(Source source, Approach other) {
    double distance = panel.approach().meanStart() - panel.approach().referenceLevel();
    double[] shift = excessOnClips(source, whole);
    double[] otherExcess = excessOnClips(source, other);
    for (int i = 0; i < shift.length; i++) {
      shift[i] = distance * (shift[i] - otherExcess[i]);
    }
    return shift;
  }

  private static double[] excessOnClips(Source source, Approach approach) {
    double[] excess = approach.startShare(false, source.frames(), source.framesPerSecond());
    double[] onReferences = approach.startShare(true, source.frames(), source.framesPerSecond());
    for (int i = 0; i < excess.length; i++) {
      excess[i] -= onReferences[i];
    }
    return excess;
  }
}
