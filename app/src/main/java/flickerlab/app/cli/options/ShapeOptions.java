package flickerlab.app.cli.options;

import static flickerlab.app.cli.options.Arguments.given;

import flickerlab.app.Layout;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options that turn any file into plain rows, and choose among those. Every command on tables
 * has them.
 */
public final class ShapeOptions {
  @Option(
      names = "--no-header",
      description = "The first row holds data. Columns go by their numbers, from 1.")
  private boolean hasNoHeader;

  @Option(
      names = "--header",
      description = "The first row holds titles, even if they look like data.")
  private boolean hasHeader;

  @Option(names = "--transpose", description = "Exchange each file's rows and columns.")
  private boolean transpose;

  @Option(
      names = "--unfold",
      paramLabel = "COL",
      split = ",",
      description = "Columns whose cells hold lists. Each item gets a row of its own.")
  private @Nullable List<String> unfolded;

  @Option(
      names = "--file-pattern",
      paramLabel = "TEXT",
      description = "Take columns from the files' names, as in {subject}_day{session}.")
  private @Nullable String filePattern;

  @Option(
      names = "--variable",
      paramLabel = "NAME",
      split = ",",
      description = "The variables to take from a MAT file.")
  private @Nullable List<String> variables;

  @Option(
      names = "--where",
      paramLabel = "COL[=VALUE]",
      description =
          "Read only the rows with that value, or with any value, in a column. Repeatable.")
  private List<String> conditions = new ArrayList<>();

  @Option(
      names = "--ignore",
      paramLabel = "COL",
      split = ",",
      description = "Columns or rows that are not to be read.")
  private @Nullable List<String> ignored;

  public Layout layout() {
    Layout layout = new Layout().transpose(transpose);
    if (hasHeader != hasNoHeader) {
      layout.header(hasHeader);
    }
    given(unfolded, layout::unfold);
    given(filePattern, layout::filePattern);
    given(variables, layout::variables);
    conditions.forEach(layout::where);
    given(ignored, layout::ignore);
    return layout;
  }
}
