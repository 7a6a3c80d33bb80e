package flickerlab.data.votes;

import flickerlab.data.files.DataException;
import flickerlab.data.formats.Expected;
import flickerlab.data.formats.TableFiles;
import flickerlab.data.tables.ClipLabel;
import flickerlab.data.tables.ClipLabels;
import flickerlab.data.tables.GivenLayout;
import flickerlab.data.tables.Labelling;
import flickerlab.data.tables.RatingCells;
import flickerlab.data.tables.RatingOptions;
import flickerlab.data.tables.Table;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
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
    ToolExport export =
        ToolExport.of(
            TableFiles.read(paths, Expected.NUMBERS, options, warnings),
            options.layout(),
            warnings);
    Table table = export.file().table();
    DataException.require(
        !table.sample().isEmpty(), table.file(), "holds no rating; check its columns");
    Labelling labelling = options.labelling();
    GivenLayout given = export.layout().labelledBy(labelling, table);
    VoteLayout layout =
        LongLayout.find(export.file(), given, options.layout(), warnings)
            .orElseGet(() -> WideLayout.find(export.file(), given, options, warnings));
    DataException.require(
        layout.hasOneClipInARow() || labelling.columns().isEmpty(),
        table.file(),
        "has a row for each subject, so no column can hold a clip's source or condition; take them"
            + " from the clips' names with --pattern");
    ClipLabels labels = new ClipLabels(table, labelling);
    List<Integer> condition = labelling.condition().stream().map(table::named).toList();
    RatingCells cells = new RatingCells(table, options);
    VoteReferences references = new VoteReferences(table);
    Duplicates duplicates = new Duplicates(options.strict(), warnings);
    OptionalInt session = table.column(List.of("session"));
    int[] index = {0};
    table.forEach(
        row -> {
          int place = index[0]++;
          if (cells.counts(row)) {
            if (layout.hasNames()) {
              duplicates.note(row);
            }
            layout.votesIn(
                row,
                place,
                (stimulus, subject, column) -> {
                  if (layout.hasOneClipInARow()) {
                    references.note(stimulus, row);
                  }
                  labels.note(new ClipLabels.Clip("", stimulus), row, condition);
                  sink.add(
                      stimulus,
                      subject,
                      session.isPresent() ? row.text(session.getAsInt()) : null,
                      cells.read(row, column));
                });
          }
        });
    cells.finish(warnings);
    return new VoteTable(
        table.file(),
        references.resolve(),
        export.file().describe(layout.describe()),
        cells.isSimulated(),
        export.hasSubjects(),
        labels.finish(warnings));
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
