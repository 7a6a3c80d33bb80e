package flickerlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest {
  @Test
  void anIntervalUsesStudentsT() {
    // t(0.975; 3) = 3.182446 and the SD is √(5/3).
    Mean mean = Mean.of(1, 2, Double.NaN, 3, 4).orElseThrow();
    assertThat(mean.n()).isEqualTo(4);
    assertThat(mean.ci95().getAsDouble())
        .isCloseTo(3.182446 * Math.sqrt(5.0 / 3) / 2, within(1e-6));
    assertThat(Mean.of(7).orElseThrow().ci95()).isEmpty();
    assertThat(Mean.of(Double.NaN)).isEmpty();
  }

  @Test
  void correlationsFollowTheirFormulas() {
    Pairs pairs = new Pairs(new double[] {1, 2, 2, 5}, new double[] {1, 3, 2, 2});
    // Σdxdy = 1, Σdx² = 9 and Σdy² = 2; on mean ranks they are 2.25, 4.5 and 4.5.
    assertThat(pairs.pearson().getAsDouble()).isCloseTo(1 / Math.sqrt(18), within(1e-12));
    assertThat(pairs.spearman().getAsDouble()).isCloseTo(0.5, within(1e-12));
    assertThat(pairs.rmse().getAsDouble()).isCloseTo(Math.sqrt(10.0 / 4), within(1e-12));
    assertThat(new Pairs(new double[] {0.1 + 0.2, 0.3, 0.3}, new double[] {1, 2, 3}).pearson())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.0005, 0.0001, 10, 80", "0.99, 0.002, 5, 1", "35, 4, 90, 20"})
  void aLogisticIsRecoveredAtAnyScale(double centre, double width, double b1, double b2) {
    double[] x = IntStream.range(0, 40).mapToDouble(i -> centre + width * (i - 14) / 5).toArray();
    double[] y =
        Arrays.stream(x)
            .map(value -> b2 + (b1 - b2) / (1 + Math.exp(-(value - centre) / width)))
            .toArray();
    Logistic fitted = Logistic.fit(new Pairs(x, y)).orElseThrow();
    assertThat(fitted.b1()).isCloseTo(b1, withinPercentage(0.01));
    assertThat(fitted.b2()).isCloseTo(b2, withinPercentage(0.01));
    assertThat(fitted.b3()).isCloseTo(centre, within(1e-3 * width));
  }

  @Test
  void aLogisticIsNeverWorseThanALine() {
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      double[] x = random.doubles(30).toArray();
      Pairs pairs =
          new Pairs(
              x, Arrays.stream(x).map(value -> -value + 0.3 * random.nextGaussian()).toArray());
      assertThat(Agreement.afterLogistic(pairs).plcc().getAsDouble())
          .isGreaterThan(-pairs.pearson().getAsDouble() - 1e-6);
    }
  }

  @Test
  void sweepsEndAtThePeaksOfSpeed() {
    double[] speed =
        IntStream.range(0, 300)
            .mapToDouble(i -> 10 * Math.abs(Math.sin(Math.PI * i / 80)))
            .toArray();
    assertThat(Sweeps.between(speed, 50, 264))
        .extracting(Sweeps.Sweep::first, Sweeps.Sweep::last)
        .containsExactly(tuple(50, 120), tuple(121, 200), tuple(201, 264));
    assertThat(Sweeps.between(new Random(1).doubles(300, 5, 5.5).toArray(), 50, 264)).hasSize(1);
  }

  @Test
  void aPairedTestMatchesSciPy() {
    // scipy.stats.ttest_rel 1.10.1.
    PairedTest test =
        PairedTest.of(
                new Pairs(
                    new double[] {4.87, 10.93, 15.84, 5.43, 7.1},
                    new double[] {5.74, 4.78, 2.06, 6.47, 3.3}))
            .orElseThrow();
    assertThat(test.p()).isCloseTo(0.18482783, within(1e-8));
    assertThat(test.ci95().low()).isCloseTo(-3.2082907, within(1e-6));
    assertThat(test.ci95().high()).isCloseTo(11.9362907, within(1e-6));
    assertThat(PairedTest.of(new Pairs(new double[] {1}, new double[] {2}))).isEmpty();
    assertThat(PairedTest.of(new Pairs(new double[] {1, 2, 3}, new double[] {2, 3, 4}))).isEmpty();
  }

  @Test
  void holmStepsDownAndKeepsTheOrder() {
    // 0.005 × 4, 0.01 × 3, 0.03 × 2, and 0.04 × 1 raised to the one before it.
    assertThat(Holm.adjust(0.01, 0.04, 0.03, 0.005))
        .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-12));
    assertThat(Holm.adjust(0.7, 0.6)).containsExactly(1, 1);
  }

  @Test
  void aBootstrapIntervalIsWidenedForASmallSample() {
    // SciPy: norm.cdf(-t.ppf(0.975, 9) * sqrt(10 / 9)).
    Interval interval =
        Interval.bootstrap95(IntStream.range(1, 10_000).mapToDouble(i -> i / 1e4).toArray(), 10)
            .orElseThrow();
    assertThat(interval.low()).isCloseTo(0.008550639, within(1e-6));
    assertThat(interval.high()).isCloseTo(1 - 0.008550639, within(1e-6));
  }

  @Test
  void theNoiseCeilingIsTheTruthsOwnAgreementWithTheMeans() {
    // With a truth of SD 3 and halves of noise SD 4√2, the whole panel's noise has SD 4, and r is
    // 3/5.
    Random random = new Random(1);
    double[] truth =
        DoubleStream.generate(() -> 3 * random.nextGaussian()).limit(100_000).toArray();
    Supplier<double[]> half =
        () ->
            Arrays.stream(truth)
                .map(value -> value + 4 * Math.sqrt(2) * random.nextGaussian())
                .toArray();
    Agreement ceiling =
        NoiseCeiling.of(List.of(Agreement.direct(new Pairs(half.get(), half.get()))));
    assertThat(ceiling.plcc().getAsDouble()).isCloseTo(0.6, within(0.01));
    assertThat(ceiling.rmse().getAsDouble()).isCloseTo(4, within(0.03));
  }

  @Test
  void negativeZeroTiesWithZero() {
    Pairs pairs =
        new Pairs(
            new double[] {-1, 0.0, -0.0, 0.0, -0.0, 1, 2, 3},
            new double[] {1, 2, 3, 4, 5, 6, 7, 8});
    // Four values share a rank, so the ranks' squares add up to 37 and not 42, and 6 of the 28
    // pairs are tied.
    assertThat(pairs.spearman().orElseThrow()).isCloseTo(Math.sqrt(37 / 42.0), within(1e-12));
    assertThat(pairs.kendall().orElseThrow()).isCloseTo(Math.sqrt(22 / 28.0), within(1e-12));
  }
}
