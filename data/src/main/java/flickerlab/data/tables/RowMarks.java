package flickerlab.data.tables;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** Reads the columns by which a study's export marks rows as simulated, or as not counting. */
public final class RowMarks {
  private final Table table;
  private final OptionalInt simulatedColumn;
  private final List<Integer> leaveOutIfTrue;
  private final OptionalInt countsColumn;
  private int leftOut;
  private boolean simulated;
  private boolean people;

  public RowMarks(Table table) {
    this.table = table;
    simulatedColumn = table.column(List.of("simulated"));
    leaveOutIfTrue = table.column(List.of("training")).stream().boxed().toList();
    countsColumn = table.column(List.of("counts"));
  }

  /**
   * Whether a row's ratings count, which they do unless a study's export marks the row as a
   * training trial or a replaced attempt. Call it once for each row, as it also tallies them.
   */
  public boolean counts(Table.Row row) {
    boolean counts =
        leaveOutIfTrue.stream().noneMatch(column -> isTrue(row.text(column)))
            && !(countsColumn.isPresent()
                && row.text(countsColumn.getAsInt()).equalsIgnoreCase("false"));
    leftOut += counts ? 0 : 1;
    boolean marked = simulatedColumn.isPresent() && isTrue(row.text(simulatedColumn.getAsInt()));
    simulated |= counts && marked;
    people |= counts && !marked;
    return counts;
  }

  public boolean isSimulated() {
    return simulated;
  }

  /** Says what was left out or mixed, so call it after the last row. */
  public void warn(Consumer<String> warnings) {
    if (simulated && people) {
      warnings.accept(
          table.file()
              + ": people's ratings are averaged with simulated ones; remove the rows where"
              + " simulated is true");
    }
    if (leftOut > 0) {
      warnings.accept(
          table.file()
              + ": rows where training is true or counts is false are left out ("
              + leftOut
              + " in all)");
    }
  }

  public static boolean isTrue(String cell) {
    return cell.matches("(?i)true|yes|y|1(\\.0*)?");
  }
}
