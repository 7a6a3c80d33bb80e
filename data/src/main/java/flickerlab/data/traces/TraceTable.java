package flickerlab.data.traces;

import flickerlab.data.formats.Expected;
import flickerlab.data.formats.TableFile;
import flickerlab.data.formats.TableFiles;
import flickerlab.data.tables.RatingOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Consumer;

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
    TableFile read =
        TableFiles.read(
                paths,
                new Expected(List.of("subject", "stimulus", "rating"), true),
                options,
                warnings)
            .selected(options.layout());
    Optional<Carma> carma = Carma.recognise(read, options.layout(), warnings);
    TableFile file = carma.map(Carma::file).orElse(read);
    TraceLayout layout =
        TraceLayout.find(
            file, carma.map(Carma::layout).orElse(options.layout()), options, warnings);
    TraceCollector traces =
        new TraceCollector(
            layout,
            options.scale() == null
                ? options.withScale(carma.map(Carma::scale).orElse(null))
                : options,
            warnings);
    file.table().forEach(traces::add);
    return traces.finish(file.describe(layout.describe()));
  }
}
