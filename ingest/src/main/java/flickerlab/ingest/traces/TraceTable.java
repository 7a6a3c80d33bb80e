package flickerlab.ingest.traces;

import flickerlab.data.files.DataException;
import flickerlab.ingest.formats.Expected;
import flickerlab.ingest.formats.TableFiles;
import flickerlab.ingest.layouts.Layouts;
import flickerlab.ingest.layouts.RatingLayout;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.ingest.rules.Advice;
import flickerlab.ingest.tables.RowMarks;
import flickerlab.ingest.tools.ToolExport;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Continuous ratings, read from a table with a row for each sample or for each moment.
 *
 * @param file the file, or the folder of several
 * @param columns a description for the user of the format, and of which columns were taken for what
 * @param inFrames whether positions and lags are counted in frames rather than in time
 * @param referenceOf the name of each stimulus's reference, where the table gives one
 */
public record TraceTable(
    Path file,
    String columns,
    Advice.Outcome counts,
    boolean inFrames,
    List<Trace> traces,
    Map<String, String> referenceOf,
    boolean hasLag,
    boolean simulated) {
  /**
   * One subject's ratings of one stimulus.
   *
   * @param place the file and line on which the trace starts
   * @param samples the rating at each frame or time, which is NaN where it is missing
   */
  public record Trace(
      String subject,
      String stimulus,
      double lag,
      String place,
      NavigableMap<Double, Double> samples) {}

  /** Reads the traces in some files or folders. */
  public static TraceTable read(
      List<Path> paths, RatingOptions options, Consumer<String> warnings) {
    TableFiles files =
        new TableFiles(paths, new Expected(List.of("subject", "stimulus", "rating"), true));
    return Advice.readOrAsk(
        () -> read(files, options, warnings),
        options,
        files::cells,
        other -> read(files, other, warning -> {}).counts);
  }

  private static TraceTable read(TableFiles files, RatingOptions given, Consumer<String> warnings) {
    ToolExport export = ToolExport.ofTraces(files.read(given, warnings), given.layout(), warnings);
    RowMarks marks = new RowMarks(export.file().table());
    RatingOptions options = given.withLayout(export.layout());
    RatingLayout layout =
        Layouts.find(export.file().with(marks.counted()), options, true, warnings);
    DataException.require(
        layout.hasSubjects(), layout.table().file(), "does not say whose each trace is");
    TraceCollector traces = new TraceCollector(layout, options, warnings);
    IntStream.range(0, layout.table().size()).filter(layout::isNamed).forEach(traces::add);
    marks.warn(warnings);
    return traces.finish(export.file().describe(layout.describe()), marks.isSimulated());
  }
}
