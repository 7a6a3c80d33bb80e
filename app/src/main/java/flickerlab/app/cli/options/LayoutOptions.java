package flickerlab.app.cli.options;

import static flickerlab.app.cli.options.Arguments.given;

import flickerlab.app.Layout;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how a table of ratings is laid out. */
public final class LayoutOptions {
  @Mixin private Selection selection = new Selection();

  @Option(
      names = "--clip",
      paramLabel = "COL",
      split = ",",
      description =
          "The columns that together name a clip; with a row for each subject, the clips' own"
              + " columns.")
  private @Nullable List<String> clip;

  @Option(
      names = "--vote",
      paramLabel = "COL",
      description = "The column of votes or ratings in a long table.")
  private @Nullable String vote;

  @Option(
      names = "--voters",
      paramLabel = "NAME",
      split = ",",
      description = "The voters of a wide table. FIRST..LAST stands for a run of them.")
  private @Nullable List<String> voters;

  @Option(
      names = "--ignore",
      paramLabel = "COL",
      split = ",",
      description = "Columns or rows of a wide table that hold no votes.")
  private @Nullable List<String> ignored;

  @Option(
      names = "--variable",
      paramLabel = "NAME",
      split = ",",
      description = "The variables to take from a MAT file.")
  private @Nullable List<String> variables;

  /** The options that every kind of table has. */
  public static final class Selection {
    @Option(
        names = "--subject",
        paramLabel = "COL",
        description =
            "The column that names the subjects, or file-name if each file is one subject's.")
    private @Nullable String subject;

    @Option(
        names = "--where",
        paramLabel = "COL[=VALUE]",
        description =
            "Read only the rows with that value, or with any value, in a column. Repeatable.")
    private List<String> conditions = new ArrayList<>();

    public Layout layout() {
      Layout layout = new Layout();
      given(subject, layout::subject);
      conditions.forEach(layout::where);
      return layout;
    }
  }

  /** The option that only a table of votes has. */
  public static final class Rows {
    @Option(
        names = "--rows",
        completionCandidates = Words.RowKinds.class,
        paramLabel = "WHAT",
        description = "What a wide table of votes has a row for: clips or subjects.")
    private @Nullable String rows;

    public Layout applyTo(Layout layout) {
      given(rows, layout::rows);
      return layout;
    }
  }

  /** The option that only a table of traces has. */
  public static final class Time {
    @Option(
        names = "--time",
        paramLabel = "COL",
        description = "The column of a trace's times, or of its frames if the title says frame.")
    private @Nullable String time;

    public Layout applyTo(Layout layout) {
      given(time, layout::time);
      return layout;
    }
  }

  public Layout layout() {
    Layout layout = selection.layout();
    given(clip, layout::clip);
    given(vote, layout::vote);
    given(voters, layout::voters);
    given(ignored, layout::ignore);
    given(variables, layout::variables);
    return layout;
  }
}
