package flickerlab.analysis.comparisons;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The comparisons within one group of clips, numbered so that they can be counted again and again.
 */
public final class Tournament {
  /** The wins in one pair of clips, over all subjects and both orders. */
  public record Tally(String one, String other, double oneWins, double otherWins) {}

  /**
   * The pair and the subject of one contest, by their numbers, and the wins of the pair's two
   * clips.
   */
  private record Entry(int pair, int subject, double oneWins, double otherWins) {}

  private record Pair(int one, int other) {}

  private final List<Contest> contests;
  private final boolean hasReference;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<String> subjects;
  private final List<Entry> entries = new ArrayList<>();
  private final int[] one;
  private final int[] other;

  /**
   * All the clips that pass {@code isReference} count as one, and their comparisons with each other
   * have no part in the scale.
   */
  public Tournament(List<Contest> contests, Predicate<String> isReference) {
    this.contests = contests;
    // Clips and subjects are numbered by name, so that no result depends on the order of the rows.
    List<String> clips =
        contests.stream()
            .flatMap(contest -> Stream.of(contest.first(), contest.second()))
            .distinct()
            .sorted()
            .toList();
    clips.stream().filter(isReference).findFirst().ifPresent(names::add);
    hasReference = !names.isEmpty();
    for (String clip : clips) {
      if (!isReference.test(clip)) {
        names.add(clip);
      }
      numbers.put(clip, isReference.test(clip) ? 0 : names.size() - 1);
    }
    subjects = contests.stream().map(Contest::subject).distinct().sorted().toList();
    Map<Pair, Integer> pairs = new LinkedHashMap<>();
    for (Contest contest : contests) {
      int first = numberOf(contest.first());
      int second = numberOf(contest.second());
      if (first != second) {
        entries.add(
            new Entry(
                pairs.computeIfAbsent(
                    new Pair(Math.min(first, second), Math.max(first, second)),
                    pair -> pairs.size()),
                Collections.binarySearch(subjects, contest.subject()),
                first < second ? contest.firstWins() : contest.secondWins(),
                first < second ? contest.secondWins() : contest.firstWins()));
      }
    }
    one = pairs.keySet().stream().mapToInt(Pair::one).toArray();
    other = pairs.keySet().stream().mapToInt(Pair::other).toArray();
  }

  public List<Contest> contests() {
    return contests;
  }

  /** The clips' names, in alphabetical order. */
  public Set<String> clips() {
    return numbers.keySet();
  }

  public List<String> subjects() {
    return subjects;
  }

  /** Whether the clip of number 0 is a reference. */
  boolean hasReference() {
    return hasReference;
  }

  int numberOf(String clip) {
    return requireNonNull(numbers.get(clip), clip);
  }

  /** Counts the wins, with each subject taken {@code copies} times. */
  PairCounts counts(ToIntFunction<String> copies) {
    int[] weights = subjects.stream().mapToInt(copies).toArray();
    double[] oneWins = new double[one.length];
    double[] otherWins = new double[one.length];
    for (Entry entry : entries) {
      oneWins[entry.pair] += weights[entry.subject] * entry.oneWins;
      otherWins[entry.pair] += weights[entry.subject] * entry.otherWins;
    }
    return new PairCounts(names.size(), one, other, oneWins, otherWins).compared();
  }

  /** The wins in each pair that was compared. Several references go by the name of the first. */
  public List<Tally> tallies() {
    PairCounts all = counts(subject -> 1);
    return IntStream.range(0, all.size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(pair -> all.one()[pair])
                .thenComparingInt(pair -> all.other()[pair]))
        .map(
            pair ->
                new Tally(
                    names.get(all.one()[pair]),
                    names.get(all.other()[pair]),
                    all.oneWins()[pair],
                    all.otherWins()[pair]))
        .toList();
  }
}
