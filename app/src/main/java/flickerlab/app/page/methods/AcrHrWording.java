package flickerlab.app.page.methods;

import static flickerlab.report.text.Prose.count;

import flickerlab.data.Study;
import flickerlab.pipeline.scores.VotePanel;
import flickerlab.protocols.Protocol;
import java.util.List;

/** The methods paragraph of a study of one vote after each clip. */
public record AcrHrWording(VotePanel panel) implements ProcedureWording {
  /** The paragraph up to where the metrics come in. */
  public String sentences(Study study) {
    return new MethodsParagraph(study, panel, this)
        .upTo(
            "Each vote was subtracted from the same subject's vote on the hidden reference. The"
                + " differences were Z-scored within each subject, rescaled by 100 (z + 3) / 6 and"
                + " averaged over "
                + count(panel.contributors().size(), "subject")
                + ", giving a DMOS on which higher is worse. The differential score (DV) of ITU-T"
                + " P.910 is the top of the scale less the mean of the plain differences.");
  }

  @Override
  public String task(List<Protocol> asRun) {
    return "and voted on the quality of each after it on " + ProcedureWording.scales(asRun);
  }

  @Override
  public List<String> screeningCriteria() {
    return ProcedureWording.bt500IfAsked(panel.protocol());
  }
}
