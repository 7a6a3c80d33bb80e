package flickerlab.analysis.comparisons;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The scores of one group's clips, by {@link CaseV}. A higher score means chosen more often.
 *
 * <p>Clips that no chain of comparisons links lie in different parts, whose scores cannot be
 * compared. In the reference's part the reference is 0, and in any other the mean is.
 */
public final class JodScale {
  private final Tournament tournament;
  private final PairCounts counts;
  private final int[] roots;
  private final double[] scores;

  public JodScale(Tournament tournament) {
    this(tournament, tournament.counts(subject -> 1), null);
  }

  private JodScale(Tournament tournament, PairCounts counts, double @Nullable [] start) {
    this.tournament = tournament;
    this.counts = counts;
    roots = counts.roots();
    scores = anchored(CaseV.fit(counts, roots, start == null ? new double[counts.clips()] : start));
  }

  private double[] anchored(double[] fitted) {
    double[] sums = new double[fitted.length];
    IntStream.range(0, fitted.length).forEach(clip -> sums[roots[clip]] += fitted[clip]);
    int[] sizes = partSizes();
    return IntStream.range(0, fitted.length)
        .mapToDouble(
            clip ->
                fitted[clip]
                    - (reachesReference(clip) ? fitted[0] : sums[roots[clip]] / sizes[roots[clip]]))
        .toArray();
  }

  /** The number of clips in each part, at the index of its root. */
  private int[] partSizes() {
    int[] sizes = new int[roots.length];
    Arrays.stream(roots).forEach(root -> sizes[root]++);
    return sizes;
  }

  /**
   * The scale of the same clips when each subject counts {@code copies} times, as in a resample.
   */
  public JodScale with(ToIntFunction<String> copies) {
    return new JodScale(tournament, tournament.counts(copies), scores);
  }

  public Tournament tournament() {
    return tournament;
  }

  public double score(String clip) {
    return scores[tournament.numberOf(clip)];
  }

  /** How far the first clip lies above the second, or NaN if they are in different parts. */
  public double difference(String first, String second) {
    return roots[tournament.numberOf(first)] == roots[tournament.numberOf(second)]
        ? score(first) - score(second)
        : Double.NaN;
  }

  /** The number of each clip's part, counted from 1. The reference's part is the first. */
  public Map<String, Integer> parts() {
    int[] distinct = Arrays.stream(roots).distinct().sorted().toArray();
    return tournament.clips().stream()
        .collect(
            Collectors.toMap(
                clip -> clip,
                clip -> 1 + Arrays.binarySearch(distinct, roots[tournament.numberOf(clip)])));
  }

  public boolean isReference(String clip) {
    return tournament.hasReference() && tournament.numberOf(clip) == 0;
  }

  /** Whether a chain of comparisons links the clip to a reference. */
  public boolean reachesReference(String clip) {
    return reachesReference(tournament.numberOf(clip));
  }

  private boolean reachesReference(int clip) {
    return tournament.hasReference() && roots[clip] == 0;
  }

  /**
   * The scores of some of the subjects or of a resample, in the order of {@link Tournament#clips}.
   * A score is NaN if its part has fallen apart so that its 0 no longer means what it does here.
   */
  public double[] rescored(ToIntFunction<String> copies) {
    JodScale again = with(copies);
    int[] sizes = partSizes();
    int[] sizesAgain = again.partSizes();
    return tournament.clips().stream()
        .mapToInt(tournament::numberOf)
        .mapToDouble(
            clip ->
                (reachesReference(clip)
                        ? again.reachesReference(clip)
                        : sizesAgain[again.roots[clip]] == sizes[roots[clip]])
                    ? again.scores[clip]
                    : Double.NaN)
        .toArray();
  }

  /**
   * The clips whose scores rest on {@link CaseV#PRIOR}, because some clips of their part won every
   * comparison with the rest. With a reference, they are the clips on the far side of such a
   * divide.
   */
  public Set<String> unbounded() {
    int[] sizes = partSizes();
    Map<Integer, BitSet> bound = new HashMap<>();
    return tournament.clips().stream()
        .filter(
            name -> {
              int clip = tournament.numberOf(name);
              BitSet toRoot = bound.computeIfAbsent(roots[clip], counts::boundTo);
              return reachesReference(clip)
                  ? !toRoot.get(clip)
                  : toRoot.cardinality() < sizes[roots[clip]];
            })
        .collect(Collectors.toSet());
  }
}
