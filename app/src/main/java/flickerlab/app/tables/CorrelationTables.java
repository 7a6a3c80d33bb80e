package flickerlab.app.tables;

import flickerlab.app.Correlate;
import flickerlab.report.tables.ResultTable;
import flickerlab.report.tables.TableBuilder;
import flickerlab.report.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tables of {@link Correlate}'s result, laid out as in the MOVIE paper. */
public final class CorrelationTables {
  /**
   * With more metrics than this, the matrix of comparisons is too large to read, and they appear
   * only in the JSON.
   */
  private static final int MAX_MATRIX = 24;

  private CorrelationTables() {}

  public static List<ResultTable> of(Correlate.Result result) {
    List<ResultTable> tables = new ArrayList<>(List.of(agreement(result)));
    if (!result.groups().isEmpty()) {
      tables.add(byGroup(result, "SROCC", Correlate.Metric::srocc));
      tables.add(byGroup(result, "PLCC", Correlate.Metric::plcc));
    }
    if (!result.comparisons().isEmpty() && result.metrics().size() <= MAX_MATRIX) {
      tables.add(matrix(result));
    }
    tables.add(mappings(result));
    return tables;
  }

  private static ResultTable mappings(Correlate.Result result) {
    TableBuilder<Correlate.Metric> table =
        ResultTable.of(result.metrics()).text("metric", Correlate.Metric::name);
    int most =
        result.metrics().stream().mapToInt(metric -> metric.coefficients().size()).max().orElse(0);
    // A coefficient may be of any size, so it is given to significant figures.
    IntStream.range(0, most)
        .forEach(
            i ->
                table.number(
                    "b" + (i + 1),
                    value ->
                        Double.isNaN(value)
                            ? Numbers.UNDEFINED
                            : String.format(Locale.ROOT, "%.8g", value),
                    metric ->
                        metric.coefficients().isEmpty() ? null : metric.coefficients().get(i)));
    return table.titled(
        "Mappings", "With x for the metric, " + result.subjective() + " = " + result.formula());
  }

  private static ResultTable agreement(Correlate.Result result) {
    return ResultTable.of(result.metrics())
        .text("metric", Correlate.Metric::name)
        .whole("n", Correlate.Metric::n)
        .number("SROCC", 4, Correlate.Metric::srocc)
        .number("KROCC", 4, Correlate.Metric::krocc)
        .number("raw PLCC", 4, Correlate.Metric::plccRaw)
        .number("PLCC", 4, Correlate.Metric::plcc)
        .interval(3, Correlate.Metric::plccCi95)
        .number("RMSE", 4, Correlate.Metric::rmse)
        .percent("outliers %", 1, Correlate.Metric::outlierRatio)
        .number("excess RMSE", 4, Correlate.Metric::excessRmse)
        .titled(
            "Agreement with the human scores",
            "Against "
                + result.subjective()
                + ". SROCC, KROCC and the raw PLCC keep their sign, and are better further from 0."
                + " PLCC, where higher is better, and the errors, where lower is, follow a "
                + result.mapping()
                + " mapping.")
        .withoutEmptyColumns();
  }

  private static ResultTable byGroup(
      Correlate.Result result, String name, Function<Correlate.Metric, @Nullable Double> measure) {
    TableBuilder<Integer> table =
        ResultTable.of(IntStream.range(0, result.metrics().size()).boxed().toList())
            .text("metric", i -> result.metrics().get(i).name());
    result
        .groups()
        .forEach(
            group -> table.number(group.name(), 4, i -> measure.apply(group.metrics().get(i))));
    return table
        .number("all data", 4, i -> measure.apply(result.metrics().get(i)))
        .titled(name + " by group", "Further from 0 is better. Each group has its own mapping.");
  }

  private static ResultTable matrix(Correlate.Result result) {
    List<String> names = result.metrics().stream().map(Correlate.Metric::name).toList();
    Map<Set<String>, Correlate.Comparison> tests =
        result.comparisons().stream()
            .collect(Collectors.toMap(test -> Set.of(test.first(), test.second()), test -> test));
    TableBuilder<String> table = ResultTable.of(names).text("metric", row -> row);
    for (String column : names) {
      table.text(
          column,
          row -> {
            Correlate.Comparison test = row.equals(column) ? null : tests.get(Set.of(row, column));
            return test == null
                ? ""
                : mark(row, test.betterByF()) + " / " + mark(row, test.betterByBootstrap());
          });
    }
    return table.titled(
        "Which metric beats which",
        "1 where the row is better than the column, 0 where it is worse, and a dash where neither"
            + " is shown. The first mark is the F-test's and the second the paired bootstrap's,"
            + " each at 5% and not corrected for the number of pairs.");
  }

  private static String mark(String row, @Nullable String better) {
    return better == null ? Numbers.UNDEFINED : better.equals(row) ? "1" : "0";
  }
}
