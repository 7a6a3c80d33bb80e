package flickerlab.ingest.tools;

import static flickerlab.ingest.options.LayoutOption.CLIP;
import static flickerlab.ingest.options.LayoutOption.IGNORE;
import static flickerlab.ingest.options.LayoutOption.SUBJECT;
import static flickerlab.ingest.options.LayoutOption.VOTE;
import static flickerlab.ingest.options.LayoutOption.VOTERS;

import flickerlab.data.files.DataException;
import flickerlab.ingest.formats.TableFile;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.tables.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The result files of Microsoft's P.910 crowdsourcing toolkit. */
final class CrowdToolkit {
  private static final String NAME = "the P.910 toolkit's ";

  private CrowdToolkit() {}

  static Optional<ToolExport> recognise(
      TableFile file, GivenLayout given, Consumer<String> warnings) {
    Table table = file.table();
    List<String> columns = table.columns();
    if (columns.containsAll(List.of("workerid", "file", "vote"))
        && !table.cells(table.named("workerid")).isBlank()) {
      return Optional.of(
          new ToolExport(
              file.as(
                  NAME + "votes per worker",
                  ToolExport.withShortNames(given.select(table), "file")),
              GivenLayout.of(SUBJECT, "workerid")
                  .with(CLIP, "file")
                  .with(VOTE, "vote")
                  .with(
                      IGNORE,
                      columns.stream()
                          .filter(title -> title.matches("hitid|assignmentid"))
                          .toList())
                  .and(given)));
    }
    DataException.require(
        !columns.containsAll(List.of("condition_name", "n", "95%ci")),
        table.file(),
        "is " + NAME + "means per condition, and holds no votes; give its votes_per_worker file");
    List<String> votes =
        table.titles().stream().filter(title -> title.matches("(?i)vote_\\d+")).toList();
    if (!columns.containsAll(List.of("file_url", "short_file_name")) || votes.isEmpty()) {
      return Optional.empty();
    }
    // vote_1 is each clip's first vote, and not one worker's.
    return Optional.of(
        new ToolExport(
            file.as(
                NAME + "votes per clip",
                ToolExport.withShortNames(given.select(table), "file_url")),
            GivenLayout.of(CLIP, "file_url")
                .with(VOTERS, votes)
                .with(SUBJECT, GivenLayout.NOBODY)
                .and(given)));
  }
}
