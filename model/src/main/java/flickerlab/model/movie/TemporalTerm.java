package flickerlab.model.movie;

import static flickerlab.model.movie.GaborBank.SCALES;

import java.util.Arrays;

/**
 * The temporal error of a tile, which measures how differently the two clips' energy lies about the
 * plane of the reference's motion (Seshadrinathan and Bovik 2010). It is {@code 1 − Q_T =
 * W[(ν_reference − ν_distorted)²]} (equations 22 and 29), where W[·] is the windowed mean and ν is
 * the {@link #tune motion-tuned response}.
 */
final class TemporalTerm {
  private static final float STABILISER = 100;

  private final Variant variant;

  private final PixelGrid pixels;
  private final MotionPlane motion;
  private final int n;

  /**
   * For each scale, 1 at the pixels where it counts and 0 elsewhere; only the motion-scale variant
   * has these.
   */
  private final float[][] used;

  private final DirectionSum sum;
  private final float[] part;
  private final float[] total;
  private final float[] weighted;
  private final float[] referenceTuning;

  TemporalTerm(Variant variant, GaborBank bank, Tiling tiling, Grid grid, PixelGrid pixels) {
    this.variant = variant;

    this.pixels = pixels;
    motion = new MotionPlane(variant, bank, tiling, grid);
    n = tiling.area();
    used = tiling.planes(variant.motionScale() ? SCALES : 0);
    sum = new DirectionSum(bank, grid);
    part = new float[n];
    total = new float[n];
    weighted = new float[n];
    referenceTuning = new float[n];
  }

  void setReference(FlowFit flow, Powers powers, Windows.Band band) {
    motion.set(flow);
    for (int scale = 0; scale < used.length; scale++) {
      for (int i = 0; i < n; i++) {
        used[scale][i] = flow.chosen[i] == scale || flow.chosen[i] == FlowFit.NO_SCALE ? 1 : 0;
      }
    }
    tune(powers, band, referenceTuning);
  }

  /** Sets {@code error} to a distorted clip's {@code 1 − Q_T}. */
  void error(Powers powers, Windows.Band band, float[] error) {
    tune(powers, band, error);
    for (int i = 0; i < n; i++) {
      error[i] = (referenceTuning[i] - error[i]) * (referenceTuning[i] - error[i]);
    }
    pixels.blur(error, error);
  }

  /**
   * Finds the motion-tuned response {@code ν = (D² + Σ α f²) / (D² + Σ f² + 100)} (equations 19 and
   * 20), where f² is a filter's power and D the low-pass band's deviation from its mean. The
   * weights of equations 16 to 18 reduce to {@code α = (mean δ − δ) / (mean δ − least δ)}, so Σ α
   * f² follows from Σ f² and Σ δ f².
   */
  private void tune(Powers powers, Windows.Band band, float[] to) {
    if (variant.motionScale()) {
      sumUsedScales(powers.byScale);
    } else {
      sum.of(powers.overScales, direction -> 1, total);
      motion.weigh(powers.overScales, weighted);
    }
    float[] mean = motion.meanDistance;
    float[] least = motion.leastDistance;
    for (int i = 0; i < n; i++) {
      part[i] = (mean[i] * total[i] - weighted[i]) / (mean[i] - least[i]);
    }
    float[] values = band.values();
    float[] means = band.mean();
    for (int i = 0; i < n; i++) {
      float deviation = (values[i] - means[i]) * (values[i] - means[i]);
      to[i] = (deviation + part[i]) / (deviation + total[i] + STABILISER);
    }
  }

  private void sumUsedScales(float[][][] power) {
    Arrays.fill(total, 0);
    Arrays.fill(weighted, 0);
    for (int scale = 0; scale < SCALES; scale++) {
      sum.of(power[scale], direction -> 1, part);
      Loops.addProduct(total, part, used[scale], n);
      motion.weigh(power[scale], part);
      Loops.addProduct(weighted, part, used[scale], n);
    }
  }
}
