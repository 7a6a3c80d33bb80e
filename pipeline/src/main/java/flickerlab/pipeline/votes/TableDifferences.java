package flickerlab.pipeline.votes;

import flickerlab.analysis.ClipScores;
import flickerlab.analysis.Dmos;
import flickerlab.analysis.Votes;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.RatingScale;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Scores a table's votes against those on the hidden references, within each session of each
 * subject, and says what that leaves out.
 */
final class TableDifferences {
  private final GivenVotes given;
  private final Listener progress;
  private final Path file;
  private final List<String> tests;
  private final ClipScores differences;

  TableDifferences(GivenVotes given, VoteScoring scoring, Listener progress) {
    this.given = given;
    this.progress = progress;
    file = given.table().file();
    Votes votes = given.byRater().averagingRepeats();
    Map<String, String> referenceOf = given.table().referenceOf();
    Refusal.require(
        referenceOf.values().stream().anyMatch(votes.stimuli()::contains),
        file
            + ": --method "
            + scoring.key()
            + " needs hidden references; add a reference column that names each clip's, or content"
            + " and is_reference columns");
    differences = Dmos.differences(votes, referenceOf);
    Names.warn(
        progress::warning,
        "without a vote on a reference, a subject is left out of its clips",
        differences.asSamples().unmatched().stream()
            .map(each -> given.rater(each.subject()) + " on " + each.reference())
            .toList());
    Names.warn(
        progress::warning,
        "a clip without a reference gets no score",
        votes.stimuli().stream().filter(stimulus -> !referenceOf.containsKey(stimulus)).toList());
    Set<String> references = Set.copyOf(referenceOf.values());
    tests = votes.stimuli().stream().filter(stimulus -> !references.contains(stimulus)).toList();
  }

  /** Each subject's rescaled Z-scores. */
  Votes dmos() {
    ClipScores scores = Dmos.standardised(differences);
    Refusal.require(
        !scores.isEmpty(),
        file
            + ": no subject has two differences from a reference that vary, which Z-scores need;"
            + " use --method mean");
    return bySubject(scores);
  }

  /** Each subject's differential scores of ITU-T P.910. */
  Votes differentialScores() {
    Refusal.require(
        !differences.isEmpty(),
        file + ": no subject has voted on both a clip and its reference; use --method mean");
    return bySubject(Dmos.differential(differences, topOfScale()));
  }

  /**
   * Only two scales are common enough, and far enough from any other, to be told from the votes.
   */
  private double topOfScale() {
    RatingScale stated = given.scale();
    if (stated != null) {
      return stated.high();
    }
    DoubleSummaryStatistics range = Arrays.stream(given.all().value()).summaryStatistics();
    boolean isFiveGrade = range.getMin() >= 1 && range.getMax() <= 5;
    Refusal.require(
        isFiveGrade || (range.getMin() >= 0 && range.getMax() > 50 && range.getMax() <= 100),
        file
            + ": --method dv needs the top of the scale, which these votes do not show; give"
            + " --scale LOW,HIGH");
    int top = isFiveGrade ? 5 : 100;
    progress.warning(
        "the top of the scale is taken to be " + top + "; --scale LOW,HIGH gives another");
    return top;
  }

  private Votes bySubject(ClipScores scores) {
    return scores.averagedBySubject(
        tests, given.all().subjects(), name -> given.rater(name).subject());
  }
}
