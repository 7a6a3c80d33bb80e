package flickerlab.model.metrics;

import flickerlab.model.signal.Fir;
import flickerlab.model.signal.Plane;
import flickerlab.model.signal.TapPair;

/**
 * The windowed means, variances and covariance of a reference and each of its distorted pictures,
 * where the window fits. They come a patch at a time, so that the work stays in cache. A patch's
 * rows end in values that mean nothing.
 */
final class LocalMoments {
  /** This is even, since rows are filtered in pairs. */
  private static final int PATCH_ROWS = 24;

  private static final int PATCH_COLUMNS = 272;

  /** One picture's moments in the current patch. */
  final class Patch {
    /**
     * The patch's rough mean. In single precision a small variance survives only if this is taken
     * out before squaring.
     */
    float level;

    /** The windowed mean, less the level. */
    final float[] centredMean = new float[covariance.length];

    final float[] variance = new float[covariance.length];

    private final float[] centred = new float[product.length];

    private void measure(Plane plane) {
      int count = (rows + taps.length - 1) * pitch;
      // The last patch of a row is moved left until it fits, and the columns that it repeats are
      // not pooled.
      for (int at = 0, from = top * plane.width() + left - repeated();
          at < count;
          at += pitch, from += plane.width()) {
        System.arraycopy(plane.values(), from, centred, at, pitch);
      }
      double sum = 0;
      int samples = 0;
      for (int i = 0; i < count; i += 61, samples++) {
        sum += centred[i];
      }
      level = (float) (sum / samples);
      subtract(centred, level, count);
      filter(centred, centredMean);
      secondMoment(this, this, variance);
    }
  }

  /** Accumulates a quality map, one run of a row at a time. */
  interface Pool {
    void addRun(int row, int column, float[] values, int start, int length);
  }

  /** The reference's moments. */
  final Patch x;

  /** Those of the picture that was last {@linkplain #compareWith compared} with it. */
  final Patch y;

  final float[] covariance;

  private final Plane reference;
  private final float[] taps;
  private final TapPair twoRows;
  private final int mapWidth;
  private final int columns;
  private final int pitch;
  private final float[] product;
  private final float[] downColumns;
  private int left;
  private int top;
  private int rows;

  LocalMoments(Plane reference, float[] taps) {
    this.reference = reference;
    this.taps = taps;
    twoRows = TapPair.forTwoRows(taps);
    mapWidth = reference.width() - taps.length + 1;
    int patches = (mapWidth + PATCH_COLUMNS - 1) / PATCH_COLUMNS;
    columns = (mapWidth + patches - 1) / patches;
    pitch = columns + taps.length - 1;
    covariance = new float[PATCH_ROWS * pitch];
    downColumns = new float[covariance.length + taps.length];
    product = new float[(PATCH_ROWS + taps.length - 1) * pitch];
    x = new Patch();
    y = new Patch();
    left = -columns;
  }

  /** Measures the reference's next patch, or returns false if there is none left. */
  boolean next() {
    left += columns;
    if (left >= mapWidth) {
      left = 0;
      top += rows;
    }
    rows = Math.min(PATCH_ROWS, reference.height() - taps.length + 1 - top);
    if (rows > 0) {
      x.measure(reference);
    }
    return rows > 0;
  }

  private int repeated() {
    return Math.max(0, left + columns - mapWidth);
  }

  void compareWith(Plane distorted) {
    y.measure(distorted);
    secondMoment(x, y, covariance);
  }

  /** Adds the valid part of a map of the current patch to a pool. */
  void pool(float[] map, Pool pool) {
    for (int row = 0; row < rows; row++) {
      pool.addRun(top + row, left, map, row * pitch + repeated(), columns - repeated());
    }
  }

  private static void subtract(float[] values, float amount, int count) {
    for (int i = 0; i < count; i++) {
      values[i] -= amount;
    }
  }

  private void secondMoment(Patch a, Patch b, float[] to) {
    for (int i = 0; i < product.length; i++) {
      product[i] = a.centred[i] * b.centred[i];
    }
    filter(product, to);
    for (int i = 0; i < to.length; i++) {
      to[i] -= a.centredMean[i] * b.centredMean[i];
    }
  }

  private void filter(float[] from, float[] to) {
    for (int at = 0; at < rows * pitch; at += 2 * pitch) {
      Fir.FASTEST.applyBoth(
          from, at, pitch, twoRows, downColumns, at, downColumns, at + pitch, pitch);
    }
    Fir.FASTEST.apply(downColumns, 0, 1, taps, to, 0, rows * pitch);
  }
}
