package flickerlab.ingest.rules;

import flickerlab.data.files.DataException;
import flickerlab.ingest.options.Labelling;
import flickerlab.ingest.tables.ClipLabel;
import flickerlab.ingest.tables.NamePattern;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Gathers each clip's source and condition while a table is read. */
public final class ClipLabels {
  /** A clip. Only a table of comparisons has groups; elsewhere the group is the empty name. */
  public record Clip(String group, String name) {}

  private final Table table;
  private final Labelling given;
  private final List<Integer> source;
  private final Map<Clip, ClipLabel> inColumns = new LinkedHashMap<>();

  public ClipLabels(Table table, Labelling given) {
    this.table = table;
    this.given = given;
    source = given.source().stream().map(table::named).toList();
  }

  /**
   * Notes what a row says of a clip, whose condition stands in some columns. Where there are no
   * columns, the source is the clip's group and the condition is its name.
   */
  public void note(Clip clip, Table.Row row, List<Integer> condition) {
    if (given.isGiven()) {
      ClipLabel label =
          new ClipLabel(joined(row, source, clip.group), joined(row, condition, clip.name));
      if (!inColumns.computeIfAbsent(clip, first -> label).equals(label)) {
        throw row.refusal(
            "gives '"
                + clip.name
                + "' another source or condition than an earlier row; one name must mean one clip");
      }
    }
  }

  private static String joined(Table.Row row, List<Integer> columns, String otherwise) {
    return columns.isEmpty()
        ? otherwise
        : columns.stream()
            .map(row::text)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(" / "));
  }

  /**
   * Returns the labels, and warns of the clips that have none. It is empty if none were asked for.
   */
  public Map<Clip, ClipLabel> finish(Consumer<String> warnings) {
    Map<Clip, ClipLabel> labels = new LinkedHashMap<>();
    List<String> without = new ArrayList<>();
    inColumns.forEach(
        (clip, label) ->
            completed(clip, label)
                .filter(whole -> !whole.condition().isEmpty())
                .filter(whole -> !whole.source().isEmpty() || !given.givesSource())
                .ifPresentOrElse(whole -> labels.put(clip, whole), () -> without.add(clip.name)));
    DataException.require(
        !labels.isEmpty() || !given.isGiven(),
        table.file(),
        "no clip has both a source and a condition; check --source, --condition and --pattern"
            + " against the clips "
            + Names.some(without, 3));
    Names.warn(
        warnings,
        "these clips have no source or no condition, and are left out of the conditions",
        without);
    Names.warnOfLookAlikes(
        warnings, "conditions", labels.values().stream().map(ClipLabel::condition).toList());
    Names.warnOfLookAlikes(
        warnings, "sources", labels.values().stream().map(ClipLabel::source).toList());
    return labels;
  }

  private Optional<ClipLabel> completed(Clip clip, ClipLabel label) {
    NamePattern pattern = given.pattern();
    if (pattern == null) {
      return Optional.of(label);
    }
    return pattern
        .split(clip.name)
        .map(
            parts ->
                new ClipLabel(
                    given.source().isEmpty()
                        ? parts.getOrDefault(Labelling.SOURCE, label.source())
                        : label.source(),
                    given.condition().isEmpty()
                        ? parts.getOrDefault(Labelling.CONDITION, label.condition())
                        : label.condition()));
  }
}
