package flickerlab.ingest.scores;

import flickerlab.data.files.DataException;
import flickerlab.ingest.scores.ScorePart.Entry;
import flickerlab.ingest.tables.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Matches the entries of some parts by their keys. */
final class JoinedRows {
  private JoinedRows() {}

  /**
   * Returns a row for each clip, which holds its entry in each part, or null where a part lacks the
   * clip. Keys are compared without their folders and extensions if that matches more of them and
   * leaves them unique, and otherwise as they are written.
   */
  static List<List<@Nullable Entry>> of(List<ScorePart> parts, Consumer<String> warnings) {
    UnaryOperator<String> form = comparedForm(parts);
    Map<String, List<@Nullable Entry>> byKey = new LinkedHashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      for (Entry entry : parts.get(i).entries()) {
        Entry earlier =
            byKey
                .computeIfAbsent(
                    form.apply(entry.key()),
                    key -> new ArrayList<@Nullable Entry>(Collections.nCopies(parts.size(), null)))
                .set(i, entry);
        if (earlier != null) {
          throw new DataException(
              entry.place(),
              "the key '"
                  + entry.key()
                  + "' is a duplicate; remove one row, or join on another column with --key");
        }
      }
    }
    List<List<@Nullable Entry>> rows = List.copyOf(byKey.values());
    if (rows.stream().allMatch(row -> row.contains(null))) {
      throw new DataException(
          "the tables have no key in common: "
              + parts.stream()
                  .flatMap(part -> part.entries().stream().limit(1))
                  .map(JoinedRows::named)
                  .collect(Collectors.joining(" against "))
              + "; make the names agree, or name each table's column with --key");
    }
    Names.warn(
        warnings,
        "keys that some table lacks",
        rows.stream()
            .filter(row -> row.contains(null))
            .flatMap(row -> row.stream().filter(Objects::nonNull).limit(1))
            .map(JoinedRows::named)
            .toList());
    return rows;
  }

  private static String named(Entry entry) {
    return "'" + entry.key() + "' (" + entry.place() + ")";
  }

  private static UnaryOperator<String> comparedForm(List<ScorePart> parts) {
    ToLongFunction<UnaryOperator<String>> clips =
        form ->
            parts.stream()
                .flatMap(part -> part.entries().stream())
                .map(entry -> form.apply(entry.key()))
                .distinct()
                .count();
    boolean stemsAreUnique =
        parts.stream()
            .allMatch(
                part ->
                    part.entries().stream().map(entry -> Names.stem(entry.key())).distinct().count()
                        == part.entries().size());
    return stemsAreUnique && clips.applyAsLong(Names::stem) < clips.applyAsLong(key -> key)
        ? Names::stem
        : key -> key;
  }
}
