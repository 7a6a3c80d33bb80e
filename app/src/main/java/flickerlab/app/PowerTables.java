package flickerlab.app;

import static flickerlab.report.ResultTable.number;

import flickerlab.report.ResultTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of {@link Power}'s result. */
final class PowerTables {
  private PowerTables() {}

  static ResultTable widths(Power.Result result) {
    List<List<String>> rows = new ArrayList<>();
    List<Power.Precision> parameters = result.sizes().get(0).parameters();
    IntStream.range(0, parameters.size())
        .forEach(
            i ->
                rows.add(
                    row(
                        result,
                        parameters.get(i).name(),
                        size -> number(size.parameters().get(i).halfWidth(), 2))));
    rows.add(row(result, "a mean score", size -> number(size.scoreHalfWidth(), 2)));
    return new ResultTable(
        "Half-width of the 95% interval, by the number of subjects (simulated)",
        "Each is the mean of "
            + result.panels()
            + " panel(s) ("
            + result.description()
            + "). A dash marks a parameter that no panel determined. People may well vary more than"
            + " simulated subjects; --noise sets how much.",
        row(result, "parameter", size -> "n = " + size.subjects()),
        rows);
  }

  private static List<String> row(
      Power.Result result, String name, Function<Power.PanelSize, String> cell) {
    return Stream.concat(Stream.of(name), result.sizes().stream().map(cell)).toList();
  }

  /** Over all the panels of every size, since ten say little of a 95% interval. */
  static ResultTable recovery(Power.Result result) {
    List<List<String>> rows = new ArrayList<>();
    List<Power.Precision> parameters = result.sizes().get(0).parameters();
    for (int i = 0; i < parameters.size(); i++) {
      int index = i;
      List<Power.Precision> all =
          result.sizes().stream().map(size -> size.parameters().get(index)).toList();
      rows.add(
          List.of(
              parameters.get(i).name(),
              number(parameters.get(i).truth(), 2),
              number(
                  100
                      * all.stream()
                          .mapToDouble(Power.Precision::determined)
                          .average()
                          .orElseThrow(),
                  1),
              number(overDetermined(all, Power.Precision::mean), 2),
              number(100 * overDetermined(all, Power.Precision::coverage), 1)));
    }
    return new ResultTable(
        "Recovery over all " + result.panels() * result.sizes().size() + " panels (simulated)",
        "",
        List.of("parameter", "truth", "determined %", "mean fit", "interval held the truth %"),
        rows);
  }

  private static double overDetermined(
      List<Power.Precision> all, Function<Power.Precision, @Nullable Double> measure) {
    double sum = 0;
    double weight = 0;
    for (Power.Precision precision : all) {
      Double value = measure.apply(precision);
      if (value != null) {
        sum += precision.determined() * value;
        weight += precision.determined();
      }
    }
    return sum / weight;
  }
}
