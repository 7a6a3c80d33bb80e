package flickerlab.app;

import flickerlab.analysis.Curve;
import flickerlab.app.page.TablePage;
import flickerlab.app.results.Correlations;
import flickerlab.app.tables.CorrelationTables;
import flickerlab.ingest.options.LayoutOption;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.ingest.scores.ScoreColumns;
import flickerlab.ingest.tables.Names;
import flickerlab.model.Workers;
import flickerlab.pipeline.Ranges;
import flickerlab.pipeline.votes.ColumnRoles;
import flickerlab.pipeline.votes.VoteWarnings;
import flickerlab.report.figures.TableFigures;
import flickerlab.report.tables.ResultTable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** Compares metrics with human scores, from one table or several that are joined on a key. */
public final class Correlate extends TableStep<Correlate, Correlate.Result> {

  /**
   * One metric. The three correlations before the mapping keep their sign; after it, a higher PLCC
   * and a lower RMSE are better.
   *
   * @param outlierRatio the share of clips whose error is beyond their own limit
   * @param excessRmse the RMS of the part of each error that lies beyond the clip's interval
   * @param coefficients the mapping's coefficients, starting with b1
   * @param reason why a value here is null
   */
  public record Metric(
      String name,
      int n,
      @Nullable Double srocc,
      @Nullable Double krocc,
      @Nullable Double plccRaw,
      @Nullable Double plcc,
      @Nullable Double rmse,
      @Nullable List<Double> sroccCi95,
      @Nullable List<Double> plccCi95,
      @Nullable List<Double> rmseCi95,
      @Nullable Double outlierRatio,
      @Nullable Double excessRmse,
      List<Double> coefficients,
      @Nullable String reason) {}

  /**
   * Two metrics on the clips that both have. Neither test is corrected for the number of pairs.
   *
   * @param varianceRatio the variance of the second metric's residuals divided by that of the
   *     first's
   * @param betterByF the name of the better metric by the F-test; null if neither is shown to be
   *     better, as is {@code betterByBootstrap}
   * @param rmseDifferenceCi95 the 95% interval of the first metric's RMSE minus the second's, by
   *     the paired bootstrap
   */
  public record Comparison(
      String first,
      String second,
      int n,
      @Nullable Double varianceRatio,
      double criticalRatio,
      @Nullable String betterByF,
      @Nullable List<Double> rmseDifferenceCi95,
      @Nullable String betterByBootstrap) {}

  /** The metrics on one group of clips, each with a mapping fitted to that group. */
  public record Group(String name, List<Metric> metrics) {}

  /**
   * The agreement over all clips, and by group. {@code formula} is the mapping, in the metric's
   * value x and its coefficients.
   */
  public record Result(
      String subjective,
      String mapping,
      String formula,
      List<Metric> metrics,
      List<Comparison> comparisons,
      List<Group> groups)
      implements StepResult {
    @Override
    public String asText() {
      return ResultTable.asText(CorrelationTables.of(this));
    }

    @Override
    public List<Table> tables() {
      return ResultTable.asTypedTables(CorrelationTables.of(this));
    }
  }

  private final List<Path> tables;
  private final String subjective;
  private List<String> metrics = List.of();
  private Layout layout = new Layout();
  private List<String> keys = List.of();
  private List<String> variables = List.of();
  private @Nullable String by;
  private @Nullable String ci;
  private @Nullable String sd;
  private OptionalDouble outlierSds = OptionalDouble.empty();
  private Curve curve = Curve.LOGISTIC4;
  private int resamples = 1000;
  private long seed = 1;

  /**
   * Each path is a table, a log of libvmaf's or FFmpeg's, or a folder of those. {@code subjective}
   * is the column of human scores.
   */
  public Correlate(List<Path> tables, String subjective) {
    this.tables = List.copyOf(tables);
    this.subjective = subjective;
  }

  /** Says how the tables are laid out. {@link Layout#clip} names a key of several columns. */
  public Correlate layout(Layout value) {
    return with(() -> layout = value);
  }

  /** Names the metrics' columns. The default is every other column of numbers. */
  public Correlate metrics(List<String> columns) {
    return with(() -> metrics = List.copyOf(columns));
  }

  /** The column that names each clip, which is otherwise guessed. */
  public Correlate key(String column) {
    return keys(List.of(column));
  }

  /** The column that names the clips in each table, in the tables' order. */
  public Correlate keys(List<String> columns) {
    return with(() -> keys = List.copyOf(columns));
  }

  /** The variables to take from MAT files. */
  public Correlate variables(List<String> names) {
    return with(() -> variables = List.copyOf(names));
  }

  /** Also gives results for each value of a column, such as the kind of distortion. */
  public Correlate by(String column) {
    return with(() -> by = column);
  }

  /**
   * The column of each score's 95% half-width; the default is one named {@code ci} or {@code ci95}.
   */
  public Correlate ci(String column) {
    return with(() -> ci = column);
  }

  /**
   * The column of each clip's SD over subjects; the default is one named {@code sd} or {@code std}.
   */
  public Correlate sd(String column) {
    return with(() -> sd = column);
  }

  /** Counts as an outlier an error beyond this many SDs, in place of the interval. */
  public Correlate outlierSd(double count) {
    return with(
        () -> outlierSds = OptionalDouble.of(Ranges.within("--outlier-sd", count, 0.1, 10)));
  }

  /**
   * Chooses the curve that maps a metric onto the scores: {@code logistic4}, the default, {@code
   * logistic3}, {@code logistic5} or {@code line}.
   */
  public Correlate mapping(String name) {
    return with(
        () ->
            curve =
                Stream.of(Curve.values())
                    .filter(form -> form.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new InputException(
                                "'"
                                    + name
                                    + "' is not a mapping; use logistic4, logistic3, logistic5 or"
                                    + " line")));
  }

  /**
   * Sets how many times the clips are resampled for the intervals. With 0 there are no intervals.
   */
  public Correlate resamples(int count) {
    FittingStep.requireResamples(count);
    return with(() -> resamples = count);
  }

  public Correlate seed(long value) {
    return with(() -> seed = value);
  }

  @Override
  Result execute() {
    ScoreColumns table =
        ScoreColumns.read(
            tables,
            subjective,
            new RatingOptions(
                layout
                    .ofScores()
                    .adding(LayoutOption.KEY, keys)
                    .adding(LayoutOption.VARIABLE, variables),
                missing,
                null,
                false),
            progress::warning);
    table.recognised().forEach(what -> progress.working("Read " + what));
    ColumnRoles roles =
        ColumnRoles.of(table.columns(), new ColumnRoles.Named(subjective, ci, sd, by, metrics));
    require(
        outlierSds.isEmpty() || roles.spread().isPresent(),
        "--outlier-sd needs each clip's SD; name its column with --sd");
    List<String> unused =
        table.columns().stream()
            .filter(
                column ->
                    column.numeric()
                        && !column.name().isEmpty()
                        && !column.equals(roles.human())
                        && !roles.metrics().contains(column))
            .map(ScoreColumns.Column::name)
            .toList();
    if (metrics.isEmpty() && !unused.isEmpty()) {
      progress.working(
          "Not taken for metrics: " + Names.some(unused, 20) + " (--metrics names those that are)");
    }
    double[] scores = table.numbers(roles.human());
    VoteWarnings.checkMissingCode(roles.human().name(), scores, progress);
    double[] intervals = roles.halfWidth().map(table::numbers).orElse(null);
    double[] limits =
        outlierSds.isEmpty() && intervals != null
            ? intervals
            : roles
                .spread()
                .map(
                    column ->
                        Arrays.stream(table.numbers(column))
                            .map(value -> value * outlierSds.orElse(2))
                            .toArray())
                .orElse(null);
    Correlations all = new Correlations(scores, intervals, limits, curve, resamples, seed);
    // The columns are read on one thread, so that their warnings come in order.
    List<Map.Entry<String, double[]>> columns =
        roles.metrics().stream()
            .map(column -> Map.entry(column.name(), table.numbers(column)))
            .toList();
    List<Correlations.Fitted> fitted =
        Workers.map(threads, columns, column -> all.fit(column.getKey(), column.getValue()));
    fitted.forEach(
        metric ->
            VoteWarnings.checkMissingCode(metric.summary().name(), metric.values(), progress));
    Result result =
        new Result(
            roles.human().name(),
            curve.name().toLowerCase(Locale.ROOT),
            curve.formula(),
            fitted.stream().map(Correlations.Fitted::summary).toList(),
            all.compare(fitted, threads),
            roles
                .grouping()
                .map(column -> all.groups(fitted, table.texts(column), threads))
                .orElse(List.of()));
    result.metrics.stream()
        .filter(metric -> metric.plcc == null)
        .forEach(metric -> progress.warning(metric.name + ": " + metric.reason));
    writePage(
        new TablePage(
            "Metrics against " + roles.human().name(),
            tables.stream()
                .map(path -> String.valueOf(path.getFileName()))
                .limit(5)
                .collect(Collectors.joining(", ")),
            false,
            () ->
                List.of(
                    TableFigures.scatter(
                        fitted.stream().map(Correlations.Fitted::scatter).toList(),
                        roles.human().name())),
            () -> CorrelationTables.of(result),
            "Each metric was mapped onto "
                + roles.human().name()
                + " by a least-squares "
                + result.mapping
                + ", "
                + result.formula
                + ". Metrics were compared by the F-test on their residuals' variances at the 5%"
                + " level"
                + (resamples == 0
                    ? "."
                    : ", and by "
                        + resamples
                        + " paired resamples of the clips (seed "
                        + seed
                        + ") with each mapping kept, which also gave the intervals.")));
    return result;
  }
}
