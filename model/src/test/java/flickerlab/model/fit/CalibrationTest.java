package flickerlab.model.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.model.flicker.Hand;
import flickerlab.model.flicker.Predictor;
import flickerlab.model.flicker.Scaling;
import flickerlab.model.motion.ObjectMotion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CalibrationTest {
  private static final Map<Flicker, Double> GAMMA =
      Map.of(
          new Flicker(32, 26, 5), 0.8, new Flicker(44, 26, 5), 5.0, new Flicker(44, 26, 3), -1.0);

  private static final double[] APPROACH =
      IntStream.range(0, 300).mapToDouble(i -> 1 - Math.exp(-i / 50.0)).toArray();

  private final List<FitSource> sources = new ArrayList<>();
  private final Map<String, double[]> scores = new HashMap<>();

  private final Hand hand = new Hand(0.55, 0.2);
  private double lambda = 0.7;

  private static double[] throughApproach(double[] followed) {
    return IntStream.range(0, 300).mapToDouble(i -> APPROACH[i] * followed[i]).toArray();
  }

  /**
   * Adds a source whose scores follow the model with a gain of 0.4, a delay of 0.55 s and a τ of
   * 0.2 s.
   */
  private void add(double threshold, IntToDoubleFunction speedAt) {
    double[] speed = IntStream.range(0, 300).mapToDouble(speedAt).toArray();
    double[] relative = Arrays.stream(speed).map(v -> 1 / (1 + v / 12)).toArray();
    Predictor predictor =
        new Predictor(
            new ObjectMotion(30, speed, relative, relative, new boolean[300], new boolean[300]),
            1.67,
            Scaling.RELATIVE);
    BitSet frames = new BitSet();
    IntStream.range(90, 265).filter(predictor.motion()::isPresent).forEach(frames::set);
    Map<String, Flicker> stimuli = new TreeMap<>();
    GAMMA.forEach(
        (kind, gamma) -> {
          String name = sources.size() + "/" + kind.poorQp() + "/" + kind.hertz();
          stimuli.put(name, kind);
          scores.put(
              name,
              throughApproach(
                  hand.follow(
                      predictor
                          .response(threshold, lambda)
                          .visibility(kind.poorQp() + sources.size(), 0.4, gamma),
                      APPROACH,
                      30)));
        });
    sources.add(new FitSource(predictor, frames, APPROACH, stimuli));
  }

  private FittedModel fit() {
    return fit(Holds.DEFAULT);
  }

  private FittedModel fit(Holds holds) {
    return new Calibration(sources, holds, 1).fit(scores::get);
  }

  @Test
  void lambdaIsFittedOnRequestWhereAnObjectHasBeenFast() {
    lambda = 0.35;
    Holds free = Holds.DEFAULT.withLambda(OptionalDouble.empty());
    add(7.1, i -> i / 60.0);
    assertThat(fit(free).lambda())
        .extracting(Parameter::value, Parameter::isFitted)
        .containsExactly(0.7, false);
    add(7.1, i -> i / 19.0);
    add(7.1, i -> 9 - 8 * Math.cos(i / 17.0));
    assertThat(fit(free).lambda().value()).isCloseTo(0.35, within(1e-3));
    assertThat(fit(free).rmse()).isLessThan(0.01);
    assertThat(fit().rmse()).isGreaterThan(0.1);
  }

  @Test
  void heldValuesAreKeptAndTheRestMakeUpForThem() {
    add(7.1, i -> i / 19.0);
    add(7.1, i -> 9 - 8 * Math.cos(i / 17.0));
    assertThat(fit(Holds.DEFAULT.withLevel("0/32/5.0", 32).withGamma(32, 0.8)).rmse())
        .isLessThan(1e-3);
    FittedModel model =
        fit(
            Holds.DEFAULT
                .withLevel("0/32/5.0", 25)
                .withThreshold(8)
                .withGain(0.3)
                .withTau(0.13)
                .withGamma(44, 2));
    assertThat(
            List.of(
                model.levels().get("0/32/5.0"),
                model.threshold().value(),
                model.gain().value(),
                model.tauSeconds().value(),
                model.gammaOf(new Flicker(44, 26, 3))))
        .containsExactly(25.0, 8.0, 0.3, 0.13, 2.0);
    // A level that is held too low pushes γ above its true 0.8.
    assertThat(model.gammaOf(new Flicker(32, 26, 5))).isGreaterThan(0.8);
    // The sums that the fit works on must give the error of the traces themselves.
    double squares = 0;
    double weights = 0;
    for (FitSource source : sources) {
      for (var stimulus : source.stimuli().entrySet()) {
        double[] fitted =
            throughApproach(
                model.followed(
                    source.predictor(),
                    APPROACH,
                    stimulus.getValue(),
                    model.levels().get(stimulus.getKey())));
        for (int i : source.frames().stream().toArray()) {
          double weight = 1 / (1 + 25 * APPROACH[i] * (1 - APPROACH[i]));
          squares += weight * Math.pow(fitted[i] - scores.get(stimulus.getKey())[i], 2);
          weights += weight;
        }
      }
    }
    assertThat(model.rmse()).isCloseTo(Math.sqrt(squares / weights), within(1e-6));
  }

  @Test
  void everyParameterIsRecoveredFromExactScores() {
    add(7.1, i -> i / 19.0);
    add(7.1, i -> i < 180 ? 0 : Math.min(18, (i - 180) / 2.0));
    add(7.1, i -> i > 150 && i < 170 ? Double.NaN : 9 - 8 * Math.cos(i / 17.0));
    FittedModel model = fit();
    GAMMA.forEach((kind, gamma) -> assertThat(model.gammaOf(kind)).isCloseTo(gamma, within(1e-3)));
    assertThat(model.threshold().value()).isCloseTo(7.1, within(0.05));
    assertThat(model.gain().value()).isCloseTo(0.4, within(1e-4));
    assertThat(model.hand()).isEqualTo(hand);
    assertThat(model.levels().get("1/44/5.0")).isCloseTo(45, within(1e-2));
  }

  @Test
  void withNoClipCrossingItThePublishedThresholdIsKept() {
    add(10, i -> i / 60.0);
    add(10, i -> 3 - 2 * Math.cos(i / 17.0));
    Random random = new Random(1);
    scores.values().forEach(trace -> Arrays.setAll(trace, i -> trace[i] + random.nextGaussian()));
    Parameter threshold = fit().threshold();
    assertThat(threshold.value()).isEqualTo(10.1945);
    assertThat(threshold.reason()).startsWith("not determined");
  }

  @Test
  void aPublishedThresholdThatTheScoresRuleOutDoesNotDistortGamma() {
    add(30, i -> i / 19.0);
    add(30, i -> 9 - 8 * Math.cos(i / 17.0));
    FittedModel model = fit();
    assertThat(model.threshold().reason()).contains("not determined", "rule out");
    assertThat(model.gammaOf(new Flicker(44, 26, 5))).isCloseTo(5, within(1e-3));
  }

  @Test
  void withNoSlowClipThePublishedGammaIsKept() {
    add(7.1, i -> 9 + 8 * Math.cos((i - 50) / 17.0));
    assertThat(fit().gamma().get(new Flicker(44, 26, 5)))
        .satisfies(
            gamma -> {
              assertThat(gamma.value()).isEqualTo(3.3629);
              assertThat(gamma.reason()).startsWith("not determined");
            });
  }

  @Test
  void withNoMotionTheDefaultGainIsKept() {
    add(7.1, i -> 0);
    assertThat(fit().gain())
        .extracting(Parameter::value, Parameter::isFitted)
        .containsExactly(0.25, false);
  }
}
