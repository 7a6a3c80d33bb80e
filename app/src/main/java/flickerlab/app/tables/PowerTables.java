package flickerlab.app.tables;

import flickerlab.app.Power;
import flickerlab.report.tables.ResultTable;
import flickerlab.report.tables.TableBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tables of {@link Power}'s result. */
public final class PowerTables {
  private PowerTables() {}

  public static List<ResultTable> of(Power.Result result) {
    if (result.rival() == null) {
      return List.of(widths(result), recovery(result), againstSpeedRule(result));
    }
    return List.of(
        widths(result),
        recovery(result),
        againstSpeedRule(result),
        chances(
            result,
            "on these clips",
            Power.Chances::onTheseClips,
            "At the study's own number of sources this is the share of the "
                + result.panels()
                + " panel(s); --panels makes it finer."),
        chances(
            result,
            "on other footage",
            Power.Chances::onOtherFootage,
            "The study's sources stand for all footage of their kind, so with only a few of them"
                + " this is rough."));
  }

  private static ResultTable againstSpeedRule(Power.Result result) {
    return ResultTable.of(result.sizes())
        .whole("subjects", Power.PanelSize::subjects)
        .percent("chance %", 0, Power.PanelSize::beatsSpeedRule)
        .titled(
            "Chance that the model is found to explain more than a plain speed rule (simulated)",
            "This is the share of the "
                + result.panels()
                + " panel(s). Objects of very different sizes raise it.");
  }

  private static ResultTable chances(
      Power.Result result, String claim, ToDoubleFunction<Power.Chances> chance, String note) {
    List<Integer> counts =
        result.sizes().stream()
            .flatMap(size -> size.claims().stream())
            .map(Power.Chances::sources)
            .distinct()
            .toList();
    TableBuilder<Integer> table = ResultTable.of(counts).whole("sources", count -> count);
    result
        .sizes()
        .forEach(
            size ->
                table.percent(
                    "n = " + size.subjects(),
                    0,
                    count ->
                        size.claims().stream()
                            .filter(claims -> claims.sources() == count)
                            .findFirst()
                            .map(chance::applyAsDouble)
                            .orElse(null)));
    return table.titled(
        "Chance in % that the model is found better than "
            + result.rival()
            + " "
            + claim
            + " (simulated)",
        note + " It holds only if people behave as the simulated subjects do.");
  }

  private record Row(String name, Function<Power.PanelSize, @Nullable Double> halfWidth) {}

  private static ResultTable widths(Power.Result result) {
    List<Row> rows = new ArrayList<>();
    List<Power.Precision> parameters = result.sizes().get(0).parameters();
    IntStream.range(0, parameters.size())
        .forEach(
            i ->
                rows.add(
                    new Row(
                        parameters.get(i).name(), size -> size.parameters().get(i).halfWidth())));
    rows.add(new Row("a mean score", Power.PanelSize::scoreHalfWidth));
    TableBuilder<Row> table = ResultTable.of(rows).text("parameter", Row::name);
    result
        .sizes()
        .forEach(
            size -> table.number("n = " + size.subjects(), 2, row -> row.halfWidth.apply(size)));
    return table.titled(
        "Half-width of the 95% interval, by the number of subjects (simulated)",
        "Each is the mean of "
            + result.panels()
            + " panel(s) ("
            + result.description()
            + "). A dash marks a parameter that no panel determined. People may well vary more than"
            + " simulated subjects; --noise sets how much.");
  }

  /**
   * Tabulates how well the fits recovered the truth. It pools the panels of every size, since one
   * size's panels say little about the coverage of a 95% interval.
   */
  private static ResultTable recovery(Power.Result result) {
    List<List<Power.Precision>> bySize =
        IntStream.range(0, result.sizes().get(0).parameters().size())
            .mapToObj(i -> result.sizes().stream().map(size -> size.parameters().get(i)).toList())
            .toList();
    return ResultTable.of(bySize)
        .text("parameter", all -> all.get(0).name())
        .number("truth", 2, all -> all.get(0).truth())
        .percent(
            "determined %",
            1, all -> all.stream().mapToDouble(Power.Precision::determined).average().orElseThrow())
        .number("mean fit", 2, all -> overDetermined(all, Power.Precision::mean))
        .percent(
            "interval held the truth %", 1, all -> overDetermined(all, Power.Precision::coverage))
        .titled(
            "Recovery over all " + result.panels() * result.sizes().size() + " panels (simulated)",
            "");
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
