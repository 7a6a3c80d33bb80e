package flickerlab.data.gaze;

import flickerlab.data.GazeTrace;
import flickerlab.data.tables.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the trackers that export a table, each known by its columns. */
final class GazeTable {
  /** Pupil Labs' own advice. */
  private static final double MIN_CONFIDENCE = 0.6;

  private enum Units {
    PIXELS,
    FRACTIONS,
    FRACTIONS_UPWARD,
    /** Fractions, if hardly any value is larger than one could be. */
    EITHER
  }

  /**
   * Columns are patterns. A sample counts where {@code quality} is at least {@code least}, or that
   * column is empty.
   */
  private record Layout(
      String format,
      String time,
      String x,
      String y,
      String quality,
      double least,
      Units units,
      boolean inSeconds) {
    boolean fits(List<String> header) {
      return Stream.of(time, x, y).allMatch(pattern -> column(header, pattern).isPresent());
    }
  }

  private static final String PUPIL_CAMERA = "Pupil Labs";
  private static final List<Layout> LAYOUTS =
      List.of(
          new Layout(
              "Tobii Pro Lab",
              "recording timestamp( \\[.*])?",
              "gaze point x( \\[dacs px])?",
              "gaze point y( \\[dacs px])?",
              "",
              0,
              Units.PIXELS,
              false),
          new Layout(
              "Gazepoint", "time(\\(.*\\))?", "fpogx", "fpogy", "fpogv", 1, Units.FRACTIONS, true),
          new Layout(
              "Pupil Labs surface",
              "gaze_timestamp",
              "x_norm",
              "y_norm",
              "confidence",
              MIN_CONFIDENCE,
              Units.FRACTIONS_UPWARD,
              true),
          new Layout(
              PUPIL_CAMERA,
              "gaze_timestamp",
              "norm_pos_x",
              "norm_pos_y",
              "confidence",
              MIN_CONFIDENCE,
              Units.FRACTIONS_UPWARD,
              true),
          new Layout("time,x,y", "time", "x", "y", "", 0, Units.EITHER, false));

  private GazeTable() {}

  /** Empty if the text holds no such table. */
  static Optional<GazeFile> read(Path file, String text) {
    return Table.find(
            file, text, header -> LAYOUTS.stream().anyMatch(layout -> layout.fits(header)))
        .map(
            table ->
                read(
                    file,
                    table,
                    LAYOUTS.stream()
                        .filter(layout -> layout.fits(table.columns()))
                        .findFirst()
                        .orElseThrow()));
  }

  private static GazeFile read(Path file, Table table, Layout layout) {
    List<String> names =
        Stream.of(layout.time, layout.x, layout.y)
            .map(pattern -> column(table.columns(), pattern).orElseThrow())
            .toList();
    Optional<String> quality = column(table.columns(), layout.quality);
    BiFunction<Table.Row, String, OptionalDouble> number =
        layout.units == Units.EITHER ? Table.Row::number : Table.Row::ungroupedNumber;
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
                  quality
                      .map(name -> number.apply(row, name).orElse(layout.least) >= layout.least)
                      .orElse(true);
              double x = number.apply(row, names.get(1)).orElse(Double.NaN);
              double y = number.apply(row, names.get(2)).orElse(Double.NaN);
              samples.add(
                  time, valid ? x : Double.NaN, layout.units == Units.FRACTIONS_UPWARD ? 1 - y : y);
            });
    GazeTrace trace =
        samples.finish(file, layout.inSeconds ? OptionalDouble.of(1000) : OptionalDouble.empty());
    List<String> cautions = new ArrayList<>();
    if (layout.format.equals(PUPIL_CAMERA)) {
      cautions.add(
          file
              + " is read as fractions of the screen, which holds only for surface-mapped data;"
              + " Pupil's own gaze_positions.csv is in the scene camera's terms");
    }
    boolean inFractions = layout.units != Units.PIXELS;
    if (layout.units == Units.EITHER) {
      inFractions =
          IntStream.range(0, trace.size())
                  .filter(i -> Math.max(trace.x()[i], trace.y()[i]) > 2)
                  .count()
              <= trace.validSamples() / 100;
    }
    return new GazeFile(
        layout.format
            + (layout.units == Units.EITHER
                ? (inFractions ? " in fractions of the screen" : " in pixels")
                : ""),
        trace,
        inFractions,
        cautions);
  }

  private static Optional<String> column(List<String> header, String pattern) {
    return header.stream().filter(name -> !name.isEmpty() && name.matches(pattern)).findFirst();
  }
}
