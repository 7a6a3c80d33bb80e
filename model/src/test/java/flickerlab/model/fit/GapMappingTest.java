package flickerlab.model.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flickerlab.model.flicker.QualityGap;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GapMappingTest {
  /** Levels of {@code 80 + 10 ln gap}, with 4 more and a γ higher by 1 at 7.5 Hz. */
  private static final GapMapping MAPPING =
      GapMapping.train(
          List.of(
              example(32, 5, 0.01, 0, 1),
              example(38, 5, 0.04, 0, 2),
              example(44, 5, 0.16, 0, 6),
              example(38, 7.5, 0.04, 4, 3)));

  private static GapMapping.Example example(
      int qp, double hertz, double gap, double excess, double gamma) {
    return new GapMapping.Example(
        "a", new Flicker(qp, 26, hertz), gap, 80 + 10 * Math.log(gap) + excess, gamma);
  }

  @Test
  void levelAndGammaAreInterpolatedInTheGapAndTheFrequency() {
    assertThat(MAPPING.level(0.08, 5)).isCloseTo(80 + 10 * Math.log(0.08), within(1e-9));
    assertThat(MAPPING.gamma(0.08, 5)).isCloseTo(4, within(1e-9));
    assertThat(MAPPING.level(0.08, 6.25)).isCloseTo(82 + 10 * Math.log(0.08), within(1e-9));
    assertThat(MAPPING.gamma(0.08, 15)).isCloseTo(5, within(1e-9));
  }

  @Test
  void outsideTheRangeTheyStayLevelOrFadeToNothing() {
    assertThat(MAPPING.level(0.9, 5)).isCloseTo(80 + 10 * Math.log(0.16), within(1e-9));
    assertThat(MAPPING.level(0.005, 5)).isCloseTo((80 + 10 * Math.log(0.01)) / 2, within(1e-9));
    assertThat(List.of(MAPPING.level(0, 0), MAPPING.gamma(0, 0))).containsExactly(0.0, 0.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 15})
  void aGapIsFoundUnderADriftOfContentThatIsLargerThanItself(int run) {
    double[] drift =
        IntStream.range(0, 300).mapToDouble(i -> 0.9 + 0.03 * Math.cos(i / 80.0)).toArray();
    QualityGap found =
        QualityGap.of(
            IntStream.range(0, 300)
                .mapToDouble(i -> drift[i] - (i / run % 2 == 0 ? 0.02 : 0))
                .toArray(),
            30);
    assertThat(found.gap()).isCloseTo(0.02, withinPercentage(2));
    assertThat(found.hertz()).isCloseTo(15.0 / run, withinPercentage(5));
    assertThat(QualityGap.of(drift, 30).gap()).isLessThan(0.001);
  }
}
