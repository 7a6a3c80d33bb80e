package flickerlab.app.results;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.ClipScores;
import flickerlab.analysis.Dmos;
import flickerlab.analysis.Mean;
import flickerlab.analysis.VoteScores;
import flickerlab.app.Analyze;
import flickerlab.data.records.Stimulus;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.scores.ClipPanel;
import flickerlab.pipeline.scores.ImpairmentPanel;
import flickerlab.pipeline.scores.VotePanel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Summarises a panel's votes. Each clip's score is one point at its last frame. */
public final class VoteSummary {

  private VoteSummary() {}

  /** Each clip's DMOS, with its plain mean and its differential score. */
  public static Analyze.Result of(VotePanel panel, Workspace work) {
    StudyConditions conditions = new StudyConditions(panel, work);
    Map<String, Mean> meanVotes = panel.meanVotes();
    ClipScores differential = panel.differential();
    return result(
        panel,
        "higher means worse quality",
        panel.stimuli().stream()
            .map(
                stimulus ->
                    describe(stimulus, panel, meanVotes, differential.mean(stimulus.name())))
            .toList(),
        conditions.compare(
            conditions.ofVotes(panel.dmos().asVotes()), conditions.means(panel.votes())));
  }

  /** Each clip's impairment score, and each reference's against itself. */
  public static Analyze.Result of(ImpairmentPanel panel, Workspace work) {
    Map<String, VoteScores.Clip> clips = panel.clips();
    List<Analyze.Stimulus> stimuli = new ArrayList<>();
    for (Stimulus stimulus : panel.rated().stimuli().values()) {
      VoteScores.Clip clip = clips.get(stimulus.name());
      if (clip != null) {
        stimuli.add(
            describe(
                stimulus,
                new Analyze.Point(
                    stimulus.source().frames(),
                    clip.score(),
                    Json.orNull(clip.ci95()),
                    clip.votes().length,
                    null,
                    null),
                null));
      }
    }
    StudyConditions conditions = new StudyConditions(panel, work);
    return result(
        panel,
        "higher means less impaired",
        stimuli,
        conditions.compare(conditions.ofVotes(panel.votes()), Map.of()));
  }

  private static Analyze.Result result(
      ClipPanel panel,
      String direction,
      List<Analyze.Stimulus> stimuli,
      ConditionResults compared) {
    return new Analyze.Result(
        panel.isSimulated(),
        panel.rated().task().key(),
        direction,
        stimuli,
        panel.verdicts().stream()
            .map(verdict -> ScoreSummary.subject(verdict, null, null))
            .toList(),
        new Analyze.Limits(
            null, null, panel.protocol().screening().maxLateShare(), null, null, null, null),
        List.of(),
        compared.conditions(),
        compared.overall(),
        compared.contrasts());
  }

  private static Analyze.Stimulus describe(
      Stimulus stimulus, VotePanel panel, Map<String, Mean> meanVotes, Mean differential) {
    Mean dmos = panel.dmos().mean(stimulus.name());
    Mean own = requireNonNull(meanVotes.get(stimulus.name()));
    Mean reference = requireNonNull(meanVotes.get(Stimulus.name(stimulus.source().stem(), null)));
    Analyze.Point point =
        new Analyze.Point(
            stimulus.source().frames(),
            dmos.value(),
            Json.orNull(dmos.ci95()),
            dmos.n(),
            Dmos.zOf(dmos.value()),
            Json.orNull(Dmos.zWidthOf(dmos.ci95().orElse(Double.NaN))));
    return describe(
        stimulus,
        point,
        new Analyze.Votes(
            own.value(),
            Json.orNull(own.ci95()),
            reference.value(),
            panel.differences().mean(stimulus.name()).value(),
            differential.value(),
            Json.orNull(differential.ci95())));
  }

  private static Analyze.Stimulus describe(
      Stimulus stimulus, Analyze.Point point, Analyze.@Nullable Votes votes) {
    String reason =
        "a single vote has no course to correlate with speed"
            + (point.n() < 2 ? "; an interval needs two subjects" : "");
    return new Analyze.Stimulus(
        stimulus.name(),
        stimulus.source().name(),
        stimulus.treatment(),
        point.score(),
        null,
        null,
        List.of(),
        votes,
        null,
        reason,
        List.of(point));
  }
}
