package flickerlab.data.votes;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Finds a series that is a statistic of its neighbours, such as their mean, whatever it is called.
 */
final class Summaries {
  /** So many positions are compared. */
  private static final int POSITIONS = 60;

  /**
   * Up to so many series at each end may be left out of a statistic, as design columns and other
   * statistics are.
   */
  private static final int MAX_TRIMMED = 6;

  /** With more series than this, only those at the ends are looked at. */
  private static final int MAX_SEARCHED = 40;

  /** A match is believed only if votes would give it less often than this. */
  private static final double MAX_CHANCE = 1e-5;

  /** How a statistic of whole votes is written. */
  private enum Kind {
    /** Rounded, at times to a whole number. */
    MEAN,
    /**
     * With decimals. Rounded to a whole number it would be 1 throughout, as many a poor clip's
     * votes are.
     */
    SPREAD,
    /** Exactly, as it is a whole number or a half. */
    EXACT
  }

  /** A statistic of some values, which come sorted. */
  private record Statistic(String name, Kind kind, ToDoubleFunction<double[]> of) {}

  private static final List<Statistic> STATISTICS =
      List.of(
          new Statistic("mean", Kind.MEAN, StatUtils::mean),
          new Statistic("sum", Kind.EXACT, StatUtils::sum),
          new Statistic(
              "standard deviation", Kind.SPREAD, values -> Math.sqrt(StatUtils.variance(values))),
          new Statistic(
              "standard deviation",
              Kind.SPREAD,
              values ->
                  Math.sqrt(StatUtils.variance(values) * (values.length - 1) / values.length)),
          new Statistic("variance", Kind.SPREAD, StatUtils::variance),
          new Statistic(
              "standard error",
              Kind.SPREAD,
              values -> Math.sqrt(StatUtils.variance(values) / values.length)),
          new Statistic(
              "confidence interval",
              Kind.SPREAD,
              values -> 1.96 * Math.sqrt(StatUtils.variance(values) / values.length)),
          new Statistic("range", Kind.EXACT, values -> values[values.length - 1] - values[0]),
          new Statistic(
              "median",
              Kind.EXACT,
              values -> (values[values.length / 2] + values[(values.length - 1) / 2]) / 2),
          new Statistic("mode", Kind.EXACT, values -> StatUtils.mode(values)[0]),
          new Statistic("minimum", Kind.EXACT, values -> values[0]),
          new Statistic("maximum", Kind.EXACT, values -> values[values.length - 1]));

  private Summaries() {}

  /**
   * Names the statistic that the series at {@code place} is of others in the list. Among clips, the
   * best one may be everyone's maximum and a middling one their mean, so less is asked of those.
   */
  static Optional<String> find(List<Series> all, int place, boolean areVoters) {
    int fromEnd = Math.min(place, all.size() - 1 - place);
    Series series = all.get(place);
    boolean isInside = fromEnd > 0 && series.isWhole() && all.size() < 7;
    if (isInside || (fromEnd >= MAX_TRIMMED && (all.size() > MAX_SEARCHED || !areVoters))) {
      return Optional.empty();
    }
    List<Series> others = all.stream().filter(other -> other.index() != series.index()).toList();
    double tolerance = tolerance(series);
    List<Statistic> wanted =
        STATISTICS.stream()
            .filter(
                statistic ->
                    switch (statistic.kind) {
                      case MEAN -> areVoters || !series.isWhole();
                      case SPREAD -> !series.isWhole();
                      case EXACT -> areVoters || statistic.name.equals("sum");
                    })
            .toList();
    return groups(others, areVoters ? -1 : place)
        .flatMap(group -> matching(series, group, wanted, tolerance, MAX_CHANCE).stream())
        .findFirst();
  }

  /** Whether a series equals a statistic of a group, even if it may do so by chance. */
  static boolean isOneOf(Series series, List<Series> group) {
    return matching(series, group, STATISTICS, tolerance(series), Double.POSITIVE_INFINITY)
        .isPresent();
  }

  /** The groups that a statistic may be of: all but some at the ends, or all but any one or two. */
  private static Stream<List<Series>> groups(List<Series> others, int outside) {
    int size = others.size();
    Stream<List<Series>> runs =
        IntStream.rangeClosed(0, MAX_TRIMMED)
            .boxed()
            .flatMap(
                start ->
                    IntStream.rangeClosed(size - MAX_TRIMMED, size)
                        .filter(end -> end > start && (outside <= start || outside >= end))
                        .mapToObj(end -> others.subList(start, end)));
    Stream<List<Series>> gapped =
        IntStream.range(0, outside < 0 && size <= MAX_SEARCHED ? size : 0)
            .boxed()
            .flatMap(
                one ->
                    IntStream.range(one, size <= MAX_SEARCHED / 2 ? size : one + 1)
                        .mapToObj(
                            other ->
                                IntStream.range(0, size)
                                    .filter(i -> i != one && i != other)
                                    .mapToObj(others::get)
                                    .toList()));
    return Stream.concat(runs, gapped).filter(group -> group.size() >= Math.max(3, size / 2));
  }

  /** Half of the last decimal that the series is written with. */
  private static double tolerance(Series series) {
    int decimals =
        series
            .present()
            .mapToInt(value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
            .max()
            .orElse(0);
    return 0.5 * Math.pow(10, -Math.max(0, decimals)) + 1e-9;
  }

  private static Optional<String> matching(
      Series series,
      List<Series> group,
      List<Statistic> wanted,
      double tolerance,
      double maxChance) {
    List<Statistic> left = new ArrayList<>(wanted);
    double chance = 1;
    for (int i = 0; i < Math.min(POSITIONS, series.values().length) && !left.isEmpty(); i++) {
      double own = series.values()[i];
      double[] values = Series.at(group, i);
      if (Double.isNaN(own) || values.length < 2) {
        continue;
      }
      Arrays.sort(values);
      left.removeIf(
          statistic ->
              Math.abs(statistic.of.applyAsDouble(values) - own)
                  > (statistic.kind == Kind.EXACT ? Math.min(tolerance, 0.051) : tolerance));
      // A voter gives this value about as often as the others do.
      chance *=
          (Arrays.stream(values).filter(value -> Math.abs(value - own) <= tolerance).count()
                  + (tolerance > 0.1 ? 1 : 0.1))
              / (values.length + 1.0);
    }
    return chance < maxChance ? left.stream().findFirst().map(Statistic::name) : Optional.empty();
  }
}
