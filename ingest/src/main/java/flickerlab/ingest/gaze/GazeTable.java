package flickerlab.ingest.gaze;

import flickerlab.data.files.DataException;
import flickerlab.data.records.GazeTrace;
import flickerlab.ingest.tables.DelimitedText;
import flickerlab.ingest.tables.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the trackers that export a table, each known by its columns. */
final class GazeTable {
  private GazeTable() {}

  /** Reads a tracker's table, or returns empty if the text holds none with known columns. */
  static Optional<GazeFile> read(Path file, String text) {
    Optional<Table> table =
        new DelimitedText(file, text).find(header -> TrackerLayout.of(header).isPresent());
    if (table.isEmpty()
        && new DelimitedText(file, text).find(GazeTable::isNeonSceneCamera).isPresent()) {
      throw new DataException(
          file,
          "is Neon's gaze in its scene camera's pixels, and not on the screen; define the screen as"
              + " a surface, and give the gaze that is exported for that");
    }
    return table.map(found -> read(file, found, TrackerLayout.of(found.columns()).orElseThrow()));
  }

  private static boolean isNeonSceneCamera(List<String> header) {
    return header.containsAll(List.of("timestamp [ns]", "gaze x [px]"));
  }

  private static GazeFile read(Path file, Table table, TrackerLayout layout) {
    GazeTrace trace = samples(table, layout).finish(file, layout.unitMillis());
    String format = layout.format();
    boolean inFractions = layout.units() != TrackerLayout.Units.PIXELS;
    if (layout.units() == TrackerLayout.Units.EITHER) {
      long large =
          IntStream.range(0, trace.size())
              .filter(i -> Math.max(trace.x()[i], trace.y()[i]) > 2)
              .count();
      inFractions = large <= trace.validSamples() / 100;
      format += inFractions ? " in fractions of the screen" : " in pixels";
    }
    return new GazeFile(
        format,
        trace,
        inFractions,
        layout.caution().isEmpty() ? List.of() : List.of(file + " " + layout.caution()));
  }

  private static GazeSamples samples(Table table, TrackerLayout layout) {
    List<String> names =
        Stream.of(layout.time(), layout.x(), layout.y())
            .map(pattern -> TrackerLayout.column(table.columns(), pattern).orElseThrow())
            .toList();
    Optional<String> validity = TrackerLayout.column(table.columns(), layout.validity().column());
    BiFunction<Table.Row, String, OptionalDouble> number =
        layout.units() == TrackerLayout.Units.EITHER
            ? Table.Row::number
            : Table.Row::ungroupedNumber;
    boolean upward = layout.units() == TrackerLayout.Units.FRACTIONS_UPWARD;
    GazeSamples samples = new GazeSamples();
    table
        .requireSingle(names)
        .forEach(
            row -> {
              // Tobii's rows for keys, the mouse and events are no samples.
              if (table.columns().contains("sensor")
                  && !row.text("sensor").equalsIgnoreCase("eye tracker")) {
                return;
              }
              double time =
                  number
                      .apply(row, names.get(0))
                      .orElseThrow(() -> row.refusal("has no time; remove the row"));
              boolean valid =
                  validity
                      .map(
                          name ->
                              number.apply(row, name).stream().allMatch(layout.validity().passes()))
                      .orElse(true);
              double x = number.apply(row, names.get(1)).orElse(Double.NaN);
              double y = number.apply(row, names.get(2)).orElse(Double.NaN);
              samples.add(time, valid ? x : Double.NaN, upward ? 1 - y : y);
            });
    return samples;
  }
}
