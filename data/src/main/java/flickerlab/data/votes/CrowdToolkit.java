package flickerlab.data.votes;

import flickerlab.data.files.DataException;
import flickerlab.data.formats.TableFile;
import flickerlab.data.tables.GivenLayout;
import flickerlab.data.tables.Table;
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
        && table.sample().stream().anyMatch(row -> !row.text("workerid").isEmpty())) {
      return Optional.of(
          new ToolExport(
              file.as(
                  NAME + "votes per worker",
                  ToolExport.withShortNames(given.select(table), "file")),
              given.orElse("workerid", "file", "vote")));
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
    warnings.accept(
        table.file()
            + ": vote_1 is each clip's first vote and not one worker's, so the figures for subjects"
            + " mean nothing; the votes_per_worker file names the workers");
    return Optional.of(
        new ToolExport(
            file.as(
                NAME + "votes per clip",
                ToolExport.withShortNames(given.select(table), "file_url")),
            given.orElse(null, "file_url", null).withVoters(votes),
            false));
  }
}
