package flickerlab.video;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the cuts between shots, from how much a coarse picture of each frame changes. */
public final class Cuts {
  private static final int GRID = 24;

  /** A cut changes the coarse picture by this many grey levels on average, at least. */
  private static final double MIN_CHANGE = 12;

  /**
   * A cut's change is also this many times that of the frames on either side, which a fast pan's is
   * not.
   */
  private static final double SPIKE = 2.5;

  /**
   * The number of frames compared on each side. With only one, a pan in which each picture is
   * repeated would look like a run of cuts.
   */
  private static final int NEIGHBOURS = 3;

  private final List<Double> changes = new ArrayList<>();
  private float[] previous = new float[0];

  /** Takes the clip's next frame. */
  public void add(Luma luma) {
    float[] coarse = coarse(luma);
    changes.add(
        IntStream.range(0, previous.length)
            .mapToDouble(i -> Math.abs(coarse[i] - previous[i]))
            .average()
            .orElse(0));
    previous = coarse;
  }

  /** Whether the frame with this index is the first of a new shot. */
  public boolean startsShot(int index) {
    if (index < 1 || index >= changes.size()) {
      return false;
    }
    double around =
        IntStream.rangeClosed(
                Math.max(0, index - NEIGHBOURS), Math.min(changes.size() - 1, index + NEIGHBOURS))
            .filter(i -> i != index)
            .mapToDouble(changes::get)
            .max()
            .orElse(0);
    return changes.get(index) > Math.max(MIN_CHANGE, SPIKE * around);
  }

  /** Makes the coarse picture, estimating each block's mean from three of its rows. */
  private static float[] coarse(Luma luma) {
    int width = luma.size().width();
    int rows = 3 * GRID;
    float[] coarse = new float[GRID * GRID];
    float[] row = new float[width];
    float share = (float) GRID / (3 * width);
    for (int y = 0; y < rows; y++) {
      luma.read(y * luma.size().height() / rows * width, width, row, 0);
      for (int block = 0; block < GRID; block++) {
        for (int x = block * width / GRID; x < (block + 1) * width / GRID; x++) {
          coarse[y / 3 * GRID + block] += share * row[x];
        }
      }
    }
    return coarse;
  }
}
