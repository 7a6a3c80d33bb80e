package flickerlab.ingest.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads numbers, and keeps count of the cells that are neither a number nor marked as missing. */
public final class BadCells {
  private static final int MAX_NAMED = 5;

  private final List<String> named = new ArrayList<>();
  private int count;

  /** Returns the cell's number, or NaN if it is missing or bad. */
  public double number(Table.Row row, int column) {
    if (isDigits(row.text(column)) || !row.isBad(column)) {
      return row.number(column).orElse(Double.NaN);
    }
    if (count++ < MAX_NAMED) {
      named.add(row.place() + ": " + row.quoted(column) + " is not a number");
    }
    return Double.NaN;
  }

  public int count() {
    return count;
  }

  public String describe() {
    return String.join("; ", named)
        + (count > MAX_NAMED ? "; nor are " + (count - MAX_NAMED) + " more cells" : "");
  }

  /** Gives one warning for all the bad cells, if there were any. */
  public void warn(Consumer<String> warnings) {
    if (count > 0) {
      warnings.accept(
          describe() + (count == 1 ? "; it counts as missing" : "; they count as missing"));
    }
  }

  /** Most votes are a few digits, which need not be parsed twice to know that they are good. */
  private static boolean isDigits(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return cell.length() < 10;
  }
}
