package flickerlab.analysis.comparisons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JodScaleTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  private static Contest wins(String one, String other, double oneWins, double otherWins) {
    return new Contest("s", one, other, oneWins, otherWins);
  }

  private static JodScale scale(Set<String> references, Contest... contests) {
    return new JodScale(new Tournament(List.of(contests), references::contains));
  }

  /** A pair that is in no loop has the distance that gives its own share of wins. */
  private static double distance(double wins, double losses) {
    return 1.4826 * NORMAL.inverseCumulativeProbability((wins + 0.1) / (wins + losses + 0.2));
  }

  @Test
  void theSpecifiedCountsGiveTheSpecifiedScores() {
    JodScale scale =
        scale(Set.of(), wins("a", "b", 9, 1), wins("c", "a", 0, 10), wins("b", "c", 7, 3));

    assertThat(Stream.of("a", "b", "c").mapToDouble(scale::score).toArray())
        .containsExactly(new double[] {1.6256, -0.3812, -1.2444}, within(0.001));
    assertThat(scale.unbounded()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"3, 1", "5, 5", "20, 0", "0, 1", "2.5, 0.5", "1000000, 0", "750000000, 250000000"})
  void twoClipsAreAsFarApartAsTheirShareSays(double wins, double losses) {
    assertThat(scale(Set.of("b"), wins("a", "b", wins, losses)).score("a"))
        .isCloseTo(distance(wins, losses), within(1e-6));
  }

  @Test
  void aLongChainOfUnanimousPairsAddsUp() {
    JodScale scale =
        scale(
            Set.of("0"),
            IntStream.range(0, 300)
                .mapToObj(i -> wins("" + i, "" + (i + 1), 1 + i % 7 * 30, 0))
                .toArray(Contest[]::new));

    assertThat(scale.score("300"))
        .isCloseTo(
            -IntStream.range(0, 300).mapToDouble(i -> distance(1 + i % 7 * 30, 0)).sum(),
            within(1e-4));
  }

  @Test
  void noSmallMoveRaisesTheLikelihoodOfWildCounts() {
    Random random = new Random(3);
    for (int round = 0; round < 200; round++) {
      List<Contest> contests = new ArrayList<>();
      for (int i = 1; i < 8; i++) {
        for (int j = 0; j < i; j++) {
          if (j == i - 1 || random.nextBoolean()) {
            contests.add(
                wins(
                    "" + i,
                    "" + j,
                    Math.floor(Math.pow(10, 5 * random.nextDouble() - 2)),
                    1 + Math.floor(Math.pow(10, 6 * random.nextDouble() - 3))));
          }
        }
      }
      JodScale scale = scale(Set.of(), contests.toArray(Contest[]::new));
      double best = logLikelihood(contests, scale::score);
      for (String moved : scale.tournament().clips()) {
        for (double by : new double[] {-0.001, 0.001}) {
          assertThat(
                  logLikelihood(
                      contests, clip -> scale.score(clip) + (clip.equals(moved) ? by : 0)))
              .isLessThan(best);
        }
      }
    }
  }

  private static double logLikelihood(List<Contest> contests, ToDoubleFunction<String> score) {
    return contests.stream()
        .mapToDouble(
            contest -> {
              double z =
                  (score.applyAsDouble(contest.first()) - score.applyAsDouble(contest.second()))
                      / 1.4826;
              return (contest.firstWins() + 0.1) * Math.log(NORMAL.cumulativeProbability(z))
                  + (contest.secondWins() + 0.1) * Math.log(NORMAL.cumulativeProbability(-z));
            })
        .sum();
  }

  @Test
  void unlinkedClipsAreScaledApart() {
    JodScale scale = scale(Set.of("z"), wins("a", "b", 3, 1), wins("z", "c", 4, 0));

    assertThat(scale.parts()).isEqualTo(Map.of("z", 1, "c", 1, "a", 2, "b", 2));
    assertThat(Stream.of("a", "b", "c", "z").mapToDouble(scale::score).toArray())
        .containsExactly(
            new double[] {distance(3, 1) / 2, -distance(3, 1) / 2, -distance(4, 0), 0},
            within(1e-6));
    assertThat(scale.difference("a", "c")).isNaN();
    assertThat(scale.unbounded()).containsExactly("c");
  }

  @Test
  void severalReferencesAreOneClip() {
    JodScale scale =
        scale(
            Set.of("r1", "r2"),
            wins("r1", "a", 3, 1),
            wins("a", "r2", 1, 5),
            wins("r1", "r2", 9, 0));

    assertThat(Stream.of("r1", "r2", "a").mapToDouble(scale::score).toArray())
        .containsExactly(new double[] {0, 0, -distance(8, 2)}, within(1e-6));
  }

  @Test
  void aResampleCountsEachSubjectAsOftenAsDrawnAndScoresOnlyWhatItStillLinks() {
    List<Contest> contests =
        List.of(
            new Contest("ann", "r", "a", 1, 0),
            new Contest("bo", "r", "a", 0, 1),
            new Contest("cy", "a", "b", 1, 0));
    Map<String, Integer> copies = Map.of("ann", 2, "bo", 1, "cy", 0);

    double[] anchored = new JodScale(new Tournament(contests, "r"::equals)).rescored(copies::get);

    assertThat(anchored[0]).isCloseTo(-distance(2, 1), within(1e-6));
    assertThat(anchored).endsWith(Double.NaN, 0);
    assertThat(new JodScale(new Tournament(contests, clip -> false)).rescored(copies::get))
        .as("a mean over fewer clips is another 0")
        .containsOnly(Double.NaN);
  }

  @Test
  void aSubjectIsMeasuredAgainstAScaleWithoutThem() {
    // With the 0.1, the others' 7.4 wins to 2.4 are a preference of exactly 75%.
    Habits habits =
        Habits.of(
            List.of(
                wins("a", "b", 1, 0),
                wins("b", "a", 1, 0),
                wins("a", "b", 0.5, 0.5),
                wins("a", "c", 1, 0)),
            scale(Set.of(), wins("a", "b", 7.4, 2.4), wins("c", "d", 1, 1)));

    assertThat(habits.firstShare()).isEqualTo(3.5 / 4);
    assertThat(habits.expectedFirstWins()).isCloseTo(0.75 + 0.25 + 0.75 + 0.5, within(1e-6));
    assertThat(habits.meanLogLikelihood())
        .isCloseTo((Math.log(0.75) + Math.log(0.25)) / 2, within(1e-6));
    assertThat(new Habits(10, 1, 5, 0, 0).sideChance()).isCloseTo(2 * 11 / 1024.0, within(1e-12));
  }

  @Test
  void theTabledRatioIsTheNormalDistributionsOwn() {
    for (double z = -37; z < 37; z += 0.0137) {
      assertThat(MillsRatio.at(z))
          .as("at %s", z)
          .isCloseTo(NORMAL.density(z) / NORMAL.cumulativeProbability(z), within(1e-9));
    }
  }
}
