package flickerlab.app;

import static flickerlab.report.ResultTable.number;
import static java.util.Objects.requireNonNullElse;

import flickerlab.report.Figure;
import flickerlab.report.ResultTable;
import flickerlab.report.TableFigures;
import java.util.List;

/** The tables and the figure of a result of {@link Traces}. */
final class TraceTables {
  private TraceTables() {}

  static List<ResultTable> of(Traces.Result result) {
    return List.of(
        new ResultTable(
            AnalysisTables.title("Subjects", result.simulated()),
            "",
            List.of("subject", "r with the rest", "outcome"),
            result.subjects().stream()
                .map(
                    subject ->
                        List.of(
                            subject.name(),
                            number(subject.correlation(), 2),
                            subject.rejected() ? "unused" : "kept"))
                .toList()),
        new ResultTable(
            AnalysisTables.title("Mean scores", result.simulated()),
            Prose.sentence(result.direction()) + " ± is half the 95% interval.",
            List.of("stimulus", result.unit(), "score", "±", "n"),
            result.stimuli().stream()
                .flatMap(
                    clip ->
                        clip.points().stream()
                            .map(
                                point ->
                                    List.of(
                                        clip.name(),
                                        point.at().toString(),
                                        number(point.score(), 3),
                                        number(point.ci95(), 3),
                                        "" + point.n())))
                .toList()));
  }

  static Figure figure(Traces.Result result) {
    return TableFigures.traces(
        result.stimuli().stream()
            .map(
                clip ->
                    new TableFigures.Trace(
                        clip.name(),
                        clip.points().stream()
                            .mapToDouble(point -> point.at().doubleValue())
                            .toArray(),
                        clip.points().stream().mapToDouble(Traces.Point::score).toArray(),
                        clip.points().stream()
                            .mapToDouble(point -> requireNonNullElse(point.ci95(), Double.NaN))
                            .toArray()))
            .toList(),
        result.unit());
  }
}
