package flickerlab.pipeline.simulation;

import static flickerlab.pipeline.SeededPanels.share;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flickerlab.pipeline.SeededPanels;
import flickerlab.pipeline.SmallStudy;
import flickerlab.pipeline.bootstrap.Resampling;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the fit and its intervals recover from panels of tidy subjects. */
@Tag("thorough")
class RehearsalTest {
  private static final int RESAMPLES = 100;

  @TempDir Path folder;

  private static double mean(
      List<Rehearsal.Outcome> outcomes, ToDoubleFunction<Rehearsal.Outcome> value) {
    return outcomes.stream().mapToDouble(value).average().orElseThrow();
  }

  @Test
  void noisyPanelsCentreOnTheTruthWithIntervalsThatHoldItAndNarrow() {
    try (SmallStudy small = SeededPanels.study(folder, "")) {
      ContinuousSimulation simulation = small.simulation(SmallStudy.MODEL, Subjects.TIDY);
      Rehearsal rehearsal = new Rehearsal(small.work(), simulation, Optional.empty());
      List<Rehearsal.Outcome> large =
          SeededPanels.each(120, seed -> rehearsal.fit(43, RESAMPLES, seed));
      List<Rehearsal.Outcome> few =
          SeededPanels.each(20, seed -> rehearsal.fit(11, RESAMPLES, 1000 + seed));

      assertThat(simulation.trueParameters())
          .hasSize(7)
          .allSatisfy(
              (name, truth) -> {
                // At a true 95%, fewer than 105 of 120 has a chance of about 1 in 3,000.
                assertThat(
                        share(
                            name + " is covered",
                            large,
                            each ->
                                each.intervals().containsKey(name)
                                    && each.intervals().get(name).contains(truth)))
                    .isGreaterThanOrEqualTo(105 / 120.0);
                assertThat(mean(large, each -> each.values().get(name)))
                    .as(name)
                    .isCloseTo(
                        truth,
                        within(
                            Map.of(Resampling.THRESHOLD, 0.5, Resampling.GAIN, 0.02)
                                .getOrDefault(name, 0.35)));
              });

      // A mean's interval goes as t / √n: 2.228 / √11 against 2.018 / √43.
      assertThat(
              mean(few, Rehearsal.Outcome::scoreHalfWidth)
                  / mean(large, Rehearsal.Outcome::scoreHalfWidth))
          .isCloseTo(2.18, withinPercentage(8));
      String gamma = simulation.trueParameters().keySet().iterator().next();
      ToDoubleFunction<Rehearsal.Outcome> width = each -> each.intervals().get(gamma).width();
      assertThat(mean(few, width) / mean(large, width)).isCloseTo(2.18, withinPercentage(25));
    }
  }
}
