package flickerlab.data.tables;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** The columns that together name a row's clip. */
public record ClipName(Table table, List<Integer> columns) {
  /** The columns that the user named, or one with a usual title that is not the subjects'. */
  public static Optional<ClipName> of(Table table, GivenLayout given, OptionalInt subject) {
    if (!given.clip().isEmpty()) {
      return Optional.of(new ClipName(table, given.clip().stream().map(table::named).toList()));
    }
    return table.column(UsualTitles.CLIP).stream()
        .filter(column -> column != subject.orElse(-1))
        .mapToObj(column -> new ClipName(table, List.of(column)))
        .findFirst();
  }

  public String in(Table.Row row) {
    return columns.size() == 1
        ? row.text(columns.get(0))
        : columns.stream().map(row::text).collect(Collectors.joining("_"));
  }

  public boolean isBlank(Table.Row row) {
    return columns.stream().allMatch(column -> row.text(column).isEmpty());
  }

  /** The columns as an option's value. */
  @Override
  public String toString() {
    return columns.stream().map(table::label).collect(Collectors.joining(","));
  }
}
