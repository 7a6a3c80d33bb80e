package flickerlab.model.fit;

import flickerlab.model.flicker.Response;
import flickerlab.model.flicker.Smoothing;
import flickerlab.model.motion.ObjectMotion;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One source's response to a threshold, with the sums that least squares needs of it. None of this
 * depends on the scores, so every resample shares it.
 */
final class SourceBasis {
  /**
   * Sums over the fitted frames, after the hand's lag, of the motion {@code u + λ w}, the
   * adaptation b, and their products.
   */
  record Sums(
      int n,
      double u,
      double w,
      double b,
      double uu,
      double uw,
      double ww,
      double ub,
      double wb,
      double bb) {}

  private final FitSource source;
  private final Response response;
  private final double[] perLambda;
  private final double[] motion;
  private final double[] motionPerLambda;
  private final double[] adaptation;
  private final Map<Double, Sums> sumsByTau = new ConcurrentHashMap<>();
  private final boolean showsGamma;

  SourceBasis(FitSource source, double threshold) {
    this.source = source;
    response = source.predictor().response(threshold, 0);
    // The response is linear in λ.
    perLambda = source.predictor().response(threshold, 1).motion();
    Arrays.setAll(perLambda, i -> perLambda[i] - response.motion()[i]);
    motionPerLambda = ratedPart(perLambda);
    motion = ratedPart(response.motion());
    adaptation = ratedPart(response.adaptation());
    double[] b = response.adaptation();
    // γ shows only while the object has not yet been fast, and a second of that is the least.
    showsGamma =
        source.frames().stream().filter(i -> i > 0 && b[i] > b[i - 1]).count() >= framesPerSecond();
  }

  private double[] ratedPart(double[] values) {
    return Arrays.stream(values, source.predictor().firstRated(), source.frames().length())
        .map(value -> Double.isNaN(value) ? 0 : value)
        .toArray();
  }

  private double framesPerSecond() {
    return source.predictor().motion().framesPerSecond();
  }

  boolean isSameAs(SourceBasis other) {
    return crosses() == other.crosses()
        && Arrays.equals(motion, other.motion)
        && Arrays.equals(motionPerLambda, other.motionPerLambda)
        && Arrays.equals(adaptation, other.adaptation);
  }

  boolean showsGamma() {
    return showsGamma;
  }

  boolean crosses() {
    return response.crossesAt().orElse(Integer.MAX_VALUE) < source.frames().length();
  }

  Sums sums(double tauSeconds) {
    return sumsByTau.computeIfAbsent(tauSeconds, this::add);
  }

  private Sums add(double tauSeconds) {
    double[] u = Smoothing.handLag(response.motion(), tauSeconds, framesPerSecond());
    double[] b = Smoothing.handLag(response.adaptation(), tauSeconds, framesPerSecond());
    double[] w = Smoothing.handLag(perLambda, tauSeconds, framesPerSecond());
    double[] one = new double[u.length];
    Arrays.fill(one, 1);
    return new Sums(
        source.frames().cardinality(),
        dot(u, one),
        dot(w, one),
        dot(b, one),
        dot(u, u),
        dot(u, w),
        dot(w, w),
        dot(u, b),
        dot(w, b),
        dot(b, b));
  }

  private double dot(double[] first, double[] second) {
    BitSet frames = source.frames();
    double sum = 0;
    for (int i = frames.nextSetBit(0); i >= 0; i = frames.nextSetBit(i + 1)) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  /**
   * The scores run backwards through the hand's lag. Their product with an unlagged response equals
   * that of the scores with the lagged one, so one pass serves every threshold.
   */
  static double[] unlag(FitSource source, double[] scores, double tauSeconds) {
    ObjectMotion motion = source.predictor().motion();
    int first = source.predictor().firstRated();
    double kept = Smoothing.keptEachFrame(tauSeconds, motion.framesPerSecond());
    double[] weights = new double[source.frames().length() - first];
    double carried = 0;
    for (int i = source.frames().length() - 1; i >= first; i--) {
      carried = motion.isPresent(i) ? kept * carried + (source.frames().get(i) ? scores[i] : 0) : 0;
      boolean startsSettled = i == first || !motion.isPresent(i - 1);
      weights[i - first] = startsSettled ? carried : (1 - kept) * carried;
    }
    return weights;
  }

  /** The products of {@link #unlag unlagged} scores with the motion and the adaptation. */
  record Projection(double u, double w, double b) {}

  Projection project(double[] unlagged) {
    double u = 0;
    double w = 0;
    double b = 0;
    for (int i = 0; i < unlagged.length; i++) {
      u += unlagged[i] * motion[i];
      w += unlagged[i] * motionPerLambda[i];
      b += unlagged[i] * adaptation[i];
    }
    return new Projection(u, w, b);
  }
}
