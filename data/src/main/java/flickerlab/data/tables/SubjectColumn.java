package flickerlab.data.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the column that says whose each row is. */
public final class SubjectColumn {
  private SubjectColumn() {}

  /**
   * The column that the user named, or one with a usual title, or for several files their names.
   */
  public static OptionalInt of(Table table, int files, GivenLayout given) {
    if (given.subject() != null) {
      return OptionalInt.of(table.named(given.subject()));
    }
    // A web form has a row for each person, with a timestamp and their name.
    OptionalInt titled =
        table.column(
            table.columns().contains("timestamp")
                ? Stream.concat(UsualTitles.SUBJECT.stream(), Stream.of("name")).toList()
                : UsualTitles.SUBJECT);
    return files > 1 && titled.isEmpty() ? OptionalInt.of(Table.FILE_NAME) : titled;
  }

  /**
   * Refuses an ID that has rated one clip in two files. It may be one person twice, but just as
   * well an ID that was left at its default, or two labs that both count from 1.
   */
  public static void requireOnePersonEach(
      Table table, int subject, Function<Table.Row, String> clip) {
    Map<List<String>, String> fileOf = new HashMap<>();
    table.forEach(
        row -> {
          String file = row.text(Table.FILE_NAME);
          String earlier =
              fileOf.computeIfAbsent(List.of(row.text(subject), clip.apply(row)), key -> file);
          if (!earlier.equals(file)) {
            throw row.refusal(
                "subject '"
                    + row.text(subject)
                    + "' has also rated '"
                    + clip.apply(row)
                    + "' in "
                    + earlier
                    + "; if that is one person, give "
                    + Names.option("--subject", table.label(subject))
                    + "; if each file is another person, give --subject "
                    + Table.FILE_NAME_TITLE);
          }
        });
  }
}
