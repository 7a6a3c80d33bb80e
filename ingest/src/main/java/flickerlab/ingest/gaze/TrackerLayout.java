package flickerlab.ingest.gaze;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/**
 * The columns of one eye tracker's export. Each is a pattern for a title in lower case.
 *
 * @param unitMillis the length of the unit of time; empty to find it from the sampling rate
 * @param caution what the user should know about such a file; empty if there is nothing
 */
record TrackerLayout(
    String format,
    String time,
    String x,
    String y,
    Validity validity,
    Units units,
    OptionalDouble unitMillis,
    String caution) {
  /** What x and y are measured in. They count from the top left unless the name says otherwise. */
  enum Units {
    PIXELS,
    FRACTIONS,
    FRACTIONS_UPWARD,
    /**
     * The values may be pixels or fractions. They are taken as fractions if at most 1% of the valid
     * samples exceed 2.
     */
    EITHER
  }

  /** A sample counts where {@code column} is empty or absent, or holds a number that passes. */
  record Validity(String column, DoublePredicate passes) {
    static final Validity ALWAYS = new Validity("", value -> true);

    static Validity atLeast(String column, double least) {
      return new Validity(column, value -> value >= least);
    }
  }

  private static final OptionalDouble SECONDS = OptionalDouble.of(1000);
  private static final OptionalDouble NANOSECONDS = OptionalDouble.of(1e-6);
  private static final OptionalDouble ANY_UNIT = OptionalDouble.empty();

  /** Pupil Labs advise against samples with less confidence than this. */
  private static final Validity CONFIDENT = Validity.atLeast("confidence", 0.6);

  private static final String GAZEPOINT_TIME = "time(\\(.*\\))?";

  /** The layouts in order of preference, for a file that fits several. */
  private static final List<TrackerLayout> KNOWN =
      List.of(
          new TrackerLayout(
              "Tobii Pro Lab",
              "recording timestamp( \\[.*])?",
              "gaze point x( \\[dacs px])?",
              "gaze point y( \\[dacs px])?",
              Validity.ALWAYS,
              Units.PIXELS,
              ANY_UNIT,
              ""),
          new TrackerLayout(
              "Gazepoint",
              GAZEPOINT_TIME,
              "bpogx",
              "bpogy",
              Validity.atLeast("bpogv", 1),
              Units.FRACTIONS,
              SECONDS,
              ""),
          new TrackerLayout(
              "Gazepoint",
              GAZEPOINT_TIME,
              "fpogx",
              "fpogy",
              Validity.atLeast("fpogv", 1),
              Units.FRACTIONS,
              SECONDS,
              "has only Gazepoint's fixation filter (FPOGX, FPOGY), which drops the smooth pursuit"
                  + " of a moving target; export BPOGX, BPOGY and BPOGV too"),
          // Neon goes on estimating gaze behind closed lids, and marks those samples with a blink's
          // id.
          new TrackerLayout(
              "Pupil Labs Neon surface",
              "timestamp \\[ns]",
              "gaze position on surface x \\[normalized]",
              "gaze position on surface y \\[normalized]",
              new Validity("blink id", id -> id < 0),
              Units.FRACTIONS,
              NANOSECONDS,
              ""),
          new TrackerLayout(
              "Pupil Labs surface",
              "gaze_timestamp",
              "x_norm",
              "y_norm",
              CONFIDENT,
              Units.FRACTIONS_UPWARD,
              SECONDS,
              ""),
          new TrackerLayout(
              "Pupil Labs",
              "gaze_timestamp",
              "norm_pos_x",
              "norm_pos_y",
              CONFIDENT,
              Units.FRACTIONS_UPWARD,
              SECONDS,
              "is read as fractions of the screen, which holds only for surface-mapped data;"
                  + " Pupil's own gaze_positions.csv is in the scene camera's terms"),
          new TrackerLayout(
              "time,x,y", "time", "x", "y", Validity.ALWAYS, Units.EITHER, ANY_UNIT, ""));

  static Optional<TrackerLayout> of(List<String> header) {
    return KNOWN.stream()
        .filter(
            layout ->
                Stream.of(layout.time, layout.x, layout.y)
                    .allMatch(pattern -> column(header, pattern).isPresent()))
        .findFirst();
  }

  static Optional<String> column(List<String> header, String pattern) {
    return header.stream().filter(name -> !name.isEmpty() && name.matches(pattern)).findFirst();
  }
}
