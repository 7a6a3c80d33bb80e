package flickerlab.model.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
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
      float[] other = Arrays.copyOfRange(from, 500, 500 + taps.length);
      float[] both = new float[420];
      Fir.FASTEST.applyBoth(from, 3, step, new TapPair(other, taps), both, 5, both, 215, count);
      assertThat(Arrays.copyOfRange(both, 210, 420)).containsExactly(plain, within(1e-5f));
      new PlainFir().apply(from, 3, step, other, plain, 5, count);
      assertThat(Arrays.copyOf(both, 210)).containsExactly(plain, within(1e-5f));
    }
  }

  @Test
  void samplesAreWidenedWithoutASignAtEveryLength() {
    assertThat(Samples.FASTEST).isInstanceOf(VectorSamples.class);
    byte[] bytes = new byte[200];
    new Random(1).nextBytes(bytes);
    for (int count = 1; count < 70; count++) {
      float[] widened = new float[count];
      float[] apart = new float[2 * count];
      Samples.FASTEST.widen(bytes, 3, count, widened, 0);
      Samples.FASTEST.widenApart(bytes, 3, count, apart, 0, count);
      for (int i = 0; i < count; i++) {
        assertThat(List.of(widened[i], apart[i], apart[count + i]))
            .extracting(Float::intValue)
            .containsExactly(bytes[3 + i] & 0xff, bytes[3 + 2 * i] & 0xff, bytes[4 + 2 * i] & 0xff);
      }
    }
  }

  @Test
  void halvingRepeatsAnOddLastRowAndColumn() {
    assertThat(new Plane(3, 3, new float[] {1, 2, 3, 4, 5, 6, 7, 8, 9}).shrunk(2).values())
        .containsExactly(3, 4.5f, 7.5f, 9);
  }
}
