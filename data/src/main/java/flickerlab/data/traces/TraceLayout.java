package flickerlab.data.traces;

import flickerlab.data.files.DataException;
import flickerlab.data.formats.TableFile;
import flickerlab.data.tables.ClipName;
import flickerlab.data.tables.ColumnProfile;
import flickerlab.data.tables.GivenLayout;
import flickerlab.data.tables.Names;
import flickerlab.data.tables.RatingOptions;
import flickerlab.data.tables.SubjectColumn;
import flickerlab.data.tables.Table;
import flickerlab.data.tables.UsualTitles;
import flickerlab.data.votes.Outsiders;
import flickerlab.data.votes.Series;
import flickerlab.data.votes.VoteColumns;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Where a table's continuous ratings are. Each row is one moment of one clip: of one subject in a
 * long table, and of all of them in a wide one.
 *
 * @param subject the subjects' column; empty in a wide table, whose titles name them
 * @param ratings the columns of ratings, of which a long table has one
 */
record TraceLayout(
    Table table, OptionalInt subject, ClipName clip, int position, List<Integer> ratings) {
  static TraceLayout find(
      TableFile file, GivenLayout given, RatingOptions options, Consumer<String> warnings) {
    Table table = file.table();
    int position =
        given.time() == null
            ? table
                .column(List.of("frame", "time"))
                .orElseThrow(
                    () -> missing(table, "has no column frame or time; name it with --time"))
            : table.named(given.time());
    OptionalInt subject = SubjectColumn.of(table, file.files(), given);
    OptionalInt rating =
        given.vote() == null
            ? table.column(Stream.concat(Stream.of("rating"), UsualTitles.VOTE.stream()).toList())
            : OptionalInt.of(table.named(given.vote()));
    Optional<ClipName> clip = ClipName.of(table, given, subject);
    ClipName byFile = new ClipName(table, List.of(Table.FILE_NAME));
    if (!given.voters().isEmpty()
        || (rating.isEmpty()
            && subject.orElse(Table.FILE_NAME) == Table.FILE_NAME
            && given.subject() == null
            && file.files() == 1)) {
      ClipName names = clip.orElseGet(() -> onlyClip(table, byFile));
      return new TraceLayout(
          table,
          OptionalInt.empty(),
          names,
          position,
          voters(
              table,
              given,
              options,
              Stream.concat(names.columns().stream(), Stream.of(position)).toList(),
              warnings));
    }
    TraceLayout layout =
        new TraceLayout(
            table,
            OptionalInt.of(
                subject.orElseThrow(
                    () ->
                        missing(
                            table,
                            "has no column that is known to name the subjects; name it with"
                                + " --subject, or give --subject file-name if the file is one"
                                + " subject's"))),
            clip.orElseThrow(
                () ->
                    missing(
                        table,
                        "has no column that is known to name the clips; name it with --clip, or"
                            + " give --clip file-name if each file is one clip's")),
            position,
            List.of(
                rating.orElseThrow(
                    () ->
                        missing(
                            table,
                            "has no column that is known to hold the ratings; name it with --vote,"
                                + " or a wide table's with --voters"))));
    if (given.subject() == null && file.files() > 1) {
      SubjectColumn.requireOnePersonEach(table, subject.getAsInt(), layout.clip::in);
    }
    return layout;
  }

  /** A wide table with no column of text is about one clip, which is named after the file. */
  private static ClipName onlyClip(Table table, ClipName byFile) {
    if (ColumnProfile.of(table).stream().anyMatch(ColumnProfile::isText)) {
      throw missing(
          table,
          "has no column that is known to name the clips; name it with --clip, and a long table's"
              + " others with --subject and --vote; give --clip file-name if the file is one"
              + " clip's");
    }
    return byFile;
  }

  private static DataException missing(Table table, String problem) {
    return new DataException(
        table.file(), problem + " (its columns are " + Names.some(table.labels(), 20) + ")");
  }

  private static List<Integer> voters(
      Table table,
      GivenLayout given,
      RatingOptions options,
      List<Integer> taken,
      Consumer<String> warnings) {
    if (!given.voters().isEmpty()) {
      return GivenLayout.find(given.voters(), table.labels(), table.file());
    }
    List<Integer> leftOut =
        Stream.of(
                taken,
                GivenLayout.find(given.ignored(), table.labels(), table.file()),
                Stream.of("frame", "time", "lag").map(table.columns()::indexOf).toList())
            .flatMap(List::stream)
            .toList();
    List<Integer> voters = VoteColumns.of(table, leftOut, options.scale() != null, false, warnings);
    table.requireSingle(voters.stream().map(table.columns()::get).toList());
    List<Outsiders.Outsider> outsiders =
        Outsiders.amongVoters(
            Series.ofColumns(table, voters, options.missing()), options.scale() != null);
    List<Integer> rest =
        voters.stream()
            .filter(
                column ->
                    outsiders.stream().noneMatch(outsider -> outsider.series().index() == column))
            .toList();
    DataException.require(
        outsiders.isEmpty(),
        table.file(),
        "these may not be subjects: "
            + Names.some(outsiders.stream().map(Object::toString).toList(), 10)
            + "; to leave them out, give "
            + Names.option("--voters", VoteColumns.spell(rest, table.labels()))
            + "; if they are subjects, give "
            + Names.option("--voters", VoteColumns.spell(voters, table.labels())));
    return voters;
  }

  boolean inFrames() {
    return table.label(position).toLowerCase(Locale.ROOT).contains("frame");
  }

  String subjectAt(Table.Row row, int column) {
    return subject.isPresent() ? row.text(subject.getAsInt()) : table.label(column);
  }

  String describe() {
    return "a row for each "
        + (subject.isPresent()
            ? "sample: subjects in " + table.label(subject.getAsInt()) + ", "
            : "moment: ")
        + "clips in "
        + clip
        + ", "
        + (inFrames() ? "frames" : "times")
        + " in "
        + table.label(position)
        + " and ratings in "
        + Names.some(ratings.stream().map(table::label).toList(), 60);
  }
}
