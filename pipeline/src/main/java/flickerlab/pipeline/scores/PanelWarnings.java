package flickerlab.pipeline.scores;

import flickerlab.analysis.DifferenceScores;
import flickerlab.data.Study;
import flickerlab.data.records.Source;
import flickerlab.data.records.Trial;
import flickerlab.messages.Action;
import flickerlab.messages.Input;
import flickerlab.messages.Message;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.screening.Verdict;
import flickerlab.pipeline.trials.RatedTrials;
import flickerlab.report.text.Prose;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** Says what was left out of a panel's scores, and refuses a panel that has none. */
public final class PanelWarnings {
  public static final String SIMULATED =
      "these results come from simulated subjects, and say nothing about people";

  /** Past this share of ratings at 0 or 100, the scale has hidden real differences. */
  private static final double MAX_SHARE_AT_ENDS = 0.1;

  /** Displays whose pixels per degree differ by less than this share count as alike. */
  private static final double SAME_GEOMETRY = 0.02;

  private PanelWarnings() {}

  public static void check(ScoredPanel panel, Path study, Listener progress) {
    if (panel.stimuli().isEmpty()) {
      throw new Refusal(study, whyEmpty(panel));
    }
    if (panel.isSimulated()) {
      progress.warning(SIMULATED);
    }
    for (Verdict subject : panel.verdicts()) {
      if (subject.reason() != null) {
        progress.warning(
            "subject "
                + subject.name()
                + (subject.rejected() ? " is left out for " : " is kept despite ")
                + subject.reason());
      }
    }
    panel.cautions().forEach(progress::warning);
    for (Source source : panel.rated().objectFrames().keySet()) {
      if (panel.window(source).isEmpty()) {
        progress.warning(
            "'"
                + source.name()
                + "' has no rated frames: it is too short, or its object is absent");
      }
    }
    long badlyTimed =
        panel.rated().trials().stream()
            .filter(trial -> trial.samples().isBadlyTimed(panel.protocol().timing()))
            .count();
    if (badlyTimed > 0) {
      progress.warning(
          Prose.count(badlyTimed, "trial")
              + " had late or dropped frames and no good repeat. The results include them");
    }
    long withoutGaze =
        panel.verdicts().stream()
            .filter(subject -> subject.conduct().onTargetShare() == null)
            .count();
    if (withoutGaze > 0 && withoutGaze < panel.verdicts().size()) {
      progress.warning(
          withoutGaze
              + " of the "
              + panel.verdicts().size()
              + " subjects of the "
              + panel.rated().task().key()
              + " task have no gaze, and are kept without it");
    }
    double atEnds =
        panel.rated().trials().stream()
            .filter(trial -> !trial.stimulus().isReference())
            .flatMapToDouble(trial -> Arrays.stream(trial.samples().ratings()))
            .map(rating -> rating <= 0 || rating >= 100 ? 1 : 0)
            .average()
            .orElse(0);
    if (atEnds > MAX_SHARE_AT_ENDS) {
      progress.warning(
          Math.round(100 * atEnds)
              + "% of the ratings of flicker clips sit at an end of the scale, which biases the"
              + " fit");
    }
  }

  /**
   * A clip covers another visual angle on a display of another geometry, so the ratings differ in
   * kind.
   */
  static void checkDisplays(ScoredPanel panel, Study study, Listener progress) {
    Stream<Trial> shownHere =
        panel.rated().bySession().values().stream()
            .map(trials -> trials.get(0))
            .filter(trial -> !study.ratings().timings(trial.session().id()).isEmpty());
    DoubleSummaryStatistics range =
        RatedTrials.protocolsAsRun(study, shownHere)
            .mapToDouble(protocol -> protocol.display().pixelsPerDegree())
            .summaryStatistics();
    if (range.getCount() > 1 && range.getMax() > (1 + SAME_GEOMETRY) * range.getMin()) {
      progress.warning(
          "subjects rated on displays of different geometry, from "
              + Math.round(range.getMin())
              + " to "
              + Math.round(range.getMax())
              + " pixels a degree, so they saw the clips at different sizes and speeds. Their"
              + " ratings are pooled anyway, with the protocol's present display");
    }
  }

  static List<String> unmatched(DifferenceScores scores) {
    return scores.unmatched().stream()
        .map(
            each ->
                "subject "
                    + each.subject()
                    + " has not rated "
                    + each.reference()
                    + ", and is left out of that source")
        .toList();
  }

  private static Message whyEmpty(ScoredPanel panel) {
    if (panel.verdicts().stream().allMatch(Verdict::rejected)) {
      Verdict first = panel.verdicts().get(0);
      return Message.of(
          "every subject is rejected ("
              + first.name()
              + " for "
              + first.reason()
              + "); change the protocol's [screening] limits, or ",
          Input.NO_SCREENING.give());
    }
    if (panel.rated().objectFrames().keySet().stream()
        .allMatch(source -> panel.window(source).isEmpty())) {
      return Message.of(
          "no source has frames left to score after rated_from_seconds and the subjects' lag; use"
              + " longer clips, or lower it in the protocol");
    }
    return Message.of(
        "nobody has yet rated both a test clip and its hidden reference; finish a session with ",
        Action.RUN_SESSION);
  }
}
