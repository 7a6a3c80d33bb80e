package flickerlab.model.movie;

import static flickerlab.model.movie.GaborBank.REACH;

import flickerlab.model.signal.Fir;
import flickerlab.model.signal.TapPair;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Filters a stack of rows, one from each frame, through time with several kernels of one scale. The
 * stack must be {@linkplain #fold folded}, so that each part of a kernel is a real filter of half
 * its length, and two of those share their loads.
 */
final class TimePass {
  /**
   * One or two real filters, which fill a row of their planes from the stack's rows from {@code
   * first} on.
   */
  private interface Part {
    void apply(float[] stack, int first, int step, int at, int length);
  }

  private final List<Part> realParts;
  private final List<Part> imaginaryParts;

  TimePass(List<Taps> kernels, List<Complex> planes) {
    realParts =
        inPairs(
            kernels.stream().map(Taps::halfReal).toList(),
            planes.stream().map(Complex::real).toList());
    imaginaryParts =
        inPairs(
            kernels.stream().map(Taps::halfImaginary).toList(),
            planes.stream().map(Complex::imaginary).toList());
  }

  /** A part whose taps are all zero, as where the temporal frequency is, leaves its plane empty. */
  private static List<Part> inPairs(List<float[]> taps, List<float[]> planes) {
    List<Integer> needed =
        IntStream.range(0, taps.size())
            .filter(i -> IntStream.range(0, taps.get(i).length).anyMatch(k -> taps.get(i)[k] != 0))
            .boxed()
            .toList();
    List<Part> parts = new ArrayList<>();
    for (int first = 0; first < needed.size(); first += 2) {
      int a = needed.get(first);
      if (first + 1 == needed.size()) {
        parts.add(
            (stack, from, step, at, length) ->
                Fir.FASTEST.apply(stack, from, step, taps.get(a), planes.get(a), at, length));
      } else {
        int b = needed.get(first + 1);
        TapPair both = new TapPair(taps.get(a), taps.get(b));
        parts.add(
            (stack, from, step, at, length) ->
                Fir.FASTEST.applyBoth(
                    stack, from, step, both, planes.get(a), at, planes.get(b), at, length));
      }
    }
    return parts;
  }

  /**
   * Turns the rows after the middle one into sums of the rows k before and after it, and those
   * before it into differences.
   */
  static void fold(float[] stack, int pitch, int length) {
    for (int k = 1; k <= REACH; k++) {
      Convolutions.FASTEST.fold(stack, (REACH - k) * pitch, stack, (REACH + k) * pitch, length);
    }
  }

  /** Fills the planes' row that starts at {@code at}. */
  void apply(float[] stack, int pitch, int length, int at) {
    realParts.forEach(part -> part.apply(stack, REACH * pitch, pitch, at, length));
    imaginaryParts.forEach(part -> part.apply(stack, (REACH - 1) * pitch, -pitch, at, length));
  }
}
