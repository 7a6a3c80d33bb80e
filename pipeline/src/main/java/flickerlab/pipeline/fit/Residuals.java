package flickerlab.pipeline.fit;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.Mean;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.model.fit.FitSource;
import flickerlab.pipeline.scores.ContinuousPanel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What a fit leaves of the scores, beside what the panel's noise would leave. Each trace's own mean
 * is taken out first, because every stimulus has a free level: how far subjects differ in level
 * says nothing about how well a course over time can be known.
 */
public final class Residuals {
  private final ContinuousPanel panel;
  private final PanelFit fit;
  private final Map<String, double[]> fitted = new HashMap<>();

  public Residuals(PanelFit fit) {
    panel = fit.panel();
    this.fit = fit;
    Map<String, double[]> followed = fit.calibration().traces(fit.model());
    for (Stimulus stimulus : fit.stimuli()) {
      fitted.put(
          stimulus.name(),
          times(
              fit.response().on(stimulus.source()), requireNonNull(followed.get(stimulus.name()))));
    }
  }

  /**
   * The standard error of a mean score's course, {@code √(mean of SD² / n)} over the fitted frames,
   * weighted as in the fit. A model that is right has an RMSE of a little under this. It is NaN for
   * a panel of one subject.
   */
  public double noise() {
    double sum = 0;
    double totalWeight = 0;
    for (FitSource source : fit.calibration().sources()) {

      for (String stimulus : source.stimuli().keySet()) {
        Collection<double[]> traces = panel.scores().traces(stimulus).values();
        double n = traces.size();
        if (n > 1) {
          double[] mean = panel.scores().meanTrace(stimulus);
          for (double[] trace : traces) {
            sum += StatUtils.sumSq(centred(trace, mean, source)) / (n - 1) / n;
          }
          totalWeight += source.totalWeight();
        }
      }
    }
    return Math.sqrt(sum / totalWeight);
  }

  /**
   * A source's residual on each frame, and NaN outside the fitted frames.
   *
   * @param mean the scores less the fit, averaged over the source's stimuli and the subjects
   * @param ci95 the half-width of that mean's interval over subjects
   */
  public record OverTime(double[] mean, double[] ci95) {}

  public OverTime overTime(Source source) {
    BitSet frames = panel.fitWindow(source);
    List<double[]> bySubject =
        panel.contributors().stream()
            .map(subject -> meanResidual(subject, fit.of(source)))
            .toList();
    OverTime residuals = new OverTime(new double[source.frames()], new double[source.frames()]);
    for (int i = 0; i < source.frames(); i++) {
      int frame = i;
      var mean =
          Mean.of(bySubject.stream().mapToDouble(own -> own[frame]).toArray())
              .filter(any -> frames.get(frame));
      residuals.mean[i] = mean.map(Mean::value).orElse(Double.NaN);
      residuals.ci95[i] = mean.map(value -> value.ci95().orElse(Double.NaN)).orElse(Double.NaN);
    }
    return residuals;
  }

  /** It is NaN throughout for a subject who has no scores on this source. */
  private double[] meanResidual(String subject, FitSource source) {
    double[] sum = new double[source.approach().length];
    int count = 0;
    for (String stimulus : source.stimuli().keySet()) {
      double[] trace = panel.scores().traces(stimulus).get(subject);
      if (trace != null) {
        double[] model = requireNonNull(fitted.get(stimulus));
        double level = meanDifference(trace, model, source);
        Arrays.setAll(sum, i -> sum[i] + trace[i] - model[i] - level);
        count++;
      }
    }
    double traces = count;
    return Arrays.stream(sum).map(total -> total / traces).toArray();
  }

  /**
   * The differences of two traces on a source's fitted frames, in order. Their weighted mean is
   * taken out, and each is multiplied by the root of its weight.
   */
  static double[] centred(double[] trace, double[] other, FitSource source) {
    BitSet frames = source.frames();
    double level = meanDifference(trace, other, source);
    double[] residuals = new double[frames.cardinality()];
    for (int i = frames.nextSetBit(0), at = 0; i >= 0; i = frames.nextSetBit(i + 1)) {
      residuals[at++] = Math.sqrt(source.weight(i)) * (trace[i] - other[i] - level);
    }
    return residuals;
  }

  private static double meanDifference(double[] trace, double[] other, FitSource source) {
    BitSet frames = source.frames();
    double sum = 0;
    double weight = 0;
    for (int i = frames.nextSetBit(0); i >= 0; i = frames.nextSetBit(i + 1)) {
      sum += source.weight(i) * (trace[i] - other[i]);
      weight += source.weight(i);
    }
    return sum / weight;
  }

  static double[] times(double[] first, double[] second) {
    double[] product = new double[first.length];
    Arrays.setAll(product, i -> first[i] * second[i]);
    return product;
  }
}
