package flickerlab.ingest.tables;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A division of some rows into groups, which are numbered from 0. */
public final class Grouping {
  private final int[] groups;
  private final int size;

  Grouping(int[] groups, int size) {
    this.groups = groups;
    this.size = size;
  }

  /** Puts rows with equal keys into one group. */
  public static Grouping by(long[] keys) {
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    int size = 0;
    for (long key : sorted) {
      if (size == 0 || key != sorted[size - 1]) {
        sorted[size++] = key;
      }
    }
    int[] groups = new int[keys.length];
    for (int row = 0; row < keys.length; row++) {
      groups[row] = Arrays.binarySearch(sorted, 0, size, keys[row]);
    }
    return new Grouping(groups, size);
  }

  /** The number of groups. */
  public int size() {
    return size;
  }

  public int rows() {
    return groups.length;
  }

  public int of(int row) {
    return groups[row];
  }

  /** Whether some group has more than one row. */
  public boolean hasRepeats() {
    return size < groups.length;
  }

  /** The groups of the rows that agree in both divisions. */
  public Grouping and(Grouping other) {
    if (other.size < 2) {
      return this;
    }
    return by(
        IntStream.range(0, groups.length)
            .mapToLong(row -> (long) groups[row] * other.size + other.groups[row])
            .toArray());
  }

  /** Whether this division parts some rows that are together in the other. */
  public boolean variesWithin(Grouping other) {
    int[] firstOf = new int[other.size];
    Arrays.fill(firstOf, -1);
    for (int row = 0; row < groups.length; row++) {
      if (firstOf[other.groups[row]] >= 0 && firstOf[other.groups[row]] != groups[row]) {
        return true;
      }
      firstOf[other.groups[row]] = groups[row];
    }
    return false;
  }

  /** The division of some of the rows, which are listed in their order. */
  public Grouping at(int[] rows) {
    return rows.length == groups.length
        ? this
        : by(Arrays.stream(rows).mapToLong(row -> groups[row]).toArray());
  }

  /** The number of rows in each group. */
  public int[] counts() {
    int[] counts = new int[size];
    Arrays.stream(groups).forEach(group -> counts[group]++);
    return counts;
  }
}
