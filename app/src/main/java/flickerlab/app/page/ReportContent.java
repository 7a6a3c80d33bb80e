package flickerlab.app.page;

import flickerlab.app.Fit;
import flickerlab.pipeline.scores.ScoredPanel;
import flickerlab.report.StudyResults;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a rating method puts into the report.
 *
 * @param kind what the title calls such a study
 * @param panels the panels that are reported, with the main one first
 * @param opening what follows the answers on the first screen
 * @param fit the fitted flicker model; null where it was not fitted
 */
public record ReportContent(
    String kind,
    List<? extends ScoredPanel> panels,
    List<StudyResults.Answer> answers,
    StudyResults.Section opening,
    List<StudyResults.Section> sections,
    String methods,
    String footnote,
    Fit.@Nullable Result fit) {}
