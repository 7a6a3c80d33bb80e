package flickerlab.data.votes;

import flickerlab.data.files.DataException;
import flickerlab.data.formats.TableFile;
import flickerlab.data.tables.Cells;
import flickerlab.data.tables.ClipName;
import flickerlab.data.tables.ColumnProfile;
import flickerlab.data.tables.GivenLayout;
import flickerlab.data.tables.Names;
import flickerlab.data.tables.SubjectColumn;
import flickerlab.data.tables.Table;
import flickerlab.data.tables.UsualTitles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A table with a row for each vote. */
record LongLayout(Table table, int subject, ClipName clip, int vote) implements VoteLayout {
  /** No rating scale in use runs past this, but reaction times in milliseconds do. */
  private static final double LARGEST_VOTE = 100;

  private static final int MOST_CATEGORIES = 11;
  private static final Pattern COUNTER =
      Pattern.compile("|unnamed.*|id|index|trial.*|order|session");

  /**
   * Finds the layout, or returns empty if the table is not long. {@code given} includes what is
   * known of the tool that wrote it, but only what is said {@code byUser} is beyond doubt.
   */
  static Optional<VoteLayout> find(
      TableFile file, GivenLayout given, GivenLayout byUser, Consumer<String> warnings) {
    Table table = file.table();
    OptionalInt subject = SubjectColumn.of(table, file.files(), given);
    Optional<ClipName> clip = ClipName.of(table, given, subject);
    OptionalInt vote =
        given.vote() == null
            ? table.column(UsualTitles.VOTE)
            : OptionalInt.of(table.named(given.vote()));
    boolean fileEach = subject.equals(OptionalInt.of(Table.FILE_NAME));
    if (given.isWide()
        || (vote.isEmpty()
            && !fileEach
            && (subject.isEmpty() || clip.isEmpty() || namesColumnsOfVotes(table, given)))) {
      return Optional.empty();
    }
    List<ColumnProfile> others =
        ColumnProfile.of(table).stream()
            .filter(
                column ->
                    column.index() != subject.orElse(-1)
                        && column.index() != vote.orElse(-1)
                        && clip.filter(name -> name.columns().contains(column.index())).isEmpty()
                        && given.ignored().stream()
                            .noneMatch(table.label(column.index())::equalsIgnoreCase))
            .toList();
    if (subject.isEmpty()) {
      // A wide table may have a column of means that is titled as one of votes.
      if (given.vote() == null
          && given.ignored().stream().anyMatch(table.label(vote.getAsInt())::equalsIgnoreCase)) {
        return Optional.empty();
      }
      throw new DataException(
          table.file(),
          "has a column of votes, and none that is known to name the subjects; give "
              + Names.choice(
                  "--subject", labels(table, others, ColumnProfile::isText, Table.FILE_NAME_TITLE))
              + ", of which the last takes the file for one subject; if each column is a subject,"
              + " give "
              + Names.option("--ignore", table.label(vote.getAsInt())));
    }
    LongLayout layout =
        new LongLayout(
            table,
            subject.getAsInt(),
            clip.orElseGet(() -> onlyText(table, others, fileEach)),
            vote.orElseGet(() -> onlyVotes(table, others, file.files() > 1 || fileEach)));
    if (given.subject() == null && file.files() > 1) {
      SubjectColumn.requireOnePersonEach(table, layout.subject, layout.clip::in);
    }
    if (byUser.subject() == null) {
      layout.requireNoSummaryAmongSubjects();
    }
    if (byUser.clip().isEmpty()) {
      Repeats.requireTrue(
          table,
          row -> List.of(row.text(layout.subject), layout.clip.in(row)),
          layout.clip,
          others.stream()
              .map(ColumnProfile::index)
              .filter(column -> column != layout.vote)
              .toList());
    }
    if (given.vote() == null) {
      Names.warn(
          warnings,
          table.file()
              + ": the votes are taken from "
              + table.label(layout.vote)
              + "; --vote takes them from another column",
          labels(
              table,
              others,
              column ->
                  column.isNumeric()
                      && UsualTitles.VOTE.contains(table.columns().get(column.index()))));
    }
    return Optional.of(layout);
  }

  private static List<String> labels(
      Table table, List<ColumnProfile> columns, Predicate<ColumnProfile> chosen, String... more) {
    return Stream.concat(
            columns.stream().filter(chosen).map(column -> table.label(column.index())).limit(7),
            Stream.of(more))
        .toList();
  }

  /** In one subject's file, the clips are in the only column of text that varies. */
  private static ClipName onlyText(Table table, List<ColumnProfile> columns, boolean fileEach) {
    List<ColumnProfile> texts =
        columns.stream()
            .filter(column -> column.isText() && variesWithinAFile(table, column.index()))
            .toList();
    DataException.require(
        fileEach && texts.size() == 1,
        table.file(),
        "has subjects and votes, and no column that is known to name the clips; give "
            + Names.choice(
                "--clip",
                labels(
                    table,
                    texts.isEmpty() ? columns : texts,
                    column -> true,
                    Table.FILE_NAME_TITLE)));
    return new ClipName(table, List.of(texts.get(0).index()));
  }

  private static boolean variesWithinAFile(Table table, int column) {
    return table.sample().stream()
            .map(row -> List.of(row.text(Table.FILE_NAME), row.text(column)))
            .distinct()
            .count()
        > table.sample().stream().map(row -> row.text(Table.FILE_NAME)).distinct().count();
  }

  /**
   * In one subject's file, the votes are in the only column whose numbers could be on a rating
   * scale.
   */
  private static int onlyVotes(Table table, List<ColumnProfile> columns, boolean mayInfer) {
    List<ColumnProfile> numeric = columns.stream().filter(ColumnProfile::isNumeric).toList();
    List<ColumnProfile> likely =
        numeric.stream()
            .filter(
                column ->
                    column.medianSize() <= LARGEST_VOTE
                        && !UsualTitles.isDescriptive(table.columns().get(column.index())))
            .toList();
    DataException.require(
        !numeric.isEmpty(),
        table.file(),
        "has subjects and clips, and no column of numbers; write the votes as numbers");
    DataException.require(
        mayInfer && likely.size() == 1,
        table.file(),
        "has subjects and clips, and no column that is known to hold the votes; give "
            + Names.choice(
                "--vote", labels(table, likely.isEmpty() ? numeric : likely, column -> true))
            + "; if several columns hold votes, give --rows clips or --rows subjects");
    requireNoLikelierVotes(table, likely.get(0), columns);
    DataException.require(
        !Cells.isNumber(table.titles().get(likely.get(0).index())),
        table.file(),
        "its first row looks like a vote, not names; add a header row, such as stimulus,vote");
    return likely.get(0).index();
  }

  @Override
  public void votesIn(Table.Row row, int index, Place place) {
    // Programs also write a row for a screen on which nothing is rated.
    if (clip.isBlank(row) && Cells.isMissing(row.text(vote))) {
      return;
    }
    if (clip.isBlank(row) || row.text(subject).isEmpty()) {
      throw VoteLayout.blank(row, clip.isBlank(row) ? clip : table.label(subject));
    }
    place.at(clip.in(row), row.text(subject), vote);
  }

  @Override
  public boolean hasOneClipInARow() {
    return true;
  }

  @Override
  public String describe() {
    return "a row for each vote: subjects in "
        + (subject == Table.FILE_NAME ? "the files' names" : table.label(subject))
        + ", clips in "
        + clip
        + " and votes in "
        + table.label(vote);
  }

  /** A file of means may lie beside the subjects' files, and a melted table may keep its means. */
  private void requireNoSummaryAmongSubjects() {
    table.sample().stream()
        .map(row -> row.text(subject))
        .distinct()
        .filter(
            name -> name.length() > 2 && UsualTitles.isBareStatistic(name.toLowerCase(Locale.ROOT)))
        .findFirst()
        .ifPresent(
            name -> {
              throw new DataException(
                  table.file(),
                  "has a subject '"
                      + name
                      + "', which is named as a statistic; if it is one, remove it; if it is a"
                      + " person, give "
                      + Names.option("--subject", table.label(subject)));
            });
  }

  /** Fractions beside a column of a few categories may be reaction times beside the votes. */
  private static void requireNoLikelierVotes(
      Table table, ColumnProfile chosen, List<ColumnProfile> columns) {
    if (Series.ofColumns(table, List.of(chosen.index()), OptionalDouble.empty()).get(0).isWhole()) {
      return;
    }
    boolean namesClips =
        columns.stream().filter(ColumnProfile::isText).count() == 1
            && table.column(UsualTitles.CLIP).isEmpty();
    List<String> rivals =
        labels(
            table,
            columns,
            column ->
                column.index() != chosen.index()
                    && column.distinct() <= MOST_CATEGORIES
                    && variesWithinAFile(table, column.index())
                    && (column.isText()
                        ? !namesClips
                        : column.medianSize() <= MOST_CATEGORIES
                            && !COUNTER.matcher(table.columns().get(column.index())).matches()));
    DataException.require(
        rivals.isEmpty(),
        table.file(),
        "may have its votes under "
            + Names.some(rivals, 3)
            + " as well as under "
            + table.label(chosen.index())
            + "; name the column with --vote, and write the votes in it as numbers");
  }

  /**
   * In a table with a row for each subject, {@code --clip} lists the columns that hold the clips'
   * votes.
   */
  private static boolean namesColumnsOfVotes(Table table, GivenLayout given) {
    List<Integer> named = GivenLayout.find(given.clip(), table.labels(), table.file());
    List<ColumnProfile> profiles = ColumnProfile.of(table);
    return named.size() > 1
        && named.stream().allMatch(column -> column >= 0 && profiles.get(column).isNumeric());
  }
}
