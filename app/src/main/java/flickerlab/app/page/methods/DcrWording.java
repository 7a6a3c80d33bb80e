package flickerlab.app.page.methods;

import flickerlab.data.Study;
import flickerlab.pipeline.scores.ImpairmentPanel;
import flickerlab.protocols.Protocol;
import flickerlab.report.text.Prose;
import java.util.List;

/** The methods paragraph of a study of impairment ratings. */
public record DcrWording(ImpairmentPanel panel) implements ProcedureWording {
  /** The paragraph up to where the metrics come in. */
  public String sentences(Study study) {
    String subjects = Prose.count(panel.contributors().size(), "subject");
    return new MethodsParagraph(study, panel, this)
        .upTo(
            (panel.protocol().analysis().p910()
                    ? "Each clip's score was estimated from the votes of "
                        + subjects
                        + " with each one's bias and inconsistency, by ITU-T P.910 Annex E"
                    : "Each clip's score is the mean vote of " + subjects)
                + ", on which higher is less impaired. Intervals use Student's t.");
  }

  @Override
  public String useOfReferences() {
    return "rated against itself";
  }

  @Override
  public String task(List<Protocol> asRun) {
    return "each after its reference and "
        + Prose.range(asRun.stream().mapToDouble(protocol -> protocol.pairs().gapSeconds()))
        + " s of mid grey (degradation category rating, ITU-T P.910), and voted on its impairment"
        + " on "
        + ProcedureWording.scales(asRun);
  }

  @Override
  public List<String> screeningCriteria() {
    return ProcedureWording.bt500IfAsked(panel.protocol());
  }
}
