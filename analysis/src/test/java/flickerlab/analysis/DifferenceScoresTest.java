package flickerlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DifferenceScoresTest {
  private static final double NONE = Double.NaN;

  private static RatingTrace trace(String subject, String stimulus, int lag, double... ratings) {
    return new RatingTrace(subject, stimulus, lag, ratings);
  }

  private final DifferenceScores scores =
      DifferenceScores.of(
          List.of(
              trace("a", "clip", 1, 50, 60, 70, 5),
              trace("a", "ref", 1, 50, 10, 10, 10),
              trace("b", "clip", 2, 50, 50, 40, 30),
              trace("b", "ref", 2, 50, 50, 20, 0),
              trace("c", "clip", 0, 99, 99, 99, 99)),
          Map.of("clip", "ref"));

  @Test
  void ratingsAreShiftedAndTheOwnReferenceSubtracted() {
    assertThat(scores.stimuli()).containsExactly("clip");
    assertThat(scores.traces("clip").get("a")).containsExactly(50, 60, -5, NONE);
    assertThat(scores.traces("clip").get("b")).containsExactly(20, 30, NONE, NONE);
    assertThat(scores.meanTrace("clip")).containsExactly(35, 45, -5, NONE);
    assertThat(scores.means("clip").values()).extracting(Mean::n).containsExactly(2, 2, 1);
  }

  @Test
  void aSubjectWithNoReferenceTrialIsLeftOutAndNamed() {
    assertThat(scores.traces("clip")).doesNotContainKey("c");
    assertThat(scores.unmatched()).containsExactly(new DifferenceScores.Unmatched("c", "ref"));
  }

  @Test
  void zScoresAreTakenWithinTheWindow() {
    DifferenceScores standard = scores.within(name -> BitSet.valueOf(new long[] {0b11})).zScored();
    assertThat(Arrays.copyOf(standard.traces("clip").get("a"), 2))
        .containsExactly(new double[] {-Math.sqrt(0.5), Math.sqrt(0.5)}, within(1e-12));
  }

  @Test
  void aResampleCountsSubjectsSeveralTimes() {
    assertThat(scores.meanTrace("clip", subject -> subject.equals("a") ? 2 : 1)[0]).isEqualTo(40);
  }

  @Test
  void aSubjectIsCorrelatedWithTheOthersOnly() {
    Map<String, Double> r =
        DifferenceScores.of(
                List.of(
                    trace("up", "x", 0, 1, 2, 3),
                    trace("steep", "x", 0, 0, 9, 18),
                    trace("down", "x", 0, 90, 50, 10),
                    trace("flat", "x", 0, 4, 4, 4)),
                Map.of())
            .correlationsWithOthers();
    assertThat(r.get("down")).isCloseTo(-1, within(1e-12));
    assertThat(r).doesNotContainKey("flat");
  }
}
