package flickerlab.model.movie;

import flickerlab.model.signal.Fir;
import java.util.Arrays;

/** {@link Windows} as the obvious loops. */
final class PlainWindows implements Windows {
  @Override
  public void downColumns(float[] from, int width, int height, float[] window, float[] to) {
    int radius = window.length / 2;
    Fir.FASTEST.apply(from, 0, width, window, to, radius * width, (height - 2 * radius) * width);
  }

  @Override
  public void alongRows(float[] from, int width, int height, float[] window, float[] to) {
    int radius = window.length / 2;
    Fir.FASTEST.apply(
        from,
        radius * width - radius,
        1,
        window,
        to,
        radius * width,
        (height - 2 * radius) * width);
  }

  @Override
  public void atEvenSamples(
      float[] from, int toOdd, int step, float[] window, float[] to, int first, int count) {
    Arrays.fill(to, first, first + count, 0);
    for (int k = -3; k <= 3; k++) {
      int offset = new Steps(toOdd, step - toOdd).offset(k);
      for (int i = first; i < first + count; i++) {
        to[i] += window[3 + k] * from[i + offset];
      }
    }
  }

  @Override
  public void addMasked(
      float[] difference, float[] reference, float[] distorted, float constant, float[] error) {
    for (int i = 0; i < error.length; i++) {
      float masking =
          (float) Math.sqrt(Math.max(0, Math.max(reference[i], distorted[i]))) + constant;
      error[i] += 0.5f * difference[i] / (masking * masking);
    }
  }

  @Override
  public void deviations(
      Band reference, Band distorted, int width, float[] window, float[][] to, int first, int end) {
    int radius = window.length / 2;
    for (int i = first; i < end; i++) {
      to[0][i] = 0;
      to[1][i] = 0;
      to[2][i] = 0;
      for (int down = -radius; down <= radius; down++) {
        for (int across = -radius; across <= radius; across++) {
          float weight = window[radius + down] * window[radius + across];
          float f = Math.abs(reference.values()[i + down * width + across] - reference.mean()[i]);
          float g = Math.abs(distorted.values()[i + down * width + across] - distorted.mean()[i]);
          to[0][i] += weight * (f - g) * (f - g);
          to[1][i] += weight * f * f;
          to[2][i] += weight * g * g;
        }
      }
    }
  }
}
