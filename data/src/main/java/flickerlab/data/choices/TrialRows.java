package flickerlab.data.choices;

import flickerlab.data.files.DataException;
import flickerlab.data.formats.TableFile;
import flickerlab.data.records.Choice;
import flickerlab.data.tables.ClipLabels;
import flickerlab.data.tables.Names;
import flickerlab.data.tables.RatingOptions;
import flickerlab.data.tables.RowMarks;
import flickerlab.data.tables.SubjectColumn;
import flickerlab.data.tables.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table that has a row for each trial of a paired comparison. */
final class TrialRows {
  /** A column with such a title may part the trials into groups, each with a scale of its own. */
  private static final Pattern GROUP_TITLE =
      Pattern.compile(
          "(scene|content|source|src|sequence|image|video|clip|ref|reference)([_"
              + " ]?(id|name|no|number))?");

  /** A column with such a title may say that a row stands for many trials. */
  private static final List<String> TALLY_TITLES =
      List.of("count", "n", "freq", "times", "weight", "wins");

  private static final String NO_GROUP = "none";

  private final TableFile file;
  private final Table table;
  private final ChoiceLayout layout;
  private final RatingOptions options;
  private final int first;
  private final int second;
  private final int choice;
  private final OptionalInt subject;
  private final List<Integer> group;

  TrialRows(TableFile file, ChoiceLayout layout, RatingOptions options) {
    this.file = file;
    this.layout = layout;
    this.options = options;
    table = file.table();
    first = column(layout.firstTitle(), "--first");
    second = column(layout.secondTitle(), "--second");
    choice = column(layout.choiceTitle(), "--choice");
    subject = SubjectColumn.of(table, file.files(), options.layout());
    group = groupColumns();
    List<Integer> all =
        IntStream.concat(IntStream.of(first, second, choice), subject.stream()).boxed().toList();
    DataException.require(
        Set.copyOf(all).size() == all.size(),
        table.file(),
        "one column is named for two of the subject, the two clips and the choice; give each its"
            + " own");
  }

  private int column(String title, String flag) {
    return table
        .column(List.of(title))
        .orElseThrow(
            () ->
                new DataException(
                    table.file(),
                    "has no column '"
                        + title
                        + "'; give "
                        + flag
                        + " with one of "
                        + Names.some(table.labels(), 30)
                        + (flag.equals("--first")
                            ? "; or for a matrix of counts, have the same clips along the top and"
                                + " down the first column, and nothing else"
                            : "")));
  }

  private List<Integer> groupColumns() {
    if (layout.group().isEmpty() && !options.labelling().source().isEmpty()) {
      return options.labelling().source().stream().map(table::named).toList();
    }
    if (layout.group().isEmpty()) {
      return table.column(List.of("group")).stream().boxed().toList();
    }
    return layout.group().equals(List.of(NO_GROUP)) && !table.columns().contains(NO_GROUP)
        ? List.of()
        : layout.group().stream().map(table::named).toList();
  }

  ChoiceTable read(Consumer<String> warnings) {
    RowMarks marks = new RowMarks(table);
    ChoiceCodes codes = new ChoiceCodes(layout, options.missing());
    List<ChoiceTable.Row> rows = new ArrayList<>();
    ClipLabels labels = new ClipLabels(table, options.labelling());
    List<String> unanswered = new ArrayList<>();
    List<String> withItself = new ArrayList<>();
    table
        .where(marks::counts)
        .forEach(
            row -> {
              Optional<Choice> chosen =
                  codes
                      .read(row, row.text(choice), row.text(first), row.text(second))
                      .filter(any -> !row.text(choice).isEmpty());
              if (chosen.isEmpty()) {
                unanswered.add(row.place());
              } else if (name(row, first).equals(name(row, second))) {
                withItself.add(row.place());
              } else {
                rows.add(trial(row, chosen.get()));
                labels.note(
                    new ClipLabels.Clip(groupOf(row), name(row, first)), row, conditionOf(0));
                labels.note(
                    new ClipLabels.Clip(groupOf(row), name(row, second)), row, conditionOf(1));
              }
            });
    marks.warn(warnings);
    if (options.strict() && !withItself.isEmpty()) {
      throw new DataException(
          withItself.get(0),
          "compares a clip with itself, which a study cannot hold; remove such rows");
    }
    warnOfRows(warnings, "without a choice", unanswered);
    warnOfRows(warnings, "with the same clip on both sides", withItself);
    if (layout.group().isEmpty() && options.labelling().source().isEmpty()) {
      IntStream.range(0, table.columns().size())
          .filter(column -> GROUP_TITLE.matcher(table.columns().get(column)).matches())
          .forEach(this::requireNoHiddenGroups);
    }
    table
        .column(TALLY_TITLES)
        .ifPresent(
            column ->
                warnings.accept(
                    "each row counts as one trial, whatever it has under "
                        + table.label(column)
                        + "; if that is a tally, give the counts as a matrix"));
    if (file.files() > 1 && options.layout().subject() == null) {
      SubjectColumn.requireOnePersonEach(
          table,
          subject.orElseThrow(),
          row -> (groupOf(row) + " " + row.text(first) + " against " + row.text(second)).strip());
    }
    return new ChoiceTable(
        table.file(),
        rows,
        describe(rows.isEmpty() ? "" : codes.finish(table.file(), warnings)),
        false,
        subject.isPresent(),
        marks.isSimulated(),
        labels.finish(warnings));
  }

  /** The column of the first clip's condition for 0, or of the second's for 1, if any was named. */
  private List<Integer> conditionOf(int side) {
    return options.labelling().condition().stream().skip(side).limit(1).map(table::named).toList();
  }

  private static void warnOfRows(Consumer<String> warnings, String which, List<String> places) {
    if (!places.isEmpty()) {
      warnings.accept(
          "rows "
              + which
              + " are left out ("
              + places.size()
              + " in all), the first at "
              + places.get(0));
    }
  }

  private ChoiceTable.Row trial(Table.Row row, Choice chosen) {
    return new ChoiceTable.Row(
        subject.isPresent() ? name(row, subject.getAsInt()) : "",
        groupOf(row),
        name(row, first),
        name(row, second),
        chosen.firstShare(),
        1 - chosen.firstShare(),
        row.place());
  }

  private String groupOf(Table.Row row) {
    return group.stream().map(column -> name(row, column)).collect(Collectors.joining(" / "));
  }

  private String name(Table.Row row, int column) {
    if (row.text(column).isEmpty()) {
      throw row.refusal(
          "has nothing under " + table.label(column) + "; fill that in, or remove the row");
    }
    return row.text(column);
  }

  /**
   * Where one name comes up in several scenes, pooling them would mix different clips in silence.
   */
  private void requireNoHiddenGroups(int column) {
    if (column == first || column == second || column == choice) {
      return;
    }
    String present = group.stream().map(table::label).findFirst().orElse(NO_GROUP);
    String apart = (group.isEmpty() ? "" : present + ",") + table.label(column);
    Map<List<String>, String> sceneOf = new HashMap<>();
    table.forEach(
        row -> {
          for (String clip : List.of(row.text(first), row.text(second))) {
            List<String> inGroup =
                Stream.concat(Stream.of(clip), group.stream().map(row::text)).toList();
            if (!clip.isEmpty()
                && !sceneOf
                    .computeIfAbsent(inGroup, key -> row.text(column))
                    .equals(row.text(column))) {
              throw new DataException(
                  table.file(),
                  "'"
                      + clip
                      + "' comes up with several values of "
                      + table.label(column)
                      + "; give "
                      + Names.option("--group", apart)
                      + " to scale each apart, or "
                      + Names.option("--group", present)
                      + " to pool them");
            }
          }
        });
  }

  private String describe(String meaningOfChoice) {
    return file.describe(
        "a row for each trial: "
            + (subject.isPresent() ? "subjects from " + table.label(subject.getAsInt()) + ", " : "")
            + (group.isEmpty()
                ? ""
                : "groups from "
                    + group.stream().map(table::label).collect(Collectors.joining(" and "))
                    + ", ")
            + "the first clip from "
            + table.label(first)
            + ", the second from "
            + table.label(second)
            + ", and in "
            + table.label(choice)
            + " "
            + meaningOfChoice);
  }
}
