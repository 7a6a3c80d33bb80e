package flickerlab.analysis.response;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.analysis.response.ApproachEstimator.Basis;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ApproachEstimatorTest {
  private static final int FRAMES = 500;
  private static final double FPS = 50;

  /** A subject leaves the start at some time, and closes in with a time constant of 0.5 s. */
  private static double approach(double seconds, double leaves) {
    return seconds < leaves ? 0 : 1 - Math.exp(-(seconds - leaves) / 0.5);
  }

  private static SliderTrace trace(
      int subject, String clip, double start, double leaves, DoubleUnaryOperator seen) {
    double[] positions =
        IntStream.range(0, FRAMES)
            .mapToDouble(
                i -> start + approach(i / FPS, leaves) * (seen.applyAsDouble(i / FPS) - start))
            .toArray();
    return SliderTrace.of("s" + subject, clip, clip.equals("reference"), positions, 0, FRAMES, FPS);
  }

  /**
   * Subjects leave the start after 2 s on two clips, and on references that much later on average.
   */
  private static List<SliderTrace> panel(DoubleSupplier starts, double laterOnReferences) {
    List<SliderTrace> traces = new ArrayList<>();
    for (int subject = 0; subject < 20; subject++) {
      traces.add(
          trace(
              subject,
              "reference",
              starts.getAsDouble(),
              2 + laterOnReferences * (0.905 + subject / 100.0),
              t -> 20));
      traces.add(trace(subject, "rising", starts.getAsDouble(), 2, t -> 70 + 2 * t));
      traces.add(trace(subject, "waving", starts.getAsDouble(), 2, t -> 75 + 5 * Math.sin(t)));
    }
    return traces;
  }

  private static void assertLeavesAtTwoSeconds(Approach measured) {
    double[] onFrames = measured.onFrames(FRAMES, FPS);
    for (double seconds : new double[] {2.4, 3, 4, 7}) {
      assertThat(onFrames[(int) (seconds * FPS)]).isCloseTo(approach(seconds, 2), within(1e-3));
    }
  }

  @Test
  void withAFixedStartTheReferencesGiveTheApproach() {
    ApproachEstimator estimator = new ApproachEstimator(panel(() -> 50, 0), false);

    assertThat(estimator.basis()).isEqualTo(Basis.REFERENCES);
    assertThat(estimator.referenceLevel()).isCloseTo(20, within(1e-3));
    assertThat(estimator.referenceTrace()[90]).isCloseTo(20 + 30 * Math.exp(-2), within(1e-9));
    assertLeavesAtTwoSeconds(estimator.estimate(subject -> 1));
  }

  @Test
  void randomStartsGiveTheClipsOwnApproachWhateverTheReferencesDo() {
    Random random = new Random(1);
    ApproachEstimator estimator =
        new ApproachEstimator(panel(() -> random.nextInt(10, 91), 1), true);

    assertThat(estimator.basis()).isEqualTo(Basis.RANDOM_STARTS);
    assertLeavesAtTwoSeconds(estimator.estimate(subject -> 1));
    // A resample's starts are not centred within clips, and must give the same all the same.
    assertLeavesAtTwoSeconds(estimator.estimate(subject -> subject.length() == 2 ? 2 : 0));
  }

  @Test
  void aPartOfThePanelHasItsOwnApproach() {
    ApproachEstimator estimator =
        new ApproachEstimator(
            List.of(trace(1, "reference", 50, 2, t -> 20), trace(2, "reference", 50, 4, t -> 10)),
            false);

    assertLeavesAtTwoSeconds(estimator.estimate(subject -> subject.equals("s1") ? 1 : 0));
    // At 3 s the mean has gone 30 A / 2 of its 35 points.
    assertThat(estimator.estimate(subject -> 1).onFrames(FRAMES, FPS)[150])
        .isCloseTo(15 * approach(3, 2) / 35, within(1e-3));
  }

  @Test
  void referencesThatEndNearTheStartGiveNoApproach() {
    ApproachEstimator estimator = new ApproachEstimator(panel(() -> 10, 0), false);

    assertThat(estimator.basis()).isEqualTo(Basis.NONE);
    assertThat(estimator.estimate(subject -> 1).onFrames(FRAMES, FPS)).containsOnly(1);
  }

  @Test
  void aLaterFirstMoveOnReferencesIsMeasured() {
    Random random = new Random(1);
    List<SliderTrace> traces = panel(() -> 45 + random.nextInt(10), 0.5);
    traces.add(trace(0, "reference", 50, 2, t -> 48));

    assertThat(new ApproachEstimator(traces, false).laterOnReferences().orElseThrow().difference())
        .isCloseTo(0.5, within(0.04));
  }
}
