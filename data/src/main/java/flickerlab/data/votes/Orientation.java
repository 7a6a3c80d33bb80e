package flickerlab.data.votes;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Tells whether a wide table may be the other way round. In a quality test, clips differ far more
 * than people do.
 */
final class Orientation {
  /** Differences between the series are believed from this F ratio on. */
  private static final double CLEAR_F = 4;

  private Orientation() {}

  /**
   * Why the supposed voters may be the clips, if they may.
   *
   * @param titled whether a title says which the rows are
   */
  static Optional<String> doubt(List<Series> voters, List<Series> clips, boolean titled) {
    NameFamilies ofVoters = NameFamilies.of(voters);
    NameFamilies ofClips = NameFamilies.of(clips);
    boolean namesAgainst = ofVoters.areOfClips() || ofClips.areOfPeople();
    boolean namesFor = ofVoters.areOfPeople() || ofClips.areOfClips();
    if (voters.size() < 2 || clips.size() < 2 || (namesFor && !namesAgainst)) {
      return Optional.empty();
    }
    double betweenVoters = spread(voters);
    double betweenClips = spread(clips);
    if (namesAgainst
        && !namesFor
        && (titled ? betweenVoters > betweenClips : 4 * betweenVoters > betweenClips)) {
      return Optional.of("the names suggest the opposite");
    }
    boolean clear =
        Math.min(voters.size(), clips.size()) >= 3
            && betweenVoters * clips.size() > CLEAR_F * residualVariance(voters, clips);
    return clear && betweenVoters > (titled ? 3 : 1.2) * betweenClips
        ? Optional.of("its supposed subjects differ more than its clips")
        : Optional.empty();
  }

  /** Whether the values alone show that the clips are the clips, for a table that has no names. */
  static boolean isPlain(List<Series> voters, List<Series> clips) {
    return spread(clips) > 2 * spread(voters)
        && spread(clips) * voters.size() > CLEAR_F * residualVariance(voters, clips);
  }

  /** The variance of the series' means. */
  private static double spread(List<Series> series) {
    return StatUtils.variance(
        series.stream().mapToDouble(Series::mean).filter(Double::isFinite).toArray());
  }

  /** The variance that is left once each voter's and each clip's mean are taken out. */
  private static double residualVariance(List<Series> voters, List<Series> clips) {
    double[] clipMeans = clips.stream().mapToDouble(Series::mean).toArray();
    double squares =
        voters.stream()
            .mapToDouble(
                voter -> {
                  double[] differences =
                      IntStream.range(0, clipMeans.length)
                          .mapToDouble(i -> voter.values()[i] - clipMeans[i])
                          .filter(Double::isFinite)
                          .toArray();
                  return differences.length < 2 ? 0 : StatUtils.variance(differences);
                })
            .sum();
    return squares / (voters.size() - 1);
  }
}
