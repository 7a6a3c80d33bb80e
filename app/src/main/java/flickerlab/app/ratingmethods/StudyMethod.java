package flickerlab.app.ratingmethods;

import flickerlab.app.Analyze;
import flickerlab.app.Evaluate;
import flickerlab.app.page.ReportContent;
import flickerlab.pipeline.evaluation.Rivals;
import flickerlab.pipeline.fit.FitOptions;
import flickerlab.pipeline.scores.Panels;
import flickerlab.protocols.RatingMethod;
import flickerlab.protocols.Task;
import flickerlab.report.tables.ResultTable;
import java.util.function.Consumer;
import tech.tablesaw.api.Table;

/** How a study of one rating method is scored, compared with the metrics, reported and exported. */
public interface StudyMethod {
  static StudyMethod of(RatingMethod method) {
    return method.match(
        new RatingMethod.Cases<StudyMethod>() {
          @Override
          public StudyMethod continuous() {
            return new ContinuousStudy();
          }

          @Override
          public StudyMethod acrHr() {
            return new AcrHrStudy();
          }

          @Override
          public StudyMethod dcr() {
            return new DcrStudy();
          }

          @Override
          public StudyMethod pc() {
            return new PcStudy();
          }
        });
  }

  /** Finds the method from a task's name, since a result records only its task. */
  static StudyMethod ofTask(String task) {
    return of(RatingMethod.ofTask(Task.parse(task)));
  }

  Analyze.Result analyze(Panels panels, Task task);

  Evaluate.Result evaluate(Panels panels, FitOptions options, Rivals rivals);

  /** Works out all that a report shows, and keeps each result in the study as it goes. */
  ReportContent report(Panels panels, FitOptions options, Rivals rivals);

  /** Hands over the derived tables one by one, so that a refusal costs only those that follow. */
  void export(Panels panels, FitOptions options, Consumer<Table> tables);

  ResultTable scoreTable(Analyze.Result scores);

  ResultTable agreementTable(Evaluate.Result evaluation);
}
