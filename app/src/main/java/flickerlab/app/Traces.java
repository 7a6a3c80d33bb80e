package flickerlab.app;

import flickerlab.app.page.TablePage;
import flickerlab.app.results.TraceSummary;
import flickerlab.app.tables.TraceTables;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.ingest.tables.RatingScale;
import flickerlab.ingest.traces.TraceTable;
import flickerlab.report.tables.ResultTable;
import flickerlab.report.text.Prose;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * Computes mean continuous scores from a table of traces. Each trace is shifted by its lag and has
 * its hidden reference subtracted, where the table gives those. No window is applied, and nobody is
 * screened out.
 */
public final class Traces extends TableStep<Traces, Traces.Result> {
  /**
   * The mean at one frame or time.
   *
   * @param ci95 the half-width of the interval; null for one subject
   * @param z the mean of the subjects' Z-scored traces; null if none of them varies
   */
  public record Point(
      Number at,
      double score,
      @Nullable Double ci95,
      int n,
      @Nullable Double z,
      @Nullable Double zCi95) {}

  /** One clip. The reason says why it has no points, or why some of its points have no interval. */
  public record Stimulus(String name, @Nullable String reason, List<Point> points) {}

  /**
   * One subject, who is rejected only if none of their ratings can be used.
   *
   * @param correlation the correlation of their scores with the mean of the others'
   */
  public record Subject(
      String name, boolean rejected, @Nullable String reason, @Nullable Double correlation) {}

  /**
   * The scores. {@code unit} says whether each point's {@code at} is a frame or a time, and {@code
   * readAs} which columns were taken for what.
   */
  public record Result(
      boolean simulated,
      String unit,
      String direction,
      String readAs,
      List<Stimulus> stimuli,
      List<Subject> subjects)
      implements StepResult {
    @Override
    public String asText() {
      return ResultTable.asText(TraceTables.of(this));
    }

    @Override
    public List<Table> tables() {
      return ResultTable.asTypedTables(TraceTables.of(this));
    }
  }

  private final List<Path> files;
  private Layout layout = new Layout();
  private OptionalDouble step = OptionalDouble.empty();
  private @Nullable RatingScale scale;

  /** Takes a table, or a folder with one for each subject. */
  public Traces(Path ratings) {
    this(List.of(ratings));
  }

  /** Takes a table for each subject, or for each subject and clip. */
  public Traces(List<Path> ratings) {
    require(!ratings.isEmpty(), "give a table of ratings");
    files = List.copyOf(ratings);
  }

  public Traces layout(Layout value) {
    return with(() -> layout = value);
  }

  /** Resamples uneven samples at this spacing, holding each until the next. */
  public Traces step(double spacing) {
    require(spacing >= 1e-6 && spacing <= 1e9, "--step must be above zero");
    return with(() -> step = OptionalDouble.of(spacing));
  }

  /** The ends of the scale, which is otherwise guessed. A rating outside it is refused. */
  public Traces scale(double low, double high) {
    require(low < high, "--scale needs LOW,HIGH, such as 0,100");
    return with(() -> scale = new RatingScale(low, high));
  }

  @Override
  Result execute() {
    TraceTable table =
        TraceTable.read(
            files, new RatingOptions(layout.ofRatings(), missing, scale, false), progress::warning);
    progress.working("Read as " + table.columns());
    Result result = TraceSummary.of(table, step, progress);
    writePage(
        new TablePage(
            "Scores of " + table.file().getFileName(),
            Prose.count(result.subjects.size(), "subject")
                + ", "
                + Prose.count(result.stimuli.size(), "clip"),
            table.simulated(),
            () -> List.of(TraceTables.figure(result)),
            () -> TraceTables.of(result),
            (table.hasLag() ? "Each trace was shifted by its lag, rounded to whole samples. " : "")
                + (table.referenceOf().isEmpty()
                    ? ""
                    : "The same subject's trace of the hidden reference was subtracted. ")
                + "Scores are means over subjects, with intervals from Student's t."));
    return result;
  }
}
