package flickerlab.app.tables;

import flickerlab.app.Score;
import flickerlab.report.tables.PlainText;
import flickerlab.report.tables.ResultTable;
import flickerlab.report.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The table of {@link Score}'s result. */
public final class ScoreTables {
  private static final List<String> HEADER =
      List.of("metric", "value", "spatial", "temporal", "better", "frames scored");

  private ScoreTables() {}

  public static List<ResultTable> of(Score.Result result) {
    return List.of(
        ResultTable.of(List.copyOf(result.metrics().entrySet()))
            .text("metric", Map.Entry::getKey)
            .number("value", ScoreTables::sixDigits, metric -> metric.getValue().value())
            .number("spatial", ScoreTables::sixDigits, metric -> metric.getValue().spatial())
            .number("temporal", ScoreTables::sixDigits, metric -> metric.getValue().temporal())
            .text("better", metric -> better(metric.getValue()))
            .whole("frames scored", metric -> metric.getValue().perFrame().size())
            .titled(title(result), ""));
  }

  /**
   * The same table as text. Scripts call {@code score} thousands of times, so this one table is
   * printed without loading Tablesaw, which would add a tenth of a second to each call.
   */
  public static String asText(Score.Result result) {
    List<List<String>> lines = new ArrayList<>(List.of(HEADER));
    result
        .metrics()
        .forEach(
            (name, score) ->
                lines.add(
                    List.of(
                        name,
                        sixDigits(score.value()),
                        sixDigits(score.spatial()),
                        sixDigits(score.temporal()),
                        better(score),
                        Integer.toString(score.perFrame().size()))));
    return PlainText.columns(
        title(result), lines, column -> column > 0 && !HEADER.get(column).equals("better"));
  }

  private static String title(Score.Result result) {
    return "Scores over "
        + result.frames()
        + " frames of "
        + result.width()
        + "x"
        + result.height()
        + ", of luma only"
        + (result.metrics().values().stream().anyMatch(Score.MetricScore::fast)
            ? ", with MOVIE by the fast path"
            : "");
  }

  private static String better(Score.MetricScore score) {
    return score.higherIsBetter() ? "higher" : "lower";
  }

  private static String sixDigits(@Nullable Double value) {
    return value == null || value.isNaN()
        ? Numbers.UNDEFINED
        : new BigDecimal(value).round(new MathContext(6)).toPlainString();
  }
}
