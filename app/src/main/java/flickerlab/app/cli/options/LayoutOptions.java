package flickerlab.app.cli.options;

import static flickerlab.app.cli.options.Arguments.given;

import flickerlab.app.Layout;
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

  /** The options that every table of people's answers has. */
  public static final class Selection {
    @Mixin private ShapeOptions shape = new ShapeOptions();

    @Option(
        names = "--subject",
        paramLabel = "COL",
        description =
            "The columns that name the subjects; file-name if each file is one subject's; or none.")
    private @Nullable String subject;

    @Option(
        names = "--group",
        paramLabel = "COL",
        split = ",",
        description =
            "The columns that part clips of one name, such as a scene, or none. Each group of"
                + " comparisons has its own scale (default: group).")
    private @Nullable List<String> group;

    public Layout layout() {
      Layout layout = shape.layout();
      given(subject, layout::subject);
      given(group, layout::group);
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

    return layout;
  }
}
