package flickerlab.data.votes;

import flickerlab.data.formats.TableFile;
import flickerlab.data.tables.GivenLayout;
import flickerlab.data.tables.Names;
import flickerlab.data.tables.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A table of votes, with what is known of its layout from the user and from the tool that wrote it.
 *
 * @param hasSubjects whether a voter is one person throughout
 */
record ToolExport(TableFile file, GivenLayout layout, boolean hasSubjects) {
  /** Knows one tool's export by its shape. */
  interface Tool {
    /**
     * Keeps the selected rows, tidies them and names their columns, or returns empty if this tool
     * did not write it.
     */
    Optional<ToolExport> recognise(TableFile file, GivenLayout given, Consumer<String> warnings);
  }

  private static final List<Tool> TOOLS =
      List.of(AvRate::recognise, CrowdToolkit::recognise, JsPsych::recognise, PsychoPy::recognise);

  ToolExport(TableFile file, GivenLayout layout) {
    this(file, layout, true);
  }

  /** Recognises the tool, if any, and keeps the rows that the user has selected. */
  static ToolExport of(TableFile file, GivenLayout given, Consumer<String> warnings) {
    return TOOLS.stream()
        .filter(tool -> !given.isWide())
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
