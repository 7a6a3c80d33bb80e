package flickerlab.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A study's finished results, ready to be laid out.
 *
 * @param simulation what the simulated subjects among them drew on; null if all are people
 * @param answers the findings, which the report opens with
 * @param methods a paragraph on what was run
 * @param cautions the warnings that the analysis gave
 * @param thresholdProfile null where no model was fitted
 * @param tables the tables of each section
 */
public record StudyResults(
    String title,
    String subtitle,
    @Nullable String simulation,
    List<Answer> answers,
    String methods,
    List<String> cautions,
    List<SourceResults> sources,
    @Nullable ThresholdProfile thresholdProfile,
    ModelComparison comparison,
    Map<Section, List<ResultTable>> tables) {
  /** A question that a study is run to answer, and the answer in plain sentences. */
  public record Answer(String question, String text) {}

  /** The parts of the report, in order. */
  public enum Section {
    SCORES("Scores"),
    MASKING("Masking"),
    FIT("Fitted model"),
    EVALUATION("Prediction on held-out sources"),
    PANEL("Subjects and stimuli");

    final String heading;

    Section(String heading) {
      this.heading = heading;
    }
  }
}
