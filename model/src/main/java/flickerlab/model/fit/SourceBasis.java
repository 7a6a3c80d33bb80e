package flickerlab.model.fit;

import flickerlab.model.flicker.Hand;
import flickerlab.model.flicker.Predictor;
import flickerlab.model.flicker.Response;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The three series from which {@link LinearFit} builds its model of one source at one threshold,
 * and the sums of them that its normal equations need. The predictor's response to motion is linear
 * in λ, so it is written {@code u + λ w}. Its response to a γ of 1 is the adaptation b. None of
 * these depends on the scores, so every resample shares them.
 */
final class SourceBasis {
  /**
   * The sums of 1, u, w, b and their products over the fitted frames. The series have been through
   * the hand, and each frame has the weight W A².
   */
  record Sums(
      double n,
      double u,
      double w,
      double b,
      double uu,
      double uw,
      double ww,
      double ub,
      double wb,
      double bb) {}

  /** The sums of the scores y times W A and the u, w and b that have been through the hand. */
  record Projection(double uy, double wy, double by) {}

  private final FitSource source;
  private final boolean crosses;
  private final boolean showsGamma;

  // These end with the last fitted frame, and are NaN where there is no prediction.
  private final double[] u;
  private final double[] w;
  private final double[] b;

  /** The index of the first rated frame. */
  private final int first;

  private final Map<Hand, Sums> sumsByHand = new ConcurrentHashMap<>();

  SourceBasis(FitSource source, double threshold) {
    this.source = source;
    Predictor predictor = source.predictor();
    int end = source.frames().length();
    Response response = predictor.response(threshold, 0);
    u = Arrays.copyOf(response.motion(), end);
    b = Arrays.copyOf(response.adaptation(), end);
    // The response is linear in λ, so w is its value at λ = 1 less that at λ = 0.
    w = Arrays.copyOf(predictor.response(threshold, 1).motion(), end);
    Arrays.setAll(w, i -> w[i] - u[i]);
    first = predictor.firstRated();
    crosses = response.crossesAt().orElse(Integer.MAX_VALUE) < end;
    // b grows only while the object has not yet been fast. Fitting γ needs a second of that.
    showsGamma =
        source.frames().stream().filter(i -> i > 0 && b[i] > b[i - 1]).count()
            >= source.framesPerSecond();
  }

  boolean isSameAs(SourceBasis other) {
    return crosses == other.crosses
        && Arrays.equals(u, other.u)
        && Arrays.equals(w, other.w)
        && Arrays.equals(b, other.b);
  }

  boolean showsGamma() {
    return showsGamma;
  }

  /** Whether the object's speed crosses the threshold before the fitted frames end. */
  boolean crosses() {
    return crosses;
  }

  Sums sums(Hand hand) {
    return sumsByHand.computeIfAbsent(hand, this::sumsThrough);
  }

  private Sums sumsThrough(Hand hand) {
    double[] handU = hand.follow(u, source.approach(), source.framesPerSecond());
    double[] handW = hand.follow(w, source.approach(), source.framesPerSecond());
    double[] handB = hand.follow(b, source.approach(), source.framesPerSecond());
    double[] sums = new double[10];
    BitSet frames = source.frames();
    for (int i = frames.nextSetBit(0); i >= 0; i = frames.nextSetBit(i + 1)) {
      double weight = source.weight(i) * source.approach()[i] * source.approach()[i];
      sums[0] += weight;
      sums[1] += weight * handU[i];
      sums[2] += weight * handW[i];
      sums[3] += weight * handB[i];
      sums[4] += weight * handU[i] * handU[i];
      sums[5] += weight * handU[i] * handW[i];
      sums[6] += weight * handW[i] * handW[i];
      sums[7] += weight * handU[i] * handB[i];
      sums[8] += weight * handW[i] * handB[i];
      sums[9] += weight * handB[i] * handB[i];
    }
    return new Sums(
        sums[0], sums[1], sums[2], sums[3], sums[4], sums[5], sums[6], sums[7], sums[8], sums[9]);
  }

  /**
   * Runs a clip's scores {@linkplain Hand#transposed backwards} through the hand. One such pass
   * serves every threshold, where otherwise each threshold's u, w and b would have to go forwards.
   */
  static double[] beforeHand(FitSource source, RatedClip clip, Hand hand) {
    Predictor predictor = source.predictor();
    return hand.transposed(
        clip.weighted(),
        source.approach(),
        i -> i >= predictor.firstRated() && predictor.motion().isPresent(i),
        source.framesPerSecond());
  }

  /**
   * Takes the sums from scores that {@link #beforeHand} gave, which are 0 wherever a series is NaN.
   */
  Projection project(double[] scores) {
    double uy = 0;
    double wy = 0;
    double by = 0;
    for (int i = first; i < scores.length; i++) {
      if (scores[i] != 0) {
        uy += scores[i] * u[i];
        wy += scores[i] * w[i];
        by += scores[i] * b[i];
      }
    }
    return new Projection(uy, wy, by);
  }
}
