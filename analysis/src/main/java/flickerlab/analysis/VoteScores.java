package flickerlab.analysis;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Each clip's score from a panel's votes: their mean, or the quality of ITU-T P.910 Annex E.
 *
 * @param spread the votes from which a score's interval is taken; under P.910 they are less each
 *     subject's bias
 */
public record VoteScores(SubjectModel model, Votes spread) {
  public static VoteScores of(Votes votes, boolean p910) {
    SubjectModel model = p910 ? SubjectModel.p910(votes) : SubjectModel.ofMeans(votes);
    return new VoteScores(model, p910 ? votes.less(model.bias()) : votes);
  }

  /**
   * One clip.
   *
   * @param score NaN if it has no vote
   * @param ci95 the half-width of the interval by Student's t; empty with fewer than two votes
   */
  public record Clip(String name, double score, OptionalDouble ci95, double[] votes) {}

  public List<Clip> clips() {
    int[][] byStimulus = spread.byStimulus();
    return IntStream.range(0, byStimulus.length)
        .mapToObj(
            i -> {
              double[] votes = spread.values(byStimulus[i]);
              return new Clip(
                  spread.stimuli().get(i),
                  model.quality()[i],
                  Mean.of(votes).map(Mean::ci95).orElse(OptionalDouble.empty()),
                  votes);
            })
        .toList();
  }
}
