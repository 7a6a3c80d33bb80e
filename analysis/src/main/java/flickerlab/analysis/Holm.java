package flickerlab.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Holm's step-down correction for multiple comparisons. The kth smallest of m p-values is
 * multiplied by m − k + 1 and capped at 1. It is then raised, if need be, to the adjusted value
 * before it, so that the order is kept.
 */
public final class Holm {
  private Holm() {}

  /** The adjusted p-values, in the order given. */
  public static double[] adjust(double... p) {
    List<Integer> ascending =
        IntStream.range(0, p.length).boxed().sorted(Comparator.comparingDouble(i -> p[i])).toList();
    double[] adjusted = new double[p.length];
    double floor = 0;
    for (int rank = 0; rank < p.length; rank++) {
      floor = Math.max(floor, Math.min(1, (p.length - rank) * p[ascending.get(rank)]));
      adjusted[ascending.get(rank)] = floor;
    }
    return adjusted;
  }

  /**
   * Adjusts a family in which one test was named beforehand, and so keeps its own p. {@code
   * primary} is that test's index, or −1 if there is none. A p of NaN stands for no test, and stays
   * NaN.
   */
  public static double[] adjustBeside(int primary, double... p) {
    int[] corrected =
        IntStream.range(0, p.length).filter(i -> i != primary && !Double.isNaN(p[i])).toArray();
    double[] adjusted = adjust(Arrays.stream(corrected).mapToDouble(i -> p[i]).toArray());
    double[] all = p.clone();
    IntStream.range(0, corrected.length).forEach(i -> all[corrected[i]] = adjusted[i]);
    return all;
  }
}
