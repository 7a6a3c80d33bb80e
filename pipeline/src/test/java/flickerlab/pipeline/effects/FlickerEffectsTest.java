package flickerlab.pipeline.effects;

import static flickerlab.pipeline.SeededPanels.share;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.analysis.effects.Claim;
import flickerlab.analysis.effects.Effect;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Trial;
import flickerlab.model.fit.Flicker;
import flickerlab.model.flicker.Smoothing;
import flickerlab.model.observer.SimulatedSubject;
import flickerlab.pipeline.SeededPanels;
import flickerlab.pipeline.SmallStudy;
import flickerlab.pipeline.fit.OtherSubjects;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.simulation.Subjects;
import flickerlab.pipeline.simulation.Truth;
import flickerlab.protocols.Seeds;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The thorough tests give the figures in docs/validation.md. Each p is taken without correction.
 */
class FlickerEffectsTest {
  private static final int PANELS = 200;

  @TempDir Path folder;

  /** What is seen of a flicker clip, by the object's smoothed speed. */
  private interface Seen {
    double at(Stimulus stimulus, double speed);
  }

  private static ContinuousPanel panel(
      SmallStudy small, Subjects kind, int subjects, long seed, Seen seen) {
    Map<String, SimulatedSubject> people = new HashMap<>();
    List<Trial> trials = new ArrayList<>();
    for (Trial trial :
        SmallStudy.trials(small.simulation(Truth.INDEPENDENT, Subjects.TIDY), subjects, seed)) {
      // The same stream gives this subject the lag that the trial's session holds.
      SimulatedSubject subject =
          people.computeIfAbsent(
              trial.session().subject().name(),
              name ->
                  new SimulatedSubject(
                      Seeds.stream(seed, "simulated", name), kind.noise(), kind.habits()));
      Stimulus stimulus = trial.stimulus();
      double[] visibility =
          Arrays.stream(
                  Smoothing.overOneSecond(
                      small.measurements().motion(stimulus.source()).speed(), 30))
              .map(speed -> stimulus.isReference() ? 0 : seen.at(stimulus, speed))
              .toArray();
      trials.add(
          SmallStudy.rerated(
              trial, subject.rate(visibility, 10, 30, trial.samples().ratings()[0])));
    }
    return small.panel(trials);
  }

  /** The slope is −0.5 at QP 32, −1 at QP 38 and −1.5 at QP 44. */
  private static double linear(Stimulus stimulus, double speed) {
    int step = (stimulus.condition().poorQp() - 26) / 6;
    return 20 * step - 0.5 * step * speed + stimulus.condition().hertz() - 5;
  }

  @Test
  void knownSlopesAndLevelsAreRecovered() {
    try (SmallStudy small = SmallStudy.create(folder)) {
      ContinuousPanel panel =
          panel(small, Subjects.TIDY.withNoise(0), 8, 1, FlickerEffectsTest::linear);
      FlickerEffects effects = new FlickerEffects(panel, small.measurements());

      assertThat(effects.speed().orElseThrow().estimate()).isCloseTo(-1, within(0.03));
      assertThat(effects.speedByQuality().orElseThrow().effect().estimate())
          .isCloseTo(-1, within(0.03));
      assertThat(effects.frequency().orElseThrow().effect().estimate())
          .isCloseTo(7.5 - 3, within(0.05));
      assertThat(effects.qp().orElseThrow().first()).isEqualTo(new Flicker(44, 26, 5));
      assertThat(effects.slopes().curve(new Flicker(44, 26, 5)))
          .hasSizeGreaterThan(5)
          .allSatisfy(
              point ->
                  assertThat(point.visibility()).isCloseTo(60 - 1.5 * point.speed(), within(2.0)));

      ContinuousPanel weaker =
          panel(small, Subjects.TIDY.withNoise(0), 6, 1, (clip, speed) -> linear(clip, speed) - 4);
      TaskEffect task = TaskEffect.of(panel, weaker, small.study().ratings()).orElseThrow();
      assertThat(task.effect().estimate()).isCloseTo(4, within(0.05));
      assertThat(task.effect().subjects()).isEqualTo(6);
      assertThat(task.hasBothOrders()).isFalse();
    }
  }

  @Test
  void aSourceWhoseSpeedHardlyVariesHasNoSlope() {
    try (SmallStudy small =
        SmallStudy.create(
            folder, "", List.of(new SmallStudy.Scene("steady", t -> 8 + 0.1 * t, 10)))) {
      FlickerEffects effects =
          new FlickerEffects(
              panel(small, Subjects.TIDY, 3, 1, FlickerEffectsTest::linear), small.measurements());

      assertThat(effects.speed()).isEmpty();
      assertThat(effects.slopes().steadySources()).hasSize(1);
      assertThat(effects.qp()).isPresent();
    }
  }

  @Test
  void theApproachToTheFirstRatingIsNotTakenForAnEffectOfSpeed() {
    try (SmallStudy small = SmallStudy.create(folder)) {
      ContinuousPanel panel = panel(small, Subjects.LIKE_PEOPLE, 100, 1, (clip, speed) -> 50);

      assertThat(new FlickerEffects(panel, small.measurements()).speed().orElseThrow().estimate())
          .isCloseTo(0, within(0.15));
    }
  }

  private static boolean isShown(Optional<Claim> claim) {
    return claim.orElseThrow().p() < 0.05;
  }

  private static void assertRarelyClaimed(String name, List<Effect> effects) {
    assertThat(share(name + " on these clips", effects, each -> isShown(each.onTheseClips())))
        .isLessThanOrEqualTo(0.08);
    assertThat(share(name + " on other footage", effects, each -> isShown(each.onOtherFootage())))
        .isLessThanOrEqualTo(0.08);
  }

  @Tag("thorough")
  @ParameterizedTest
  @ValueSource(strings = {"", "session.start_rating = 'random'"})
  void overManyPanelsNoEffectIsRarelyClaimed(String protocol) {
    try (SmallStudy small = SeededPanels.study(folder, protocol)) {
      List<List<Effect>> outcomes =
          SeededPanels.each(
              // With 200 panels, one of these twenty tests of a true 5% would often pass 8% by
              // chance.
              3 * PANELS,
              seed -> {
                Seen steady = (clip, speed) -> 30 + 3 * clip.source().id();
                ContinuousPanel panel = panel(small, Subjects.LIKE_PEOPLE, 24, seed, steady);
                FlickerEffects effects = new FlickerEffects(panel, small.measurements());
                ContinuousPanel again =
                    panel(small, Subjects.LIKE_PEOPLE, 24, seed + 10_000, steady);
                return List.of(
                    effects.speed().orElseThrow(),
                    effects.speedByQuality().orElseThrow().effect(),
                    effects.qp().orElseThrow().effect(),
                    effects.frequency().orElseThrow().effect(),
                    TaskEffect.of(panel, again, small.study().ratings()).orElseThrow().effect());
              });
      List<String> names = List.of("speed", "speed-by-quality", "qp", "frequency", "task");
      System.out.println("No effect; " + protocol);
      names.forEach(
          name ->
              assertRarelyClaimed(
                  name, outcomes.stream().map(all -> all.get(names.indexOf(name))).toList()));
    }
  }

  @Tag("thorough")
  @ParameterizedTest
  @CsvSource({
    "constant, false",
    "constant, true",
    "sigmoid, false",
    "sigmoid, true",
    "linear, false",
    "logarithmic, false",
    "model, false"
  })
  void overManyPanelsAFallWithSpeedIsFoundOnlyWhereThereIsOne(
      String name, boolean byOtherSubjects) {
    try (SmallStudy small = SeededPanels.study(folder, "")) {
      Truth truth = Truth.named(name).orElse(SmallStudy.MODEL);
      List<Effect> slopes =
          SeededPanels.each(
              PANELS,
              seed ->
                  new FlickerEffects(
                          small.panel(
                              byOtherSubjects
                                  ? new OtherSubjects(small, truth, 0).trials(24, seed)
                                  : SmallStudy.trials(
                                      small.simulation(truth, Subjects.LIKE_PEOPLE), 24, seed)),
                          small.measurements())
                      .speed()
                      .orElseThrow());
      String what = name + (byOtherSubjects ? ", other subjects: " : ", our subjects: ");
      if (name.equals("constant")) {
        assertRarelyClaimed(what + "speed", slopes);
      } else {
        // Holm's correction multiplies p by at most the five effects that a study can have.
        assertThat(
                share(
                    what + "a fall is found",
                    slopes,
                    slope ->
                        slope.estimate() < 0 && 5 * slope.onTheseClips().orElseThrow().p() < 0.05))
            .isGreaterThanOrEqualTo(0.9);
      }
    }
  }
}
