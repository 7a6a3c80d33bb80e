package flickerlab.ingest.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/**
 * The cells of one row, and where they came from.
 *
 * @param number the line on which the row starts, or the number of a record
 */
public record Line(Origin origin, long number, List<String> cells) {
  /**
   * The file that some rows came from.
   *
   * @param name what the file is called where it stands for a subject or a clip
   * @param unit what the file has one of for each row, such as a line or a record
   * @param delimiter what separates its cells, which bears on what a comma in a number may mean
   */
  public record Origin(
      Path file, String name, String unit, char delimiter, BooleanSupplier hasDecimalCommas) {
    Origin(Path file, String unit, char delimiter, BooleanSupplier hasDecimalCommas) {
      this(
          file,
          String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", ""),
          unit,
          delimiter,
          hasDecimalCommas);
    }

    Origin named(String other) {
      return new Origin(file, other, unit, delimiter, hasDecimalCommas);
    }
  }

  /** The lines of a table, which are read again each time that they are wanted. */
  interface Source {
    /** Passes lines to the visitor until it returns false, and returns whether it never did. */
    boolean visit(Predicate<Line> visitor);
  }

  String place() {
    return origin.file + ", " + origin.unit + " " + number;
  }
}
