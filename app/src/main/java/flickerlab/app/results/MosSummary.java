package flickerlab.app.results;

import flickerlab.analysis.Bt500;
import flickerlab.analysis.SubjectModel;
import flickerlab.analysis.Votes;
import flickerlab.app.Mos;
import flickerlab.ingest.rules.ClipLabels;
import flickerlab.ingest.votes.VoteTable;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.effects.Conditions;
import flickerlab.pipeline.votes.ScoredVotes;
import flickerlab.pipeline.votes.VoteScoring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/** Puts a table's scored votes into the form of {@link Mos}'s result. */
public final class MosSummary {
  private MosSummary() {}

  public static Mos.Result of(VoteTable table, ScoredVotes scored, Listener progress) {
    ConditionResults compared = compare(table, scored, progress);
    return new Mos.Result(
        table.simulated(),
        scored.scoring().key(),
        switch (scored.scoring()) {
          case MEAN, P910 -> "higher means a higher vote";
          case DMOS -> "higher means worse quality";
          case DV -> "higher means better quality, and the reference has the top of the scale";
        },
        table.columns(),
        stimuli(scored),
        table.hasSubjects() ? subjects(scored, progress) : List.of(),
        compared.conditions(),
        compared.overall(),
        compared.contrasts());
  }

  private static ConditionResults compare(VoteTable table, ScoredVotes scored, Listener progress) {
    Refusal.require(
        table.labels().isEmpty() || table.hasSubjects(),
        table.file(),
        "does not say who cast each vote, which a comparison of conditions needs");
    return ConditionResults.of(
        Conditions.ofVotes(scored.kept(), clip -> table.labels().get(new ClipLabels.Clip("", clip)))
            .factor(progress),
        scored.scoring() != VoteScoring.DMOS,
        ConditionResults.Extras.NONE);
  }

  private static List<Mos.Stimulus> stimuli(ScoredVotes scored) {
    return scored.scores().clips().stream()
        .map(
            clip ->
                new Mos.Stimulus(
                    clip.name(),
                    Json.orNull(clip.score()),
                    Json.orNull(clip.ci95()),
                    clip.votes().length,
                    switch (clip.votes().length) {
                      case 0 -> "it has no vote that counts";
                      case 1 -> "an interval needs two subjects";
                      default -> null;
                    }))
        .toList();
  }

  private static List<Mos.Subject> subjects(ScoredVotes scored, Listener progress) {
    Votes all = scored.counted();
    SubjectModel model = scored.model();
    int[][] counted = all.bySubject();
    int[][] cast = scored.cast().bySubject();
    List<Mos.Subject> subjects = new ArrayList<>();
    for (int i = 0; i < counted.length; i++) {
      String name = all.subjects().get(i);
      boolean unusable = counted[i].length == 0 && cast[i].length > 0;
      String reason = unusable ? whyUnusable(scored.scoring()) : scored.rejected().get(name);
      // A rejected subject has no part in the scores, and is measured against them all the same.
      double[] errors =
          Arrays.stream(counted[i])
              .mapToDouble(vote -> all.value()[vote] - model.quality()[all.stimulus()[vote]])
              .filter(Double::isFinite)
              .toArray();
      subjects.add(
          new Mos.Subject(
              name,
              reason != null,
              cast[i].length,
              Json.orNull(StatUtils.mean(errors)),
              errors.length < 2 ? null : Math.sqrt(StatUtils.populationVariance(errors)),
              reason == null && errors.length < 2 ? "an inconsistency needs two votes" : reason,
              Optional.ofNullable(scored.screening().get(name))
                  .map(MosSummary::screening)
                  .orElse(null)));
      if (reason != null) {
        progress.warning("subject " + name + " is left out for " + reason);
      }
    }
    return subjects;
  }

  private static String whyUnusable(VoteScoring scoring) {
    return scoring == VoteScoring.DV
        ? "having no vote on both a clip and its reference"
        : "votes that cannot be Z-scored, as their differences from the references are missing or"
            + " do not vary";
  }

  private static Mos.Screening screening(Bt500 strays) {
    return new Mos.Screening(
        strays.above(),
        strays.below(),
        Json.orNull(strays.strayShare()),
        Bt500.STRAY_SHARE_LIMIT,
        Json.orNull(strays.imbalance()),
        Bt500.IMBALANCE_LIMIT);
  }
}
