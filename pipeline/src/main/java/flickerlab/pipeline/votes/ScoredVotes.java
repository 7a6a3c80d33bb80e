package flickerlab.pipeline.votes;

import flickerlab.analysis.Bt500;
import flickerlab.analysis.SubjectModel;
import flickerlab.analysis.VoteScores;
import flickerlab.analysis.Votes;
import flickerlab.ingest.tables.Names;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A table's votes, screened and scored.
 *
 * @param cast the votes as given, with repeats averaged
 * @param counted the values that are screened and scored: each subject's DMOS or DV under those
 *     methods, and otherwise {@code cast}
 * @param screening each subject's result in BT.500's test; empty if it was not applied
 * @param rejected the reason for each subject whom screening left out
 * @param kept the counted votes of everyone else, which {@code scores} come from
 */
public record ScoredVotes(
    VoteScoring scoring,
    Votes cast,
    Votes counted,
    Map<String, Bt500> screening,
    Map<String, String> rejected,
    Votes kept,
    VoteScores scores) {
  public SubjectModel model() {
    return scores.model();
  }

  public static ScoredVotes of(
      GivenVotes given, VoteScoring scoring, boolean screen, Listener progress) {
    Path file = given.table().file();
    Refusal.require(
        given.table().hasSubjects() || (scoring == VoteScoring.MEAN && !screen),
        file
            + ": does not say who cast each vote, which --method and --screen need; without them it"
            + " gives plain means");
    Votes cast = given.all().averagingRepeats();
    if (given.table().hasSubjects()) {
      VoteWarnings.checkSubjects(given.all(), cast, progress);
    }
    VoteWarnings.checkClips(cast, progress);
    Votes counted =
        switch (scoring) {
          case MEAN, P910 -> cast;
          case DMOS -> new TableDifferences(given, scoring, progress).dmos();
          case DV -> new TableDifferences(given, scoring, progress).differentialScores();
        };
    Map<String, String> rejected = new LinkedHashMap<>();
    Map<String, Bt500> screening = screen ? Bt500.screen(counted) : Map.of();
    if (screen) {
      Bt500.tooFewClips(counted)
          .ifPresent(doubt -> progress.warning(doubt + "; compare the results without --screen"));
    }
    screening.forEach(
        (subject, strays) -> strays.reason().ifPresent(reason -> rejected.put(subject, reason)));
    Votes kept = counted.without(rejected.keySet());
    Refusal.require(
        kept.size() > 0, file + ": BT.500's test rejects every subject; leave --screen out");
    VoteScores scores = VoteScores.of(kept, scoring == VoteScoring.P910);
    if (scoring == VoteScoring.P910) {
      Names.warn(
          progress::warning,
          "P.910 has collapsed, as it can with few clips, so use --method mean; the scores follow"
              + " the votes of these subjects alone",
          scores.model().dominant(kept));
    }
    return new ScoredVotes(scoring, cast, counted, screening, rejected, kept, scores);
  }
}
