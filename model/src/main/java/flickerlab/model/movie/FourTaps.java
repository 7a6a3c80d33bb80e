package flickerlab.model.movie;

import java.util.Arrays;
import java.util.List;

/**
 * Up to four kernels of one length, packed so that one pass over a plane applies them all.
 *
 * @param packed for each k from 0 outwards, the four real parts and then the four imaginary parts
 * @param packedOdd the same from the first imaginary part on
 */
record FourTaps(List<Taps> kernels, float[] packed, float[] packedOdd) {
  static final int COUNT = 4;

  static FourTaps of(List<Taps> kernels) {
    float[] packed = new float[2 * COUNT * (kernels.get(0).radius() + 1)];
    for (int kernel = 0; kernel < kernels.size(); kernel++) {
      Taps taps = kernels.get(kernel);
      for (int k = 0; k <= taps.radius(); k++) {
        packed[2 * COUNT * k + kernel] = taps.real(k);
        packed[2 * COUNT * k + COUNT + kernel] = taps.imaginary(k);
      }
    }
    return new FourTaps(kernels, packed, Arrays.copyOfRange(packed, COUNT, packed.length));
  }
}
