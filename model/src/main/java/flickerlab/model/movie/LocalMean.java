package flickerlab.model.movie;

import flickerlab.model.signal.Fir;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The share of one scale's local mean that is taken off its responses. Each row is computed when it
 * is first needed.
 */
final class LocalMean {
  private static final float SHARE = 0.001f;

  private final RingPlanes rings;
  private final float[] inTime;
  private final int radius;
  private final float[] taps;

  /**
   * Every second tap, from the first and from the second, times the share. Each set meets samples
   * of one parity.
   */
  private final float[][] alternateTaps;

  private final float[] columns;
  private final float[] part;

  /** The rows by parity of column. */
  private final float[][][] rows;

  private final boolean[][] known;

  /** Takes the plane that has been filtered through time by the same Gaussian. */
  LocalMean(RingPlanes rings, float[] inTime, Taps envelope, Tiling tiling) {
    this.rings = rings;
    this.inTime = inTime;
    radius = envelope.radius();
    taps = envelope.wholeReal();
    alternateTaps = new float[][] {new float[radius + 1], new float[radius]};
    for (int k = 0; k < taps.length; k++) {
      alternateTaps[k % 2][k / 2] = SHARE * taps[k];
    }
    columns = new float[rings.length];
    part = new float[rings.outputs];
    rows = new float[tiling.width() / rings.outputs][tiling.height()][rings.outputs];
    known = new boolean[rows.length][tiling.height()];
  }

  void forget() {
    Stream.of(known).forEach(each -> Arrays.fill(each, false));
  }

  float[] along(int row, int parity) {
    float[] to = rows[parity][row];
    if (!known[parity][row]) {
      Fir.FASTEST.apply(
          inTime, rings.rowStart(row - radius), rings.pitch, taps, columns, 0, columns.length);
      int twoSteps = rings.steps.offset(2);
      Fir.FASTEST.apply(
          columns, rings.column(parity - radius), twoSteps, alternateTaps[0], to, 0, to.length);
      Fir.FASTEST.apply(
          columns,
          rings.column(parity - radius + 1),
          twoSteps,
          alternateTaps[1],
          part,
          0,
          to.length);
      Loops.add(to, part, to.length);
      known[parity][row] = true;
    }
    return to;
  }
}
