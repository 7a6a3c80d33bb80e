package flickerlab.ingest.votes;

import static flickerlab.ingest.options.LayoutOption.CLIP;
import static flickerlab.ingest.options.LayoutOption.IGNORE;

import flickerlab.data.files.DataException;
import flickerlab.ingest.formats.Expected;
import flickerlab.ingest.formats.TableFiles;
import flickerlab.ingest.layouts.Layouts;
import flickerlab.ingest.layouts.RatingCounts;
import flickerlab.ingest.layouts.RatingLayout;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.Labelling;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.ingest.rules.Advice;
import flickerlab.ingest.rules.ClipLabels;
import flickerlab.ingest.rules.RatingCells;
import flickerlab.ingest.tables.ClipLabel;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.Grouping;
import flickerlab.ingest.tables.RowMarks;
import flickerlab.ingest.tables.Table;
import flickerlab.ingest.tables.Titles;
import flickerlab.ingest.tools.ToolExport;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads single votes from a table. A long table has a row for each vote, and a wide one has a row
 * for each stimulus or for each subject.
 *
 * @param file the file, or the folder of several
 * @param referenceOf the name of each stimulus's hidden reference, where the table gives one
 * @param columns a description for the user of the format, and of which columns were taken for what
 * @param hasSubjects whether a voter is one person throughout, and not just a clip's first or
 *     second vote
 * @param labels each clip's source and condition, where the user has said how to find them
 */
public record VoteTable(
    Path file,
    Map<String, String> referenceOf,
    String columns,
    Advice.Outcome counts,
    boolean simulated,
    boolean hasSubjects,
    Map<ClipLabels.Clip, ClipLabel> labels) {
  /** Takes the votes one at a time, as a million are too many to hold as objects. */
  public interface Sink {
    /**
     * Takes one vote. The session is null if the table has no such column, and a missing vote is
     * NaN.
     */
    void add(String stimulus, String subject, @Nullable String session, double vote);
  }

  /** Passes every vote in some files or folders to {@code sink}, and returns what else they say. */
  public static VoteTable read(
      List<Path> paths, RatingOptions options, Consumer<String> warnings, Sink sink) {
    TableFiles files = new TableFiles(paths, Expected.NUMBERS);
    return Advice.readOrAsk(
        () -> read(files, options, warnings, sink),
        options,
        files::cells,
        other ->
            read(files, other, warning -> {}, (stimulus, subject, session, vote) -> {}).counts);
  }

  private static VoteTable read(
      TableFiles files, RatingOptions given, Consumer<String> warnings, Sink sink) {
    ToolExport export = ToolExport.ofVotes(files.read(given, warnings), given.layout(), warnings);
    RowMarks marks = new RowMarks(export.file().table());
    Labelling labelling = given.labelling();
    RatingOptions options =
        given.withLayout(labelled(export.layout(), labelling, export.file().table()));
    RatingLayout layout =
        Layouts.find(export.file().with(marks.counted()), options, false, warnings);
    Table table = layout.table();
    DataException.require(
        !layout.titlesAreClips() || labelling.columns().isEmpty(),
        table.file(),
        "has a row for each subject, so no column can hold a clip's source or condition; take them"
            + " from the clips' names with --pattern");
    ClipLabels labels = new ClipLabels(table, labelling);
    List<Integer> condition = labelling.condition().stream().map(table::named).toList();
    RatingCells cells = new RatingCells(table, options);
    VoteReferences references = new VoteReferences(table);
    Duplicates duplicates = new Duplicates(options.strict(), warnings);
    RatingCounts counts = new RatingCounts();
    Grouping byNames = layout.byNames();
    // Without names, two equal rows are just two clips, or two people, with the same votes.
    boolean mayHaveDuplicates =
        byNames.hasRepeats()
            && Stream.of(layout.subject(), layout.clip())
                .noneMatch(column -> column != null && column.index() == Table.ROW_NUMBER);
    OptionalInt session = table.column(List.of("session"));
    for (int index = 0; index < table.size(); index++) {
      if (!layout.isNamed(index)) {
        continue;
      }
      Table.Row row = table.row(index);
      if (mayHaveDuplicates) {
        duplicates.note(row);
      }
      for (Column rating : layout.ratings()) {
        String stimulus = layout.clipAt(index, rating);
        String subject = layout.subjectAt(index, rating);
        double vote = cells.read(row, rating.index());
        if (!layout.titlesAreClips()) {
          references.note(stimulus, row);
        }
        labels.note(new ClipLabels.Clip("", stimulus), row, condition);
        if (!Double.isNaN(vote)) {
          counts.add(stimulus, subject);
        }
        sink.add(
            stimulus, subject, session.isPresent() ? row.text(session.getAsInt()) : null, vote);
      }
    }
    cells.finish(warnings);
    marks.warn(warnings);
    Advice.Outcome outcome = counts.outcome(layout, (double) byNames.size() / byNames.rows());
    return new VoteTable(
        table.file(),
        references.resolve(),
        export.file().describe(layout.describe()) + "; " + outcome.summary(),
        outcome,
        marks.isSimulated(),
        layout.hasSubjects(),
        labels.finish(warnings));
  }

  /**
   * The columns of a source and a condition hold no votes. Together they name a clip, unless
   * another column is known to.
   */
  private static GivenLayout labelled(GivenLayout given, Labelling labelling, Table table) {
    List<Integer> columns = table.named(labelling.columns());
    boolean nameTheClip =
        !given.has(CLIP)
            && !labelling.source().isEmpty()
            && !labelling.condition().isEmpty()
            && Titles.CLIP.in(table).stream().allMatch(clip -> columns.contains(clip.index()));
    return (nameTheClip ? given.with(CLIP, labelling.columns()) : given)
        .adding(IGNORE, labelling.columns());
  }

  /** Finds duplicate rows by their hashes, as a million rows are too many to keep. */
  private static final class Duplicates {
    private final Set<Long> seen = new HashSet<>();
    private final boolean refused;
    private final Consumer<String> warnings;
    private int count;

    Duplicates(boolean refused, Consumer<String> warnings) {
      this.refused = refused;
      this.warnings = warnings;
    }

    /** A duplicate may be a true repeat with the same vote, so it is kept and averaged. */
    void note(Table.Row row) {
      long hash = row.text(Table.FILE_NAME).hashCode();
      for (String cell : row.cells()) {
        for (int i = 0; i <= cell.length(); i++) {
          hash =
              (Long.rotateLeft(hash, 29) + (i < cell.length() ? cell.charAt(i) : 0x10000))
                  * 0x9e3779b97f4a7c15L;
        }
      }
      if (seen.add(hash)) {
        return;
      }
      if (refused) {
        throw row.refusal("is a duplicate of an earlier row; remove it");
      }
      if (count++ < 5) {
        warnings.accept(row.place() + ": is a duplicate of an earlier row");
      }
    }
  }
}
