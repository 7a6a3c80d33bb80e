package flickerlab.ingest.choices;

import static flickerlab.ingest.options.LayoutOption.GROUP;
import static flickerlab.ingest.options.LayoutOption.IGNORE;

import flickerlab.data.files.DataException;
import flickerlab.data.records.Choice;
import flickerlab.ingest.formats.TableFile;
import flickerlab.ingest.layouts.Roles;
import flickerlab.ingest.options.Doubt;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.ingest.rules.ClipLabels;
import flickerlab.ingest.rules.People;
import flickerlab.ingest.rules.Repeats;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.Grouping;
import flickerlab.ingest.tables.RowMarks;
import flickerlab.ingest.tables.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

  private final TableFile file;
  private final Table table;
  private final RatingOptions options;
  private final GivenLayout given;
  private final RowMarks marks;
  private final ChoiceColumns columns;
  private final Optional<Column> subject;
  private final List<Integer> group;

  TrialRows(TableFile file, RatingOptions options) {
    this.options = options;
    given = options.layout();
    marks = new RowMarks(file.table());
    this.file = file.with(marks.counted());
    table = this.file.table();
    DataException.require(
        !table.isEmpty(),
        table.file(),
        "holds no choice between two different clips; check its columns");
    this.file.requireHeader(given);
    columns = ChoiceColumns.find(table, given);
    subject = Roles.subjectsOf(this.file, given);
    group = groupColumns();
    DataException.require(
        Set.copyOf(used()).size() == used().size(),
        table.file(),
        "one column is named for two of the subject, the two clips and the choice; give each its"
            + " own");
  }

  private List<Integer> used() {
    return Stream.concat(
            Stream.of(columns.first(), columns.second(), columns.choice()).filter(Objects::nonNull),
            subject.stream())
        .flatMap(column -> column.indices().stream())
        .toList();
  }

  private List<Integer> groupColumns() {
    if (given.has(GROUP)) {
      return given.is(GROUP, GivenLayout.NOBODY) && !table.has(GivenLayout.NOBODY)
          ? List.of()
          : table.named(given.list(GROUP));
    }
    return options.labelling().source().isEmpty()
        ? table.column(List.of("group")).stream().boxed().toList()
        : table.named(options.labelling().source());
  }

  ChoiceTable read(Consumer<String> warnings) {
    ChoiceCodes codes = new ChoiceCodes(columns, options);
    Column choice = columns.choice();
    List<ChoiceTable.Row> rows = new ArrayList<>();
    ClipLabels labels = new ClipLabels(table, options.labelling());
    List<String> unanswered = new ArrayList<>();
    List<String> withItself = new ArrayList<>();
    IntStream.Builder answered = IntStream.builder();
    for (int index = 0; index < table.size(); index++) {
      Table.Row row = table.row(index);
      Optional<Choice> chosen =
          choice == null
              ? Optional.of(RowMarks.isTrue(row.text("tie")) ? Choice.TIE : Choice.FIRST)
              : choice.text(index).isEmpty()
                  ? Optional.empty()
                  : codes.read(
                      row,
                      choice.text(index),
                      columns.first().text(index),
                      columns.second().text(index));
      if (chosen.isEmpty()) {
        unanswered.add(row.place());
      } else if (name(index, columns.first()).equals(name(index, columns.second()))) {
        withItself.add(row.place());
      } else {
        ChoiceTable.Row trial = trial(index, chosen.get());
        rows.add(trial);
        answered.add(index);
        labels.note(new ClipLabels.Clip(trial.group(), trial.first()), row, conditionOf(0));
        labels.note(new ClipLabels.Clip(trial.group(), trial.second()), row, conditionOf(1));
      }
    }
    marks.warn(warnings);
    if (options.strict() && !withItself.isEmpty()) {
      throw new DataException(
          withItself.get(0),
          "compares a clip with itself, which a study cannot hold; remove such rows");
    }
    warnOfRows(warnings, "without a choice", unanswered);
    warnOfRows(warnings, "with the same clip on both sides", withItself);
    String meaning = choice == null || rows.isEmpty() ? "" : codes.finish(table.file(), warnings);
    check(answered.build().toArray(), rows, warnings);
    return new ChoiceTable(
        table.file(),
        rows,
        describe(meaning),
        false,
        subject.isPresent(),
        choice != null,
        marks.isSimulated(),
        labels.finish(warnings));
  }

  /** Holds the trials, which stand in these rows, to the rules for any table. */
  private void check(int[] rows, List<ChoiceTable.Row> trials, Consumer<String> warnings) {
    List<Column> unused =
        table.cells().stream()
            .filter(
                column ->
                    !used().contains(column.index())
                        && !column.label().equalsIgnoreCase("tie")
                        && !group.contains(column.index())
                        && !given.ignoredColumns(table).contains(column.index()))
            .toList();
    if (!given.has(GROUP) && options.labelling().source().isEmpty()) {
      unused.stream()
          .filter(column -> GROUP_TITLE.matcher(column.label().toLowerCase(Locale.ROOT)).matches())
          .forEach(column -> requireNoHiddenGroups(column, rows, trials));
    }
    table
        .column(TALLY_TITLES)
        .ifPresent(
            column ->
                warnings.accept(
                    "each row counts as one trial, whatever it has under "
                        + table.label(column)
                        + "; if that is a tally, give the counts as a matrix"));
    if (subject.isPresent()) {
      Map<Set<String>, Long> numberOf = new HashMap<>();
      Grouping pairs =
          Grouping.by(
              trials.stream()
                  .mapToLong(
                      trial ->
                          numberOf.computeIfAbsent(
                              Set.of(
                                  trial.group() + "\n" + trial.first(),
                                  trial.group() + "\n" + trial.second()),
                              pair -> (long) numberOf.size()))
                  .toArray());
      Grouping people = subject.get().grouping().at(rows);
      People.requireOneEach(table, subject.get(), rows, pairs.and(people), given);
      new Repeats(table, rows, pairs, people, pairs.and(people))
          .requireNoCondition(unused, GROUP, group, options, warnings);
    }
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

  private ChoiceTable.Row trial(int row, Choice chosen) {
    return new ChoiceTable.Row(
        subject.map(column -> name(row, column)).orElse(""),
        group.stream()
            .map(column -> name(row, table.cells(column)))
            .collect(Collectors.joining(" / ")),
        name(row, columns.first()),
        name(row, columns.second()),
        chosen.firstShare(),
        1 - chosen.firstShare(),
        table.row(row).place());
  }

  private String name(int row, Column column) {
    if (column.text(row).isEmpty()) {
      throw table
          .row(row)
          .refusal("has nothing under " + column.label() + "; fill that in, or remove the row");
    }
    return column.text(row);
  }

  /**
   * Where one name comes up in several scenes, pooling them would mix different clips, even if no
   * subject saw both.
   */
  private void requireNoHiddenGroups(Column scene, int[] rows, List<ChoiceTable.Row> trials) {
    Map<List<String>, String> sceneOf = new HashMap<>();
    for (int i = 0; i < rows.length; i++) {
      String own = scene.text(rows[i]);
      for (String clip : List.of(trials.get(i).first(), trials.get(i).second())) {
        if (!sceneOf
            .computeIfAbsent(List.of(trials.get(i).group(), clip), key -> own)
            .equals(own)) {
          throw new Doubt(
                  table.file(), "'" + clip + "' comes up with several values of " + scene.label())
              .offer(
                  GivenLayout.of(
                      GROUP,
                      table.spell(
                          Stream.concat(group.stream(), Stream.of(scene.index())).toList())))
              .offerSideways(
                  GivenLayout.of(IGNORE, table.spell(scene.index())),
                  "pooled over " + scene.label());
        }
      }
    }
  }

  private String describe(String meaningOfChoice) {
    Column choice = columns.choice();
    return file.describe(
        "a row for each trial: "
            + subject.map(column -> "subjects from " + column.label() + ", ").orElse("")
            + (group.isEmpty()
                ? ""
                : "groups from "
                    + group.stream().map(table::label).collect(Collectors.joining(" and "))
                    + ", ")
            + (choice == null
                ? "the winner from "
                    + columns.first().label()
                    + " and the loser from "
                    + columns.second().label()
                : "the first clip from "
                    + columns.first().label()
                    + ", the second from "
                    + columns.second().label()
                    + ", and in "
                    + choice.label()
                    + " "
                    + meaningOfChoice));
  }
}
