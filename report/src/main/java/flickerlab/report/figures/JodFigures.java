package flickerlab.report.figures;

import flickerlab.analysis.Interval;
import flickerlab.analysis.Pairs;
import flickerlab.analysis.comparisons.CaseV;
import flickerlab.analysis.comparisons.JodScale;
import flickerlab.analysis.comparisons.Tournament;
import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Figures of paired comparisons. */
public final class JodFigures {
  /** More rows or panels than these make a figure slow, and no clearer. */
  private static final int MAX_ROWS = 60;

  private static final int MAX_PANELS = 24;

  /** One clip, whose interval is null if it has none. */
  public record Row(String name, double score, @Nullable Interval ci95) {}

  private JodFigures() {}

  /** Draws a panel for each group of clips, all on one axis. A group's key is its panel's title. */
  public static Figure scores(Map<String, List<Row>> groups, String axis, String caption) {
    DoubleSummaryStatistics range =
        groups.values().stream()
            .flatMap(List::stream)
            .flatMapToDouble(
                row ->
                    row.ci95 == null
                        ? DoubleStream.of(row.score)
                        : DoubleStream.of(row.score, row.ci95.low(), row.ci95.high()))
            .summaryStatistics();
    double margin = Math.max(0.1, 0.04 * (range.getMax() - range.getMin()));
    int mostRows = groups.values().stream().mapToInt(List::size).max().orElse(0);
    List<Plot> panels =
        groups.entrySet().stream()
            .limit(MAX_PANELS)
            .map(
                group ->
                    panel(group.getKey(), axis, group.getValue().stream().limit(MAX_ROWS).toList())
                        .xRange(range.getMin() - margin, range.getMax() + margin))
            .toList();
    boolean isCut = mostRows > MAX_ROWS || groups.size() > MAX_PANELS;
    return new Figure(
            "jod",
            "Each clip's JOD",
            caption
                + (isCut
                    ? " At most "
                        + MAX_PANELS
                        + " groups are drawn, each with its "
                        + MAX_ROWS
                        + " highest clips."
                    : ""))
        .key(
            new Legend()
                .add("score", Palette.series(0), Legend.SWATCH)
                .add("95% interval", Palette.INK, Plot.SOLID))
        .grid(85 + 21 * Math.min(MAX_ROWS, mostRows), Math.min(2, panels.size()), panels);
  }

  private static Plot panel(String title, String axis, List<Row> rows) {
    Plot plot = Plot.byRow(title, axis, rows.stream().map(Row::name).toList()).mark(0);
    for (int i = 0; i < rows.size(); i++) {
      Interval ci95 = rows.get(i).ci95;
      if (ci95 != null) {
        plot.spanInRow(i, ci95.low(), ci95.high(), Palette.INK);
      }
      plot.dotsInRow(i, 4, Palette.series(0), rows.get(i).score);
    }
    return plot;
  }

  /** Sets each pair's share of wins against the share that the scale gives it. */
  public static Figure fit(List<JodScale> scales) {
    Pairs shares = Pairs.joined(scales.stream().map(JodFigures::shares).toList());
    return new Figure(
            "pairs",
            "The scale against the choices",
            "Each dot is a pair of clips, from the side of the one that is higher on the scale."
                + " Dots far from the line are pairs that few compared, or that one scale cannot"
                + " explain.")
        .row(
            320,
            List.of(
                new Plot("", "Wins that the scale predicts (%)", "Wins in the panel (%)")
                    .xRange(49, 101)
                    .yRange(-2, 102)
                    .line(
                        new double[] {50, 100}, new double[] {50, 100}, Plot.THRESHOLD, Plot.DASHED)
                    .dots(shares, 2.8, item -> new Color(0x00, 0x72, 0xb2, 130))));
  }

  private static Pairs shares(JodScale scale) {
    List<Tournament.Tally> tallies = scale.tournament().tallies();
    ToDoubleFunction<Tournament.Tally> lead = pair -> scale.difference(pair.one(), pair.other());
    return new Pairs(
        tallies.stream()
            .mapToDouble(pair -> 100 * CaseV.probability(Math.abs(lead.applyAsDouble(pair))))
            .toArray(),
        tallies.stream()
            .mapToDouble(
                pair ->
                    100
                        * (lead.applyAsDouble(pair) >= 0 ? pair.oneWins() : pair.otherWins())
                        / (pair.oneWins() + pair.otherWins()))
            .toArray());
  }

  /**
   * Plots the subjects. Each pair holds the share of choices of the first clip as x, and a mean
   * log-likelihood as y. There is no figure if no subject has both.
   */
  public static Optional<Figure> subjects(Pairs unflagged, Pairs flagged) {
    if (unflagged.size() + flagged.size() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Figure(
                "subjects",
                "The subjects",
                "A subject far to one side favours the first or the second clip, and one low down"
                    + " disagrees with the rest. A scale that knew nothing would give every subject"
                    + " −0.69.")
            .key(
                new Legend()
                    .add("within the limits", Palette.series(2), Legend.SWATCH)
                    .add("flagged", Palette.series(0), Legend.SWATCH))
            .row(
                320,
                List.of(
                    new Plot("", "Choices of the first or left clip (%)", "Mean log-likelihood")
                        .xRange(-2, 102)
                        .mark(50)
                        .dots(unflagged.mapX(share -> 100 * share), 3.5, item -> Palette.series(2))
                        .dots(
                            flagged.mapX(share -> 100 * share), 3.5, item -> Palette.series(0)))));
  }
}
