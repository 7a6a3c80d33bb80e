package flickerlab.ingest.tables;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All the cells of one column, or of several that together name something. Each distinct text is
 * held once, so a million votes take little room and can be gone through many times.
 */
public final class Column {
  private final List<Integer> indices;
  private final String label;
  private final List<String> values;
  private final Grouping grouping;
  private double @Nullable [] numberOfValue;

  /** Gathers a column's cells from the top down. */
  public static final class Builder {
    private final Map<String, Integer> groupOf = new LinkedHashMap<>();
    private int[] groups = new int[4];
    private int rows;

    public void add(String cell) {
      if (rows == groups.length) {
        groups = Arrays.copyOf(groups, 2 * rows);
      }
      groups[rows++] = groupOf.computeIfAbsent(cell, first -> groupOf.size());
    }

    public Column build(List<Integer> indices, String label) {
      return new Column(
          indices,
          label,
          List.copyOf(groupOf.keySet()),
          new Grouping(Arrays.copyOf(groups, rows), groupOf.size()));
    }
  }

  private Column(List<Integer> indices, String label, List<String> values, Grouping grouping) {
    this.indices = indices;
    this.label = label;
    this.values = values;
    this.grouping = grouping;
  }

  /** The places in the table of the columns that it is made of. */
  public List<Integer> indices() {
    return indices;
  }

  /** The place of the first of them. */
  public int index() {
    return indices.get(0);
  }

  public String label() {
    return label;
  }

  /** The distinct cells, in the order in which they first come. */
  public List<String> values() {
    return values;
  }

  /** The rows, divided by their cells. A group's number is its text's place in {@link #values}. */
  public Grouping grouping() {
    return grouping;
  }

  public String text(int row) {
    return values.get(grouping.of(row));
  }

  /** A row's number, or NaN if it has none. */
  public double number(int row) {
    if (numberOfValue == null) {
      numberOfValue = values.stream().mapToDouble(Cells::numberOrNaN).toArray();
    }
    return numberOfValue[grouping.of(row)];
  }

  public double[] numbers() {
    return IntStream.range(0, grouping.rows()).mapToDouble(this::number).toArray();
  }

  /** The number of cells that pass a test. */
  public int count(Predicate<String> test) {
    int[] counts = grouping.counts();
    return IntStream.range(0, counts.length)
        .filter(value -> test.test(values.get(value)))
        .map(value -> counts[value])
        .sum();
  }

  public boolean isBlank() {
    return values.stream().allMatch(Cells::isMissing);
  }

  /**
   * Whether most of its cells are text. A typing slip does not turn a column of numbers into text.
   */
  public boolean isText() {
    return 2 * IntStream.range(0, grouping.rows()).filter(row -> !Double.isNaN(number(row))).count()
        < count(cell -> !Cells.isMissing(cell));
  }

  /** Whether it has numbers, and is not mostly text. */
  public boolean isNumeric() {
    return !isBlank() && !isText();
  }

  public boolean hasFractions() {
    return Arrays.stream(numbers()).anyMatch(number -> Math.abs(number % 1) > 0);
  }
}
