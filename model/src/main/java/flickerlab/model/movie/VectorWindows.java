package flickerlab.model.movie;

import static flickerlab.model.signal.Lanes.LANES;
import static flickerlab.model.signal.Lanes.all;
import static flickerlab.model.signal.Lanes.index;
import static flickerlab.model.signal.Lanes.load;

import jdk.incubator.vector.FloatVector;

/** {@link Windows} on the Vector API. */
final class VectorWindows implements Windows {
  @Override
  public void downColumns(float[] from, int width, int height, float[] window, float[] to) {
    for (int x = 0; x < width; x += LANES) {
      if (window.length == 5) {
        downByFive(from, x, width, height, window, to);
      } else {
        downBySeven(from, x, width, height, window, to);
      }
    }
  }

  @Override
  public void alongRows(float[] from, int width, int height, float[] window, float[] to) {
    int radius = window.length / 2;
    for (int at = radius * width; at < (height - radius) * width; at += width) {
      along(from, at, at + width, window, to);
    }
  }

  @Override
  public void atEvenSamples(
      float[] from, int toOdd, int step, float[] window, float[] to, int first, int count) {
    FloatVector far = all(window[0]);
    FloatVector middle = all(window[1]);
    FloatVector near = all(window[2]);
    FloatVector centre = all(window[3]);
    for (int even = first; even < first + count; even += LANES) {
      int odd = even + toOdd;
      FloatVector sum = load(from, even).mul(centre);
      sum = load(from, odd - step).add(load(from, odd)).fma(near, sum);
      sum = load(from, even - step).add(load(from, even + step)).fma(middle, sum);
      load(from, odd - 2 * step).add(load(from, odd + step)).fma(far, sum).intoArray(to, even);
    }
  }

  /** The samples slide through registers, so each is loaded once. */
  private static void downByFive(
      float[] from, int x, int width, int height, float[] window, float[] to) {
    FloatVector far = all(window[0]);
    FloatVector near = all(window[1]);
    FloatVector centre = all(window[2]);
    FloatVector a = load(from, x);
    FloatVector b = load(from, x + width);
    FloatVector c = load(from, x + 2 * width);
    FloatVector d = load(from, x + 3 * width);
    for (int row = 2, at = index(x + 2 * width); row < height - 2; row++, at = index(at + width)) {
      FloatVector e = load(from, index(at + 2 * width));
      a.add(e).fma(far, b.add(d).fma(near, c.mul(centre))).intoArray(to, at);
      a = b;
      b = c;
      c = d;
      d = e;
    }
  }

  private static void downBySeven(
      float[] from, int x, int width, int height, float[] window, float[] to) {
    FloatVector far = all(window[0]);
    FloatVector middle = all(window[1]);
    FloatVector near = all(window[2]);
    FloatVector centre = all(window[3]);
    FloatVector a = load(from, x);
    FloatVector b = load(from, x + width);
    FloatVector c = load(from, x + 2 * width);
    FloatVector d = load(from, x + 3 * width);
    FloatVector e = load(from, x + 4 * width);
    FloatVector f = load(from, x + 5 * width);
    for (int row = 3, at = index(x + 3 * width); row < height - 3; row++, at = index(at + width)) {
      FloatVector g = load(from, index(at + 3 * width));
      a.add(g).fma(far, b.add(f).fma(middle, c.add(e).fma(near, d.mul(centre)))).intoArray(to, at);
      a = b;
      b = c;
      c = d;
      d = e;
      e = f;
      f = g;
    }
  }

  private static void along(float[] from, int first, int end, float[] window, float[] to) {
    int radius = window.length / 2;
    FloatVector centre = all(window[radius]);
    FloatVector near = all(window[radius - 1]);
    FloatVector middle = all(window[radius - 2]);
    FloatVector far = all(window[0]);
    for (int at = first; at < end; at += LANES) {
      int i = index(at);
      FloatVector sum = load(from, i).mul(centre);
      sum = load(from, i - 1).add(load(from, i + 1)).fma(near, sum);
      sum = load(from, i - 2).add(load(from, i + 2)).fma(middle, sum);
      if (radius == 3) {
        sum = load(from, i - 3).add(load(from, i + 3)).fma(far, sum);
      }
      sum.intoArray(to, i);
    }
  }

  @Override
  public void addMasked(
      float[] difference, float[] reference, float[] distorted, float constant, float[] error) {
    FloatVector zero = all(0);
    for (int i = 0; i < error.length; i += LANES) {
      // A comparison and a blend are several times as fast as max(), which looks for NaN.
      FloatVector energy = load(reference, i);
      FloatVector other = load(distorted, i);
      energy = energy.blend(other, energy.lt(other));
      FloatVector masking = energy.blend(zero, energy.lt(zero)).sqrt().add(constant);
      load(difference, i)
          .div(masking.mul(masking))
          .fma(all(0.5f), load(error, i))
          .intoArray(error, i);
    }
  }

  @Override
  public void deviations(
      Band reference, Band distorted, int width, float[] window, float[][] to, int first, int end) {
    float[] weights = new float[window.length * window.length];
    int[] offsets = new int[weights.length];
    int radius = window.length / 2;
    for (int k = 0; k < weights.length; k++) {
      weights[k] = window[k / window.length] * window[k % window.length];
      offsets[k] = (k / window.length - radius) * width + k % window.length - radius;
    }
    for (int i = first; i < end; i += LANES) {
      deviate(reference, distorted, weights, offsets, to, i);
    }
  }

  private static void deviate(
      Band reference, Band distorted, float[] weights, int[] offsets, float[][] to, int at) {
    float[] referenceValues = reference.values();
    float[] distortedValues = distorted.values();
    FloatVector referenceMean = load(reference.mean(), at);
    FloatVector distortedMean = load(distorted.mean(), at);
    FloatVector difference = all(0);
    FloatVector referenceEnergy = difference;
    FloatVector distortedEnergy = difference;
    for (int k = 0; k < weights.length; k++) {
      FloatVector weight = all(weights[k]);
      FloatVector f = load(referenceValues, at + offsets[k]).sub(referenceMean).abs();
      FloatVector g = load(distortedValues, at + offsets[k]).sub(distortedMean).abs();
      FloatVector gap = f.sub(g);
      difference = gap.mul(gap).fma(weight, difference);
      referenceEnergy = f.mul(f).fma(weight, referenceEnergy);
      distortedEnergy = g.mul(g).fma(weight, distortedEnergy);
    }
    difference.intoArray(to[0], at);
    referenceEnergy.intoArray(to[1], at);
    distortedEnergy.intoArray(to[2], at);
  }
}
