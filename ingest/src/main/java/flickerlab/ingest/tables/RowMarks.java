package flickerlab.ingest.tables;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads what marks a row as simulated, as not counting, or as a summary of the others. */
public final class RowMarks {
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)((grand )?totals?|sum|mean|average|median):?");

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
   * The rows that count, which are all but those that a study's export marks as practice or as
   * replaced. Call it once.
   */
  public Table counted() {
    if (simulatedColumn.isEmpty() && leaveOutIfTrue.isEmpty() && countsColumn.isEmpty()) {
      return table;
    }
    table.forEach(
        row -> {
          leftOut += counts(row) ? 0 : 1;
          boolean marked = isTrue(row.text(simulatedColumn.orElse(-1)));
          simulated |= counts(row) && marked;
          people |= counts(row) && !marked;
        });
    return table.where(this::counts);
  }

  private boolean counts(Table.Row row) {
    return leaveOutIfTrue.stream().noneMatch(column -> isTrue(row.text(column)))
        && !row.text(countsColumn.orElse(-1)).equalsIgnoreCase("false");
  }

  /**
   * The label of a row that sums up the others. It is the only text in its row, and may follow an
   * index.
   */
  public static Optional<String> summaryLabel(Table.Row row) {
    return row.cells().stream()
        .limit(3)
        .filter(SUMMARY.asMatchPredicate())
        .findFirst()
        .filter(
            label ->
                row.cells().stream()
                        .filter(cell -> !Cells.isMissing(cell) && !Cells.isNumber(cell))
                        .count()
                    == 1);
  }

  /** The same table, which refuses such a row when it comes to one. */
  static Table refusingSummaries(Table table) {
    return table.where(
        row -> {
          summaryLabel(row)
              .ifPresent(
                  label -> {
                    throw row.refusal(
                        "'"
                            + label
                            + "' looks like a summary of the other rows; remove the row, or rename"
                            + " it");
                  });
          return true;
        });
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
