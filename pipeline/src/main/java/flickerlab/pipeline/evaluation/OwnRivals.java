package flickerlab.pipeline.evaluation;

import static java.util.Objects.requireNonNull;

import flickerlab.data.records.Stimulus;
import flickerlab.ingest.formats.Expected;
import flickerlab.ingest.formats.TableFile;
import flickerlab.ingest.logs.MetricLog;
import flickerlab.ingest.logs.ScoreFiles;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.tables.BadCells;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.Table;
import flickerlab.model.metrics.Metrics;
import flickerlab.model.scoring.ClipScore;
import flickerlab.model.scoring.Metric;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.scores.ScoredPanel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Rivals that were scored by other programs: libvmaf's or FFmpeg's logs, each named after its
 * stimulus, or tables of {@code stimulus}, an optional {@code frame}, and a column for each rival.
 */
public record OwnRivals(Map<String, Map<String, ClipScore>> byName) {
  public static final OwnRivals NONE = new OwnRivals(Map.of());

  /** The first of these that a log has is its rival. */
  private static final List<String> LOGGED = List.of("vmaf", "psnr_y", "ssim_y");

  /**
   * Reads logs and tables. A rival's score must be higher for worse quality, so a log's is negated,
   * as is a column named after a built-in metric for which higher is better. Other columns keep
   * their sign.
   */
  public static OwnRivals read(List<Path> paths, Consumer<String> warnings) {
    Map<String, Map<String, ClipScore>> byName = new LinkedHashMap<>();
    ScoreFiles files = ScoreFiles.at(paths, warnings);
    for (MetricLog log : files.logs()) {
      String name =
          LOGGED.stream()
              .filter(log.metrics()::containsKey)
              .findFirst()
              .orElseThrow(
                  () ->
                      new Refusal(
                          log.file(),
                          "the log of " + log.clip() + " has no vmaf; write it with a VMAF model"));
      MetricLog.Scores scores = requireNonNull(log.metrics().get(name));
      put(
          byName,
          name,
          log.clip(),
          log.file(),
          new ClipScore(
              -scores.mean(),
              Map.of(),
              scores.byFrame().entrySet().stream()
                  .map(frame -> new ClipScore.OfFrame(frame.getKey(), -frame.getValue(), Map.of()))
                  .toList()));
    }
    files
        .tables()
        .forEach(
            file ->
                readTable(
                    TableFile.read(file, Expected.NUMBERS, GivenLayout.NONE, warnings).table(),
                    byName,
                    warnings));
    return new OwnRivals(byName);
  }

  private static void readTable(
      Table table, Map<String, Map<String, ClipScore>> byName, Consumer<String> warnings) {
    Path file = table.file();
    BadCells bad = new BadCells();
    int clip =
        table
            .column(List.of("stimulus", "distorted"))
            .orElseThrow(() -> new Refusal(file, "has no column named stimulus; add one"));
    OptionalInt frame = table.column(List.of("frame"));
    List<Table.Row> rows = table.rows();
    for (Column column : table.cells()) {
      if (!column.isNumeric()
          || column.index() == clip
          || table.columns().get(column.index()).matches("|frame|frames_scored")) {
        continue;
      }
      Map<String, SortedMap<Integer, ClipScore.OfFrame>> frames = new LinkedHashMap<>();
      int sign = higherIsBetter(table.columns().get(column.index())) ? -1 : 1;
      for (Table.Row row : rows) {
        int number =
            frame.isEmpty()
                ? 1
                : (int)
                    row.number(frame.getAsInt())
                        .orElseThrow(() -> row.refusal("has no frame; fill it in"));
        if (number < 1) {
          throw row.refusal("has frame " + number + "; number the first frame 1");
        }
        DoubleStream.of(bad.number(row, column.index()))
            .filter(Double::isFinite)
            .forEach(
                value -> {
                  if (frames
                          .computeIfAbsent(row.text(clip), name -> new TreeMap<>())
                          .put(number, new ClipScore.OfFrame(number, sign * value, Map.of()))
                      != null) {
                    throw row.refusal("is a duplicate of an earlier row; remove one");
                  }
                });
      }
      frames.forEach(
          (name, own) ->
              put(
                  byName,
                  table.titles().get(column.index()),
                  name,
                  file,
                  ClipScore.meanOf(List.copyOf(own.values()))));
    }
    bad.warn(warnings);
  }

  private static boolean higherIsBetter(String column) {
    return column.equals("vmaf")
        || Metrics.named(column).filter(Metric::higherIsBetter).isPresent();
  }

  private static void put(
      Map<String, Map<String, ClipScore>> byName,
      String rival,
      String clip,
      Path path,
      ClipScore score) {
    boolean builtIn =
        Stream.of(
                FlickerModels.FITTED.stream().map(FlickerModel::name),
                FlickerModels.BASELINES.stream().map(FlickerModel::name),
                Stream.of(TrainingMean.NAME),
                RivalMetric.ALL.stream().map(RivalMetric::name))
            .flatMap(names -> names)
            .anyMatch(name -> rival.matches(Pattern.quote(name) + "(-(spatial|temporal))?"));
    Refusal.require(
        byName
                .computeIfAbsent(builtIn ? rival + " (given)" : rival, name -> new HashMap<>())
                .put(Names.stem(clip), score)
            == null,
        path + ": gives " + rival + " of '" + clip + "' a second time; keep one");
  }

  /**
   * Names a rated stimulus that the rival has no score for, if there is one. A rival is compared on
   * the same clips as the others, or not at all.
   */
  Optional<String> obstacle(String rival, ScoredPanel panel) {
    return panel.ratedBySource().values().stream()
        .flatMap(List::stream)
        .filter(stimulus -> !requireNonNull(byName.get(rival)).containsKey(stimulus.name()))
        .findFirst()
        .map(stimulus -> rival + " has no score for " + stimulus.name());
  }

  /**
   * Returns a rival's score of a stimulus. A score without frames is given as that of frame 1, so
   * the result always has a frame.
   */
  ClipScore score(String rival, Stimulus stimulus) {
    ClipScore score = requireNonNull(requireNonNull(byName.get(rival)).get(stimulus.name()));
    return score.frames().isEmpty()
        ? ClipScore.meanOf(List.of(new ClipScore.OfFrame(1, score.value(), Map.of())))
        : score;
  }
}
