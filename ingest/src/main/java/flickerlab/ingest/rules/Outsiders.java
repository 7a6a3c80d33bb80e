package flickerlab.ingest.rules;

import flickerlab.ingest.tables.NameKinds;
import flickerlab.ingest.tables.Titles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * The second rule: nothing is dropped unasked. This finds the rows or columns of a wide table that
 * look unlike the rest, so that the user can be asked about them. It leaves out nothing itself.
 */
public final class Outsiders {
  /** A steady voter may seem to keep a pattern for a few steps, but not for this many. */
  private static final int MANY_STEPS = 10;

  private static final int FEW_STEPS = 4;

  /**
   * A voter who is steady enough to give a pattern correlates with the panel at least this well.
   */
  private static final double STEADY = 0.7;

  private static final int LONGEST_PERIOD = 100;
  private static final int MOST_DECIMALS = 6;

  /** One row or column, with NaN for a cell that has no number. */
  public record Series(int index, String name, double[] values) {
    DoubleStream present() {
      return Arrays.stream(values).filter(Double::isFinite);
    }
  }

  /** A series, and how it differs. */
  public record Outsider(Series series, String reason) {
    @Override
    public String toString() {
      return series.name + " (" + reason + ")";
    }
  }

  private final NameKinds names;
  private final int count;
  private final boolean hasScale;
  private final double usualDecimals;
  private final double usualMedian;
  private final double usualLargest;
  private final boolean fewHavePatterns;
  private final double[] usualValues;

  private Outsiders(List<Series> all, boolean hasScale) {
    names = new NameKinds(all.stream().map(Series::name).toList());
    count = all.size();
    this.hasScale = hasScale;
    usualDecimals =
        median(
            all.stream()
                .mapToDouble(
                    series -> series.present().map(Outsiders::decimals).max().orElse(Double.NaN)));
    usualMedian = median(all.stream().mapToDouble(series -> median(series.present())));
    usualLargest =
        median(
            all.stream()
                .mapToDouble(series -> series.present().map(Math::abs).max().orElse(Double.NaN)));
    fewHavePatterns =
        2 * all.stream().filter(series -> hasPattern(series, FEW_STEPS)).count() <= all.size();
    usualValues =
        IntStream.range(0, all.get(0).values.length)
            .mapToDouble(i -> median(all.stream().mapToDouble(series -> series.values[i])))
            .toArray();
  }

  /**
   * {@code hasScale} says that the rating scale is known, so that a number's size proves nothing.
   */
  public static List<Outsider> amongVoters(List<Series> voters, boolean hasScale) {
    Outsiders search = new Outsiders(voters, hasScale);
    return voters.stream()
        .filter(voter -> voter.present().findAny().isPresent())
        .flatMap(voter -> search.reason(voter).map(reason -> new Outsider(voter, reason)).stream())
        .toList();
  }

  /**
   * A clip's votes may be anything, so only its name can set it apart. Beside the titles of files,
   * another title may describe the subjects.
   */
  public static List<String> amongClips(List<String> clips, boolean areTitles) {
    boolean areFiles = areTitles && new NameKinds(clips).areFiles();
    return clips.stream()
        .filter(clip -> Titles.STATISTIC.includes(clip) || (areFiles && !NameKinds.isFile(clip)))
        .toList();
  }

  /**
   * Whether the supposed subjects differ far more than the clips, and by more than chance. In a
   * quality test it is the other way round.
   */
  public static boolean seemExchanged(List<double[]> columns, boolean rowsAreSubjects) {
    double[] ofColumns =
        columns.stream().mapToDouble(column -> mean(Arrays.stream(column))).toArray();
    double[] ofRows =
        IntStream.range(0, columns.stream().mapToInt(column -> column.length).min().orElse(0))
            .mapToDouble(row -> mean(columns.stream().mapToDouble(column -> column[row])))
            .toArray();
    double[] ofClips = rowsAreSubjects ? ofColumns : ofRows;
    double betweenPeople = spread(Arrays.stream(rowsAreSubjects ? ofRows : ofColumns));
    return Math.min(ofRows.length, ofColumns.length) > 2
        && betweenPeople > 2 * spread(Arrays.stream(ofClips))
        && betweenPeople * Math.sqrt(ofClips.length)
            > 1.5 * spread(columns.stream().flatMapToDouble(Arrays::stream));
  }

  private static double mean(DoubleStream values) {
    return values.filter(Double::isFinite).average().orElse(Double.NaN);
  }

  /** The median absolute deviation, which a few rows of another kind do not move. */
  private static double spread(DoubleStream values) {
    double[] all = values.filter(Double::isFinite).toArray();
    double middle = new Median().evaluate(all);
    return new Median()
        .evaluate(Arrays.stream(all).map(value -> Math.abs(value - middle)).toArray());
  }

  private Optional<String> reason(Series voter) {
    boolean isPeer = names.isNumberedLikeMost(voter.name);
    if (!isPeer
        && Stream.of(voter.name.split("[^\\p{L}]+", -1))
            .anyMatch(word -> word.length() > 1 && Titles.STATISTIC.includes(word))) {
      return Optional.of("named as a statistic");
    }
    if (names.isOdd(voter.name)) {
      return Optional.of("named unlike the others");
    }
    if (median(voter.present().map(Outsiders::decimals)) > usualDecimals) {
      return Optional.of("more decimals than the others");
    }
    if (!hasScale && median(voter.present().map(Math::abs)) > 2 * usualLargest + 1) {
      return Optional.of("far larger than the others");
    }
    if (!hasScale
        && !isPeer
        && 5 * voter.present().map(Math::abs).max().orElseThrow() < usualMedian - 5) {
      return Optional.of("far smaller than the others");
    }
    if (voter.present().distinct().count() == 1) {
      // One constant vote is a careless subject's, unless it is about the number of the others.
      boolean isCount =
          voter.values[0] < count
              && voter.values[0] >= count - 3
              && voter.values.length >= 2 * FEW_STEPS;
      return !isPeer && isCount ? Optional.of("the number of the others") : Optional.empty();
    }
    return !isPeer
            && fewHavePatterns
            && (hasPattern(voter, MANY_STEPS)
                || (hasPattern(voter, FEW_STEPS)
                    && !(new PearsonsCorrelation().correlation(voter.values, usualValues)
                        >= STEADY)))
        ? Optional.of("a regular pattern")
        : Optional.empty();
  }

  /** People give halves on a scale of categories, so those count as whole. */
  private static double decimals(double value) {
    double scaled = 2 * value;
    int decimals = 0;
    for (; decimals < MOST_DECIMALS && Math.abs(scaled - Math.rint(scaled)) > 1e-6; decimals++) {
      scaled *= 10;
    }
    return decimals;
  }

  /**
   * Whether it counts, cycles or steps up in blocks, as a design does: x[i] − x[i − p] is constant
   * for some p.
   */
  private static boolean hasPattern(Series series, int steps) {
    double[] x = series.values;
    return x.length >= 2 * FEW_STEPS
        && IntStream.rangeClosed(1, Math.min(LONGEST_PERIOD, x.length - steps))
            .anyMatch(
                period ->
                    IntStream.range(period, x.length)
                        .allMatch(i -> x[i] - x[i - period] == x[period] - x[0]));
  }

  /**
   * The median of the finite values, or NaN if there are none. Of two middle values it is the
   * lower.
   */
  private static double median(DoubleStream values) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2];
  }
}
