package flickerlab.analysis;

import java.util.List;
import java.util.Map;

/**
 * Difference mean opinion scores by the method of the LIVE video database. A higher score means
 * worse quality. Each is held as a trace of one sample.
 */
public final class Dmos {
  /** One subject's vote on one stimulus, where higher means better. */
  public record Vote(String subject, String stimulus, double value) {}

  private Dmos() {}

  /** Each subject's vote on the hidden reference less that on the test clip. */
  public static DifferenceScores differences(List<Vote> votes, Map<String, String> referenceOf) {
    return DifferenceScores.of(
        votes.stream()
            .map(
                vote -> new RatingTrace(vote.subject, vote.stimulus, 0, new double[] {-vote.value}))
            .toList(),
        referenceOf);
  }

  /**
   * Z-scores within each subject, rescaled by {@code 100 (z + 3) / 6}. A subject whose differences
   * never vary is left out.
   */
  public static DifferenceScores standardised(DifferenceScores differences) {
    return differences.zScored().mapped(z -> 100 * (z + 3) / 6);
  }

  /** The scores as single votes. */
  public static Votes asVotes(DifferenceScores scores) {
    Votes.Builder votes = new Votes.Builder();
    scores
        .stimuli()
        .forEach(
            stimulus ->
                scores
                    .traces(stimulus)
                    .forEach((subject, score) -> votes.add(stimulus, subject, score[0])));
    return votes.build();
  }
}
