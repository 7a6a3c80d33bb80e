package flickerlab.ingest.rules;

import static flickerlab.ingest.options.LayoutOption.MISSING;
import static flickerlab.ingest.options.LayoutOption.SCALE;

import flickerlab.data.files.DataException;
import flickerlab.ingest.options.Doubt;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.ingest.tables.BadCells;
import flickerlab.ingest.tables.Cells;
import flickerlab.ingest.tables.RatingScale;
import flickerlab.ingest.tables.Table;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table's ratings, and watches for numbers that would wrongly pass for ratings, such as a
 * code for "not rated" or a typing slip.
 */
public final class RatingCells {
  /** If this share of the ratings fits a common scale, the rest are suspected of being errors. */
  private static final double NEARLY_ALL = 0.9;

  /**
   * More cells than this share that are not numbers are no slips, and leaving them out could bias
   * the scores.
   */
  private static final double MAX_BAD_SHARE = 0.05;

  /** Counts the ratings that fall outside one of the common scales. */
  private static final class Outside {
    final RatingScale scale;
    int count;
    int fractions;
    String first = "";

    /** Up to two of them, since only a single number can be a code. */
    final Set<String> cells = new HashSet<>();

    Outside(double low, double high) {
      scale = new RatingScale(low, high);
    }
  }

  private final Table table;
  private final OptionalDouble missing;
  private final @Nullable RatingScale scale;

  private final List<Outside> common =
      List.of(new Outside(1, 5), new Outside(0, 10), new Outside(0, 100));
  private final BadCells bad = new BadCells();
  private final boolean strict;
  private final Map<String, Double> wholeNumbers = new HashMap<>();
  private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
  private int ratings;

  private int otherNegatives;
  private @Nullable String minusOnePlace;

  /** If the options give no scale, {@link #finish} guesses it from the ratings. */
  public RatingCells(Table table, RatingOptions options) {
    this.table = table;
    missing = options.missing();
    scale = options.scale();
    strict = options.strict();
  }

  /** Returns the rating in a cell, or NaN if it is missing. */
  public double read(Table.Row row, int column) {
    double value = number(row, column);
    if (Double.isNaN(value) || (missing.isPresent() && value == missing.getAsDouble())) {
      return Double.NaN;
    }
    if (scale != null && !scale.contains(value)) {
      throw withCode(
          new Doubt(
              row.place(),
              named(row, column)
                  + " is off the scale of "
                  + scale
                  + "; correct it, unless it means 'not rated'"),
          row.text(column));
    }
    ratings++;
    range.accept(value);
    minusOnePlace = value == -1 && minusOnePlace == null ? row.place() : minusOnePlace;
    otherNegatives += value < 0 && value != -1 ? 1 : 0;
    for (Outside outside : common) {
      outside.fractions += value == Math.rint(value) ? 0 : 1;
      if (!outside.scale.contains(value)) {
        outside.first =
            outside.count++ == 0 ? row.place() + ": " + named(row, column) : outside.first;
        if (outside.cells.size() < 2) {
          outside.cells.add(row.text(column));
        }
      }
    }
    return value;
  }

  /** Whole votes come up again and again, and mean the same in any file, so each is parsed once. */
  private double number(Table.Row row, int column) {
    String cell = row.text(column);
    Double known = wholeNumbers.get(cell);
    if (known != null) {
      return known;
    }
    double value = strict ? row.number(column).orElse(Double.NaN) : bad.number(row, column);
    if (value % 1 == 0 && cell.length() < 5) {
      wholeNumbers.put(cell, value);
    }
    return value;
  }

  private String named(Table.Row row, int column) {
    return "the rating " + row.text(column) + " under " + table.label(column);
  }

  /** Makes the checks that need all the ratings, so call it after the last one has been read. */
  public void finish(Consumer<String> warnings) {
    if (bad.count() > Math.max(2, MAX_BAD_SHARE * ratings)) {
      throw new DataException(
          bad.describe()
              + "; so many cannot be slips, so write them as numbers or leave them empty");
    }
    bad.warn(warnings);
    DataException.require(ratings > 0, table.file(), "holds no rating; check its columns");

    if (scale != null) {
      return;
    }
    if (minusOnePlace != null && otherNegatives == 0) {
      throw withCode(new Doubt(minusOnePlace, "-1 looks like a code for 'not rated'"), "-1")
          .offer(wholeRange(), 1, "-1 is a rating");
    }
    Outside likely =
        common.stream()
            .filter(outside -> outside.count <= (1 - NEARLY_ALL) * ratings)
            .findFirst()
            .orElse(null);
    if (likely != null && likely.count > 0) {
      String problem =
          likely.first
              + " is off the scale of "
              + likely.scale
              + " that the rest fit ("
              + likely.count
              + " in all); correct it, unless it is meant";
      // Whole votes leave no doubt of their scale, but rescaled ones may well run past its ends.
      if (likely.fractions == 0) {
        throw (likely.cells.size() == 1
                ? withCode(new Doubt(problem), likely.cells.iterator().next())
                : new Doubt(problem))
            .offerSideways(wholeRange(), "every number is a rating");
      }
      warnings.accept(problem);
    }
  }

  private Doubt withCode(Doubt doubt, String cell) {
    return missing.isPresent()
        ? doubt
        : doubt.offer(GivenLayout.of(MISSING, Cells.plain(cell)), 0, cell + " means not rated");
  }

  private GivenLayout wholeRange() {
    return GivenLayout.of(SCALE, new RatingScale(range.getMin(), range.getMax()).ends());
  }
}
