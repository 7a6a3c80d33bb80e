package flickerlab.model.flicker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HandTest {
  private static final double[] INSTANT = IntStream.range(0, 200).mapToDouble(i -> 1).toArray();

  @Test
  void aStepIsDelayedAndThenApproachedWithTheTimeConstant() {
    double[] step = IntStream.range(0, 200).mapToDouble(i -> i < 10 ? 0 : 1).toArray();
    double[] followed = new Hand(0.5, 0.2).follow(step, INSTANT, 30);

    assertThat(followed[24]).isZero();
    assertThat(followed[30]).isCloseTo(1 - Math.exp(-1), within(1e-12));
  }

  /** A subject who leaves the start at one moment lags an input that is zero until then. */
  @Test
  void timesTheApproachItIsTheLagOfAnInputThatIsSwitchedOn() {
    double k = Math.exp(-1 / (0.7 * 30));
    double[] input = IntStream.range(0, 200).mapToDouble(i -> 30 + 5 * Math.log(i + 1)).toArray();
    double[] approach =
        IntStream.range(0, 200)
            .mapToDouble(i -> i < 40 ? 1e-12 : 1 - Math.pow(k, i - 39))
            .toArray();
    double[] followed = new Hand(0, 0.7).follow(input, approach, 30);

    double slider = 0;
    for (int i = 40; i < 200; i++) {
      slider = k * slider + (1 - k) * input[i];
      assertThat(approach[i] * followed[i]).isCloseTo(slider, within(1e-6));
    }
  }

  @Test
  void theTransposeGivesTheSameProductsAcrossGaps() {
    Random random = new Random(1);
    double[] input =
        IntStream.range(0, 200)
            .mapToDouble(i -> i < 7 || (i > 80 && i < 95) ? Double.NaN : random.nextGaussian())
            .toArray();
    double[] weights =
        IntStream.range(0, 200)
            .mapToDouble(i -> Double.isNaN(input[i]) ? 0 : random.nextGaussian())
            .toArray();
    double[] approach = random.doubles(200, 0.5, 1).toArray();
    Hand hand = new Hand(0.37, 0.3);
    double[] followed = hand.follow(input, approach, 25);
    double[] transposed = hand.transposed(weights, approach, i -> !Double.isNaN(input[i]), 25);

    int[] present = IntStream.range(0, 200).filter(i -> !Double.isNaN(input[i])).toArray();
    assertThat(IntStream.of(present).mapToDouble(i -> transposed[i] * input[i]).sum())
        .isCloseTo(
            IntStream.of(present).mapToDouble(i -> weights[i] * followed[i]).sum(), within(1e-9));
  }
}
