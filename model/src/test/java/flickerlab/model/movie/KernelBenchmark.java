package flickerlab.model.movie;

import flickerlab.model.signal.Fir;
import flickerlab.model.signal.TapPair;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Prints each kernel's share of one core's multiply-add peak. {@code scripts/benchmark kernels}
 * runs it.
 */
final class KernelBenchmark {
  private static final int STRIDE = 224;
  private static final int WIDTH = 192;
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;

  private KernelBenchmark() {}

  public static void main(String[] arguments) {
    Convolutions kernels = Convolutions.FASTEST;
    GaborBank.Batch batch = new GaborBank(Variant.ALL.get(0)).scales.get(1).batches().get(2);
    Taps taps = batch.rowTaps().kernels().get(1);
    float[] whole = taps.wholeReal();
    TapPair twoRows = TapPair.forTwoRows(whole);
    Complex from = new Complex(40 * STRIDE);
    Complex to = new Complex(40 * STRIDE);
    double peak = rate(8.0 * 1000 * SPECIES.length(), () -> independentChains(to.real()));
    System.out.printf(Locale.ROOT, "peak, %d lanes: %.0f GFLOP/s%n", SPECIES.length(), 2 * peak);
    // Folding leaves four multiply-adds for each pair of taps, and plain additions not counted
    // here.
    double perRow = (4.0 * taps.radius() + 2) * WIDTH;
    Map<String, Double> rates = new LinkedHashMap<>();
    rates.put(
        "Gabor, along a row",
        rate(perRow, () -> kernels.convolve(from, 16, Steps.of(1), taps, to, 0, WIDTH)));
    rates.put(
        "four down the columns",
        rate(
            4 * perRow,
            () ->
                kernels.convolveFourWays(
                    from, 16 * STRIDE, STRIDE, batch.rowTaps(), to, null, WIDTH)));
    rates.put(
        "one down two rows",
        rate(
            2 * perRow,
            () -> kernels.convolveTwoRows(from, 16 * STRIDE, STRIDE, taps, to, 0, WIDTH)));
    rates.put(
        "real filter",
        rate(
            (double) whole.length * WIDTH,
            () -> Fir.FASTEST.apply(from.real(), 0, 1, whole, to.real(), 0, WIDTH)));
    rates.put(
        "two real filters",
        rate(
            2.0 * whole.length * WIDTH,
            () ->
                Fir.FASTEST.applyBoth(
                    from.real(), 0, STRIDE, twoRows, to.real(), 0, to.real(), STRIDE, WIDTH)));
    rates.forEach(
        (name, rate) ->
            System.out.printf(
                Locale.ROOT, "%-22s %4.0f GFLOP/s %3.0f%%%n", name, 2 * rate, 100 * rate / peak));
  }

  /** Multiply-adds a nanosecond, in the best of several rounds. */
  private static double rate(double perCall, Runnable kernel) {
    int calls = (int) (2e9 / perCall);
    double best = 0;
    for (int round = 0; round < 12; round++) {
      long start = System.nanoTime();
      for (int call = 0; call < calls; call++) {
        kernel.run();
      }
      best = Math.max(best, perCall * calls / (double) (System.nanoTime() - start));
    }
    return best;
  }

  private static void independentChains(float[] sink) {
    FloatVector half = FloatVector.broadcast(SPECIES, 0.5f);
    FloatVector a = half.add(1);
    FloatVector b = half.add(2);
    FloatVector c = half.add(3);
    FloatVector d = half.add(4);
    FloatVector e = half.add(5);
    FloatVector f = half.add(6);
    FloatVector g = half.add(7);
    FloatVector h = half.add(8);
    for (int i = 0; i < 1000; i++) {
      a = half.fma(half, a);
      b = half.fma(half, b);
      c = half.fma(half, c);
      d = half.fma(half, d);
      e = half.fma(half, e);
      f = half.fma(half, f);
      g = half.fma(half, g);
      h = half.fma(half, h);
    }
    a.add(b).add(c).add(d).add(e).add(f).add(g).add(h).intoArray(sink, 0);
  }
}
