package flickerlab.app;

import static flickerlab.report.ResultTable.number;

import flickerlab.report.ResultTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of {@link Correlate}'s result, laid out as in the MOVIE paper. */
final class CorrelationTables {
  /** A larger matrix cannot be read, and is left to the JSON. */
  private static final int MAX_MATRIX = 24;

  private CorrelationTables() {}

  static List<ResultTable> of(Correlate.Result result) {
    List<ResultTable> tables = new ArrayList<>(List.of(agreement(result)));
    if (!result.groups().isEmpty()) {
      tables.add(byGroup(result, "SROCC", Correlate.Metric::srocc));
      tables.add(byGroup(result, "PLCC", Correlate.Metric::plcc));
    }
    if (!result.comparisons().isEmpty() && result.metrics().size() <= MAX_MATRIX) {
      tables.add(matrix(result));
    }
    return tables;
  }

  private static ResultTable agreement(Correlate.Result result) {
    return new ResultTable(
            "Agreement with the human scores",
            "Against "
                + result.subjective()
                + ". SROCC, KROCC and the raw PLCC keep their sign, and are better further from 0."
                + " PLCC, where higher is better, and the errors, where lower is, follow a "
                + result.mapping()
                + " mapping.",
            List.of(
                "metric",
                "n",
                "SROCC",
                "KROCC",
                "raw PLCC",
                "PLCC",
                "95% interval",
                "RMSE",
                "outliers %",
                "excess RMSE"),
            result.metrics().stream()
                .map(
                    metric ->
                        List.of(
                            metric.name(),
                            "" + metric.n(),
                            number(metric.srocc(), 4),
                            number(metric.krocc(), 4),
                            number(metric.plccRaw(), 4),
                            number(metric.plcc(), 4),
                            ResultTable.interval(metric.plccCi95(), 3),
                            number(metric.rmse(), 4),
                            ResultTable.percent(metric.outlierRatio(), 1),
                            number(metric.excessRmse(), 4)))
                .toList())
        .withoutEmptyColumns();
  }

  private static ResultTable byGroup(
      Correlate.Result result, String name, Function<Correlate.Metric, @Nullable Double> measure) {
    List<Correlate.Group> groups =
        Stream.concat(
                result.groups().stream(),
                Stream.of(new Correlate.Group("all data", result.metrics())))
            .toList();
    return new ResultTable(
        name + " by group",
        "Further from 0 is better. Each group has its own mapping.",
        Stream.concat(Stream.of("metric"), groups.stream().map(Correlate.Group::name)).toList(),
        IntStream.range(0, result.metrics().size())
            .mapToObj(
                i ->
                    Stream.concat(
                            Stream.of(result.metrics().get(i).name()),
                            groups.stream()
                                .map(group -> number(measure.apply(group.metrics().get(i)), 4)))
                        .toList())
            .toList());
  }

  private static ResultTable matrix(Correlate.Result result) {
    List<String> names = result.metrics().stream().map(Correlate.Metric::name).toList();
    Map<Set<String>, Correlate.Comparison> tests =
        result.comparisons().stream()
            .collect(Collectors.toMap(test -> Set.of(test.first(), test.second()), test -> test));
    List<List<String>> rows = new ArrayList<>();
    for (String row : names) {
      Stream<String> cells =
          names.stream()
              .map(column -> row.equals(column) ? null : tests.get(Set.of(row, column)))
              .map(
                  test ->
                      test == null
                          ? ""
                          : mark(row, test.betterByF())
                              + " / "
                              + mark(row, test.betterByBootstrap()));
      rows.add(Stream.concat(Stream.of(row), cells).toList());
    }
    return new ResultTable(
        "Which metric beats which",
        "1 where the row is better than the column, 0 where it is worse, and a dash where neither"
            + " is shown. The first mark is the F-test's and the second the paired bootstrap's,"
            + " each at 5% and not corrected for the number of pairs.",
        Stream.concat(Stream.of("metric"), names.stream()).toList(),
        rows);
  }

  private static String mark(String row, @Nullable String better) {
    return better == null ? ResultTable.UNDEFINED : better.equals(row) ? "1" : "0";
  }
}
