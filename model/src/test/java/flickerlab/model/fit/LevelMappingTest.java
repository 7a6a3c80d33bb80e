package flickerlab.model.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LevelMappingTest {
  private static final List<Flicker> LADDER =
      List.of(new Flicker(32, 26, 5), new Flicker(38, 26, 5), new Flicker(44, 26, 5));
  private static final Flicker FASTER = new Flicker(38, 26, 7.5);

  /** Intensities one apart and levels ten apart, about the given means; 7.5 Hz adds 4. */
  private static LevelMapping.Example source(double meanIntensity, double meanLevel) {
    return new LevelMapping.Example(
        Map.of(
            LADDER.get(0),
            meanIntensity - 1,
            LADDER.get(1),
            meanIntensity,
            LADDER.get(2),
            meanIntensity + 1,
            FASTER,
            meanIntensity),
        Map.of(
            LADDER.get(0),
            meanLevel - 10,
            LADDER.get(1),
            meanLevel,
            LADDER.get(2),
            meanLevel + 10,
            FASTER,
            meanLevel + 4));
  }

  @Test
  void theMeanFollowsIntensityWhereThatPredictsBetter() {
    LevelMapping mapping =
        LevelMapping.train(List.of(source(-5, 30), source(-4, 35), source(-3, 40), source(-2, 45)));
    Map<Flicker, Double> unrated = source(-1, 0).intensities();
    assertThat(mapping.level(unrated, LADDER.get(2))).isCloseTo(60, within(1e-3));
    assertThat(mapping.level(unrated, FASTER)).isCloseTo(54, within(1e-3));
  }

  @Test
  void otherwiseItIsTheGrandMean() {
    LevelMapping mapping =
        LevelMapping.train(List.of(source(-5, 30), source(-4, 50), source(-3, 50), source(-2, 34)));
    assertThat(mapping.level(source(-9, 0).intensities(), LADDER.get(0)))
        .isCloseTo(31, within(1e-3));
  }

  @Test
  void oneSourceWithOneLevelGivesThatLevel() {
    LevelMapping mapping =
        LevelMapping.train(
            List.of(new LevelMapping.Example(Map.of(FASTER, -3.0), Map.of(FASTER, 42.0))));
    assertThat(mapping.level(Map.of(FASTER, -5.0), FASTER)).isEqualTo(42);
  }

  @Test
  void intensityIsTheLogOfTheGap() {
    assertThat(LevelMapping.intensity(0.99, 0.89)).isCloseTo(Math.log(0.1), within(1e-12));
  }
}
