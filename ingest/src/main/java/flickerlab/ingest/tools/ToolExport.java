package flickerlab.ingest.tools;

import static flickerlab.ingest.options.LayoutOption.ROWS;
import static flickerlab.ingest.options.LayoutOption.VOTERS;

import flickerlab.ingest.formats.TableFile;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A table, with what is known of its layout from the user and from the tool that wrote it. */
public record ToolExport(TableFile file, GivenLayout layout) {
  /** Knows one tool's export by its shape. */
  interface Tool {
    /**
     * Keeps the selected rows, tidies them and names their columns, or returns empty if this tool
     * did not write it.
     */
    Optional<ToolExport> recognise(TableFile file, GivenLayout given, Consumer<String> warnings);
  }

  private static final List<Tool> OF_VOTES =
      List.of(
          AvRate::recognise,
          CrowdToolkit::recognise,
          JsPsych::recognise,
          PsychoPy::recognise,
          WebMushra::recognise);

  public static ToolExport ofVotes(TableFile file, GivenLayout given, Consumer<String> warnings) {
    return of(OF_VOTES, file, given, warnings);
  }

  public static ToolExport ofTraces(TableFile file, GivenLayout given, Consumer<String> warnings) {
    return of(List.of(Carma::recognise), file, given, warnings);
  }

  public static ToolExport ofChoices(TableFile file, GivenLayout given, Consumer<String> warnings) {
    return of(List.of(WebMushra::recogniseChoices), file, given, warnings);
  }

  /** Recognises the tool, if any, and keeps the rows that the user has selected. */
  private static ToolExport of(
      List<Tool> tools, TableFile file, GivenLayout given, Consumer<String> warnings) {
    return tools.stream()
        .filter(tool -> !given.has(VOTERS, ROWS))
        .flatMap(tool -> tool.recognise(file, given, warnings).stream())
        .findFirst()
        .orElseGet(() -> new ToolExport(file.selected(given), given));
  }

  /** Rewrites a column of paths as the clips' bare names, if that keeps them apart. */
  static Table withShortNames(Table table, String title) {
    int column = table.named(title);
    Set<String> paths = new HashSet<>();
    table.forEach(row -> paths.add(row.text(column)));
    UnaryOperator<String> name = Names.shortening(paths);
    return table.with(title, row -> name.apply(row.text(column)));
  }
}
