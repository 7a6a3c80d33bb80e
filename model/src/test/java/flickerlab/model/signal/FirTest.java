package flickerlab.model.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FirTest {
  @Test
  void theVectorKernelEqualsItsPlainTwinAtEverySize() {
    assertThat(Fir.FASTEST).isInstanceOf(VectorFir.class);
    Random random = new Random(1);
    float[] from = new float[4000];
    IntStream.range(0, from.length).forEach(i -> from[i] = random.nextFloat());
    for (int count = 1; count < 200; count++) {
      float[] taps = Arrays.copyOfRange(from, count, count + 1 + random.nextInt(33));
      int step = 1 + random.nextInt(100);
      float[] plain = new float[210];
      float[] fast = new float[210];
      new PlainFir().apply(from, 3, step, taps, plain, 5, count);
      Fir.FASTEST.apply(from, 3, step, taps, fast, 5, count);
      assertThat(fast).containsExactly(plain, within(1e-5f));
    }
  }

  @Test
  void halvingRepeatsAnOddLastRowAndColumn() {
    assertThat(new Plane(3, 3, new float[] {1, 2, 3, 4, 5, 6, 7, 8, 9}).shrunk(2).values())
        .containsExactly(3, 4.5f, 7.5f, 9);
  }
}
