package flickerlab.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A study's finished results, ready to be laid out.
 *
 * @param simulation what the simulated subjects among them drew on; null if all are people
 * @param summary the findings, a sentence or two each
 * @param cautions the warnings that the analysis gave
 * @param tables the tables of each section
 */
public record StudyResults(
    String title,
    String subtitle,
    @Nullable String simulation,
    List<String> summary,
    List<String> cautions,
    List<SourceResults> sources,
    Map<Section, List<ResultTable>> tables) {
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
