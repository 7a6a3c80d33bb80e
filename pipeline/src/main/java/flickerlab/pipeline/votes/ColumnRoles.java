package flickerlab.pipeline.votes;

import flickerlab.ingest.scores.ScoreColumns;
import flickerlab.ingest.tables.Names;
import flickerlab.pipeline.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of some joined tables hold what.
 *
 * @param halfWidth the half-width of each human score's 95% interval
 * @param spread the SD of each clip's votes
 */
public record ColumnRoles(
    ScoreColumns.Column human,
    Optional<ScoreColumns.Column> halfWidth,
    Optional<ScoreColumns.Column> spread,
    Optional<ScoreColumns.Column> grouping,
    List<ScoreColumns.Column> metrics) {
  /**
   * The columns that the user named. Where a name is null or the list of metrics is empty, the
   * column is chosen by its heading.
   */
  public record Named(
      String subjective,
      @Nullable String ci,
      @Nullable String sd,
      @Nullable String by,
      List<String> metrics) {}

  /** Matches the headings of numeric columns that hold no metric, such as ids. */
  private static final Pattern NOT_A_METRIC =
      Pattern.compile("(?i)|unnamed.*|(.*[_ ])?(id|index)|±|frames_scored");

  /**
   * Matches what is left of a heading that gives the spread of the human scores, without their own
   * name.
   */
  private static final Pattern SPREAD =
      Pattern.compile(
          "((ci|conf|confidence|interval|sd|std|st|standard|dev|deviation|var|variance|se|sem|err|error|sos|n|num|count|votes|ratings|subjects|of|half|width)+(lo|low|lower|hi|high|up|upper)?)");

  public static ColumnRoles of(List<ScoreColumns.Column> columns, Named names) {
    ScoreColumns.Column human = named(columns, names.subjective);
    Optional<ScoreColumns.Column> halfWidth =
        names.ci == null ? beside(human, columns, "ci|±") : Optional.of(named(columns, names.ci));
    Optional<ScoreColumns.Column> spread =
        names.sd == null
            ? beside(human, columns, "sd|std|std?dev")
            : Optional.of(named(columns, names.sd));
    Optional<ScoreColumns.Column> grouping =
        Optional.ofNullable(names.by).map(name -> named(columns, name));
    Set<ScoreColumns.Column> taken =
        Stream.of(Optional.of(human), halfWidth, spread, grouping)
            .flatMap(Optional::stream)
            .collect(Collectors.toSet());
    List<ScoreColumns.Column> metrics =
        names.metrics.isEmpty()
            ? columns.stream()
                .filter(
                    column ->
                        column.numeric()
                            && !taken.contains(column)
                            && !NOT_A_METRIC.matcher(column.key()).matches()
                            && !SPREAD.matcher(qualifier(column, human)).matches())
                .toList()
            : names.metrics.stream().map(name -> named(columns, name)).distinct().toList();
    Refusal.require(
        !metrics.isEmpty(),
        "no column of numbers is left to compare with "
            + names.subjective
            + "; add a table of metrics");
    return new ColumnRoles(human, halfWidth, spread, grouping, metrics);
  }

  /**
   * Finds a numeric column whose heading matches, in the same table as the human scores. In another
   * table, a column of such a name would be the spread of a metric.
   */
  private static Optional<ScoreColumns.Column> beside(
      ScoreColumns.Column human, List<ScoreColumns.Column> columns, String pattern) {
    return columns.stream()
        .filter(
            column ->
                column.part() == human.part()
                    && column.numeric()
                    && qualifier(column, human).matches(pattern))
        .findFirst();
  }

  /**
   * What a heading says beside the human scores' name: "ci" for {@code mos_ci95}, but "psnrstd" for
   * {@code psnr_std}.
   */
  private static String qualifier(ScoreColumns.Column column, ScoreColumns.Column human) {
    String rest = column.key().replaceAll("95|[%_ .()-]", "");
    String name = Pattern.quote(human.key().replaceAll("[%_ .()-]", ""));
    return Stream.of("", name, "mos", "dmos")
        .map(scores -> rest.replaceFirst("^" + scores + "|" + scores + "$", ""))
        .filter(SPREAD.asMatchPredicate())
        .findFirst()
        .orElse(rest);
  }

  private static ScoreColumns.Column named(List<ScoreColumns.Column> columns, String name) {
    return columns.stream()
        .filter(column -> column.isCalled(name))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "no table has a column '"
                        + name
                        + "'; the columns are "
                        + Names.some(
                            columns.stream().map(ScoreColumns.Column::name).toList(), 30)));
  }
}
