package flickerlab.app.results;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.Interval;
import flickerlab.app.Analyze;
import flickerlab.data.records.Stimulus;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.comparisons.Jod;
import flickerlab.pipeline.comparisons.JodIntervals;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.scores.ComparisonPanel;
import flickerlab.pipeline.screening.ChoiceConduct;
import flickerlab.protocols.Protocol;
import java.util.List;
import java.util.Map;

/** Summarises a study's paired comparisons. Each clip's JOD is one point at its last frame. */
public final class ComparisonSummary {
  private ComparisonSummary() {}

  public static Analyze.Result of(ComparisonPanel panel, JodIntervals intervals, Workspace work) {
    StudyConditions conditions = new StudyConditions(panel, work);
    ConditionResults compared =
        conditions.compare(conditions.ofComparisons(panel.scales()), Map.of());
    Map<String, Stimulus> stimuli = panel.rated().stimuli();
    Protocol.Screening limits = panel.protocol().screening();
    return new Analyze.Result(
        panel.isSimulated(),
        panel.rated().task().key(),
        "higher means better, in JOD from the reference",
        intervals.of(panel.scales()).stream()
            .map(
                jod ->
                    describe(
                        requireNonNull(stimuli.get(jod.clip())),
                        jod,
                        requireNonNull(panel.scales().byGroup().get(jod.group()))
                            .reachesReference(jod.clip())))
            .toList(),
        panel.verdicts().stream()
            .map(verdict -> ScoreSummary.subject(verdict, null, choices(panel, verdict.name())))
            .toList(),
        new Analyze.Limits(
            null,
            null,
            limits.maxLateShare(),
            null,
            null,
            limits.maxSideShare(),
            limits.maxWrongShare()),
        List.of(),
        compared.conditions(),
        compared.overall(),
        compared.contrasts());
  }

  private static Analyze.Stimulus describe(Stimulus stimulus, Jod jod, boolean fromReference) {
    String reason =
        fromReference
            ? jod.reason()
            : "nothing links it to the reference, so 0 is the mean of its part"
                + (jod.reason() == null ? "" : "; " + jod.reason());
    Analyze.Point point =
        new Analyze.Point(
            stimulus.source().frames(),
            jod.score(),
            jod.ci95().map(ends -> ends.width() / 2).orElse(null),
            jod.subjects(),
            null,
            null);
    return new Analyze.Stimulus(
        stimulus.name(),
        stimulus.source().name(),
        stimulus.treatment(),
        jod.score(),
        null,
        null,
        List.of(),
        null,
        new Analyze.Jod(
            jod.ci95().map(Interval::ends).orElse(null),
            jod.comparisons(),
            jod.part(),
            fromReference),
        reason,
        List.of(point));
  }

  private static Analyze.Choices choices(ComparisonPanel panel, String subject) {
    ChoiceConduct conduct = panel.conduct(subject);
    return new Analyze.Choices(
        panel.firstShare(subject),
        Json.orNull(conduct.habits().meanLogLikelihood()),
        (int) conduct.catches().trials(),
        conduct.catches().wrong());
  }
}
