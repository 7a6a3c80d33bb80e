package flickerlab.model.signal;

import flickerlab.video.Box;
import flickerlab.video.Luma;
import java.util.Arrays;

/** A picture of floats, row by row, with no padding. */
public record Plane(int width, int height, float[] values) {
  public Plane(int width, int height) {
    this(width, height, new float[width * height]);
  }

  public static Plane of(Luma luma) {
    Plane plane = new Plane(luma.size().width(), luma.size().height());
    Samples.read(luma, 0, plane.values.length, plane.values, 0);
    return plane;
  }

  public static Plane of(Luma luma, Box box) {
    return new Plane(box.width(), box.height(), luma.crop(box));
  }

  /** The value at a pixel; past the edge, the edge repeats. */
  public float at(int x, int y) {
    return values[
        Math.max(0, Math.min(y, height - 1)) * width + Math.max(0, Math.min(x, width - 1))];
  }

  /** Bilinear interpolation. */
  public float between(double x, double y) {
    int left = (int) Math.floor(x);
    int top = (int) Math.floor(y);
    double across = x - left;
    double upper = at(left, top) + across * (at(left + 1, top) - at(left, top));
    double lower = at(left, top + 1) + across * (at(left + 1, top + 1) - at(left, top + 1));
    return (float) (upper + (y - top) * (lower - upper));
  }

  /**
   * Shrinks to the means of blocks of {@code factor} by {@code factor} pixels. The last row or
   * column is repeated to fill an incomplete block.
   */
  public Plane shrunk(int factor) {
    if (factor == 1) {
      return this;
    }
    Plane small = new Plane((width + factor - 1) / factor, (height + factor - 1) / factor);
    if (factor == 2) {
      halveInto(small);
      return small;
    }
    float share = 1f / (factor * factor);
    float[] sums = new float[small.width * factor];
    float[] row = new float[width];
    for (int y = 0; y < small.height; y++) {
      Arrays.fill(sums, 0);
      for (int k = 0; k < factor; k++) {
        System.arraycopy(values, Math.min(y * factor + k, height - 1) * width, row, 0, width);
        for (int x = 0; x < width; x++) {
          sums[x] += row[x];
        }
      }
      Arrays.fill(sums, width, sums.length, sums[width - 1]);
      for (int k = 0; k < factor; k++) {
        for (int x = 0; x < small.width; x++) {
          small.values[y * small.width + x] += share * sums[x * factor + k];
        }
      }
    }
    return small;
  }

  /**
   * Filters with {@code taps} on both axes where they fit, and keeps every {@code step}th sample.
   */
  public Plane filtered(float[] taps, int step) {
    int validWidth = width - taps.length + 1;
    Plane result = new Plane((validWidth + step - 1) / step, (height - taps.length + step) / step);
    float[] columns = new float[width];
    float[] row = new float[validWidth];
    for (int y = 0; y < result.height; y++) {
      Fir.FASTEST.apply(values, y * step * width, width, taps, columns, 0, width);
      Fir.FASTEST.apply(columns, 0, 1, taps, row, 0, validWidth);
      for (int x = 0; x < result.width; x++) {
        result.values[y * result.width + x] = row[x * step];
      }
    }
    return result;
  }

  /**
   * MS-SSIM halves every frame four times, and one pass is several times as fast as the general
   * loops.
   */
  private void halveInto(Plane small) {
    for (int y = 0; y < small.height; y++) {
      int upper = 2 * y * width;
      int lower = Math.min(2 * y + 1, height - 1) * width;
      int to = y * small.width;
      for (int x = 0; x < width / 2; x++) {
        small.values[to + x] =
            0.25f
                * ((values[upper + 2 * x] + values[lower + 2 * x])
                    + (values[upper + 2 * x + 1] + values[lower + 2 * x + 1]));
      }
      if (width % 2 == 1) {
        small.values[to + width / 2] =
            0.5f * (values[upper + width - 1] + values[lower + width - 1]);
      }
    }
  }
}
