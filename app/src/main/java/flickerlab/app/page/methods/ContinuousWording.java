package flickerlab.app.page.methods;

import static flickerlab.report.text.Prose.count;
import static flickerlab.report.text.Prose.plain;

import flickerlab.app.Evaluate;
import flickerlab.app.Fit;
import flickerlab.data.Study;
import flickerlab.data.records.Trial;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.trials.RatedTrials;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.Task;
import flickerlab.report.text.Prose;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods paragraph of a study of slider ratings. */
public record ContinuousWording(Study study, ContinuousPanel panel) implements ProcedureWording {
  /**
   * The whole paragraph. {@code secondTask} holds the sentences on any second task, and {@code
   * effects} those on what changed the scores.
   */
  public String ofRatings(
      String secondTask,
      String effects,
      Fit.@Nullable Result fit,
      Evaluate.@Nullable Result evaluation) {
    return MethodsParagraph.join(
        shared().stimuli(),
        shared().subjects(),
        differences(),
        secondTask,
        effects,
        fit == null ? "" : ModelMethods.calibration(fit),
        evaluation == null ? "" : ModelMethods.ofRatings(evaluation, panel.protocol()));
  }

  public String ofSecondTask() {
    return "There was also a free-viewing task, which the model was not fitted on. "
        + shared().subjects()
        + " "
        + differences();
  }

  private MethodsParagraph shared() {
    return new MethodsParagraph(study, panel, this);
  }

  @Override
  public String task(List<Protocol> asRun) {
    return (panel.rated().task() == Task.FOLLOW
            ? "followed a target with their eyes, and rated the visibility of its flicker"
                + " continuously"
            : "viewed them freely, and rated the visibility of flicker continuously")
        + " on "
        + ProcedureWording.scales(asRun);
  }

  @Override
  public List<String> screeningCriteria() {
    Protocol.Screening limits = panel.protocol().screening();
    List<String> criteria = new ArrayList<>();
    criteria.add("their lag (at most " + plain(limits.maxLagMillis()) + " ms)");
    criteria.add(
        "trials with an untouched slider (at most "
            + plain(100 * limits.maxUntouchedShare())
            + "%)");
    long tracked =
        panel.verdicts().stream()
            .filter(subject -> subject.conduct().onTargetShare() != null)
            .count();
    if (tracked > 0 && panel.rated().task() == Task.FOLLOW) {
      criteria.add(
          "gaze within "
              + plain(panel.protocol().gaze().toleranceDegrees())
              + "° of the target (at least "
              + plain(100 * limits.minOnTargetShare())
              + "% of valid samples, recorded for "
              + tracked
              + " of them)");
    }
    criteria.add(
        "their correlation with the others (at least "
            + plain(limits.minCorrelation())
            + ", where four or more rated and most agreed)");
    return criteria;
  }

  /** The protocol may have been changed between sessions, so each trial's own copy is asked. */
  private String randomStarts() {
    List<Trial> trials = panel.rated().trials();
    long random =
        panel.rated().bySession().values().stream()
            .filter(
                own ->
                    RatedTrials.protocolsAsRun(study, own.stream())
                        .anyMatch(protocol -> protocol.session().startRating().isEmpty()))
            .mapToLong(List::size)
            .sum();
    return random == trials.size() || random == 0
        ? "each trial"
        : "the trials of some sessions (" + random + " of " + trials.size() + " trials)";
  }

  private String differences() {
    return (panel.rated().startsAreRandom()
            ? "The slider started "
                + randomStarts()
                + " at a random point from 10 to 90, and the share of each rating that its start"
                + " explained was removed by regression. "
            : "")
        + "Each rating was shifted by the subject's measured reaction lag ("
        + Prose.range(
            panel.verdicts().stream()
                .filter(subject -> !subject.rejected())
                .mapToDouble(subject -> subject.conduct().lagMillis().orElseThrow() / 1000))
        + " s), their rating of the hidden reference was subtracted, and the differences from "
        + plain(panel.protocol().analysis().ratedFromSeconds())
        + " s on were averaged over "
        + count(panel.contributors().size(), "subject")
        + ".";
  }
}
