package flickerlab.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Splits a panel at random into halves, whose agreement gives its {@link NoiseCeiling}.
 *
 * @param windows by clip, the samples that models are compared on
 */
public record SplitHalves(PanelScores scores, List<String> subjects, Map<String, BitSet> windows) {
  /** A ceiling is averaged over this many splits. */
  public static final int SPLITS = 50;

  /** How the halves' means agree: over all samples, over the clips' means, and within each clip. */
  public record Split(Agreement samples, Agreement clipMeans, List<Agreement> withinClips) {}

  /**
   * The best that a model can be expected to reach in each of those ways, and the halves' own r.
   */
  public record Ceiling(
      Agreement samples,
      Agreement clipMeans,
      OptionalDouble withinClipPlcc,
      OptionalDouble withinClipSrocc,
      OptionalDouble betweenHalvesPlcc) {}

  public Split split(Random random) {
    List<String> shuffled = new ArrayList<>(subjects);
    Collections.shuffle(shuffled, random);
    Set<String> half = Set.copyOf(shuffled.subList(0, subjects.size() / 2));
    List<Pairs> compared = new ArrayList<>();
    List<Agreement> withinClips = new ArrayList<>();
    Function<String, double[]> ofFirst =
        scores.meanTraces(subject -> half.contains(subject) ? 1 : 0);
    Function<String, double[]> ofSecond =
        scores.meanTraces(subject -> half.contains(subject) ? 0 : 1);
    windows.forEach(
        (clip, window) -> {
          double[] first = ofFirst.apply(clip);
          double[] second = ofSecond.apply(clip);
          compared.add(Pairs.at(window, first, second));
          withinClips.add(Agreement.direct(Pairs.complete(first, second)));
        });
    return new Split(
        Agreement.direct(Pairs.joined(compared)),
        Agreement.direct(Pairs.means(compared)),
        withinClips);
  }

  public static Ceiling ceiling(List<Split> splits) {
    List<Agreement> withinClips =
        IntStream.range(0, splits.get(0).withinClips.size())
            .mapToObj(
                i ->
                    NoiseCeiling.of(
                        splits.stream().map(split -> split.withinClips.get(i)).toList()))
            .toList();
    return new Ceiling(
        NoiseCeiling.of(splits.stream().map(Split::samples).toList()),
        NoiseCeiling.of(splits.stream().map(Split::clipMeans).toList()),
        mean(withinClips.stream().map(Agreement::plcc)),
        mean(withinClips.stream().map(Agreement::srocc)),
        mean(splits.stream().map(split -> split.samples.plcc())));
  }

  private static OptionalDouble mean(Stream<OptionalDouble> values) {
    return values.flatMapToDouble(OptionalDouble::stream).average();
  }
}
