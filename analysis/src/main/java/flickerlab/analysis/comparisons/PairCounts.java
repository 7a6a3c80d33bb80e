package flickerlab.analysis.comparisons;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * How often each clip won in each pair that was compared, in parallel arrays with an entry for each
 * pair. Clips go by their numbers, from 0.
 */
record PairCounts(int clips, int[] one, int[] other, double[] oneWins, double[] otherWins) {
  int size() {
    return one.length;
  }

  /** The same counts without the pairs that nobody compared. */
  PairCounts compared() {
    PairCounts kept =
        new PairCounts(
            clips, new int[size()], new int[size()], new double[size()], new double[size()]);
    int count = 0;
    for (int pair = 0; pair < size(); pair++) {
      if (oneWins[pair] + otherWins[pair] > 0) {
        kept.one[count] = one[pair];
        kept.other[count] = other[pair];
        kept.oneWins[count] = oneWins[pair];
        kept.otherWins[count++] = otherWins[pair];
      }
    }
    return new PairCounts(
        clips,
        Arrays.copyOf(kept.one, count),
        Arrays.copyOf(kept.other, count),
        Arrays.copyOf(kept.oneWins, count),
        Arrays.copyOf(kept.otherWins, count));
  }

  /** For each clip, the lowest-numbered clip that a chain of comparisons links it to. */
  int[] roots() {
    int[] parent = IntStream.range(0, clips).toArray();
    for (int pair = 0; pair < size(); pair++) {
      int a = rootOf(one[pair], parent);
      int b = rootOf(other[pair], parent);
      parent[Math.max(a, b)] = Math.min(a, b);
    }
    return IntStream.range(0, clips).map(clip -> rootOf(clip, parent)).toArray();
  }

  private static int rootOf(int clip, int[] parent) {
    int at = clip;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /**
   * The clips whose distance from one clip the choices alone bound. That takes a chain of wins from
   * it to them, and another back.
   */
  BitSet boundTo(int clip) {
    BitSet both = reached(clip, oneWins, otherWins);
    both.and(reached(clip, otherWins, oneWins));
    return both;
  }

  private BitSet reached(int start, double[] fromOne, double[] fromOther) {
    BitSet reached = new BitSet();
    reached.set(start);
    int before = 0;
    while (reached.cardinality() > before) {
      before = reached.cardinality();
      for (int pair = 0; pair < size(); pair++) {
        if (reached.get(one[pair]) && fromOne[pair] > 0) {
          reached.set(other[pair]);
        }
        if (reached.get(other[pair]) && fromOther[pair] > 0) {
          reached.set(one[pair]);
        }
      }
    }
    return reached;
  }
}
