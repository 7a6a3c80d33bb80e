package flickerlab.model.fit;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** A kind of flicker: an alternation between two QPs at one frequency. Each kind has its own γ. */
public record Flicker(int poorQp, int goodQp, double hertz) implements Comparable<Flicker> {
  private static final double PAPER_HERTZ = 5;
  private static final Comparator<Flicker> ORDER =
      Comparator.comparingInt(Flicker::poorQp)
          .thenComparingInt(Flicker::goodQp)
          .thenComparingDouble(Flicker::hertz);

  /**
   * Returns the ladder, which is the longest series of kinds that differ only in their poor QP. Of
   * series that are equally long, the one nearest the paper's 5 Hz is chosen.
   */
  public static List<Flicker> ladder(Collection<Flicker> kinds) {
    List<Flicker> sorted = kinds.stream().distinct().sorted().toList();
    return sorted.stream()
        .map(
            kind ->
                sorted.stream()
                    .filter(other -> other.goodQp == kind.goodQp && other.hertz == kind.hertz)
                    .toList())
        .min(
            Comparator.<List<Flicker>>comparingInt(series -> -series.size())
                .thenComparingDouble(series -> Math.abs(series.get(0).hertz - PAPER_HERTZ)))
        .orElse(List.of());
  }

  /** Returns the longest series of kinds that differ only in frequency; it is empty if none do. */
  public static List<Flicker> frequencySeries(Collection<Flicker> kinds) {
    List<Flicker> sorted = kinds.stream().distinct().sorted().toList();
    return sorted.stream()
        .map(
            kind ->
                sorted.stream()
                    .filter(other -> other.poorQp == kind.poorQp && other.goodQp == kind.goodQp)
                    .toList())
        .filter(series -> series.size() > 1)
        .max(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  @Override
  public int compareTo(Flicker other) {
    return ORDER.compare(this, other);
  }
}
