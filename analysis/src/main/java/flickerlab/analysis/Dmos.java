package flickerlab.analysis;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Difference mean opinion scores by the method of the LIVE video database. Each vote is taken from
 * the same subject's vote on the hidden reference. The differences become Z-scores within each
 * subject, and are rescaled by {@code 100 (z + 3) / 6}. A higher score means worse quality.
 */
public final class Dmos {
  /** One subject's vote on one stimulus, where higher means better. */
  public record Vote(String subject, String stimulus, double value) {}

  private Dmos() {}

  /** Each subject's vote on the hidden reference less that on the test clip. */
  public static ClipScores differences(List<Vote> votes, Map<String, String> referenceOf) {
    return new ClipScores(
        DifferenceScores.of(
            votes.stream()
                .map(
                    vote ->
                        new RatingTrace(vote.subject, vote.stimulus, 0, new double[] {-vote.value}))
                .toList(),
            referenceOf));
  }

  /** The same for a table of votes without repeats. A clip that has no reference is left out. */
  public static ClipScores differences(Votes votes, Map<String, String> referenceOf) {
    return differences(
        IntStream.range(0, votes.size())
            .mapToObj(
                i ->
                    new Vote(
                        votes.subjects().get(votes.subject()[i]),
                        votes.stimuli().get(votes.stimulus()[i]),
                        votes.value()[i]))
            .filter(vote -> referenceOf.containsKey(vote.stimulus))
            .toList(),
        referenceOf);
  }

  /** The rescaled Z-scores. A subject whose differences never vary is left out. */
  public static ClipScores standardised(ClipScores differences) {
    return new ClipScores(differences.asSamples().zScored().mapped(z -> 100 * (z + 3) / 6));
  }

  /**
   * ITU-T P.910's differential scores, {@code DV = vote − reference's vote + top}, on which higher
   * is better. A score above the top of the scale stays as it is.
   */
  public static ClipScores differential(ClipScores differences, double top) {
    return new ClipScores(differences.asSamples().mapped(difference -> top - difference));
  }

  /** The Z-score behind a rescaled score. */
  public static double zOf(double score) {
    return zWidthOf(score) - 3;
  }

  /** The width in Z-scores of a width on the rescaled scale. */
  public static double zWidthOf(double width) {
    return 0.06 * width;
  }
}
