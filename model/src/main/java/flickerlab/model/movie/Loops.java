package flickerlab.model.movie;

/**
 * Arithmetic on the first n values of equal-length arrays. Each loop is short and uses one index,
 * which is what the JIT compiler needs in order to vectorise it by itself.
 */
final class Loops {
  private Loops() {}

  static void add(float[] sum, float[] a, int n) {
    for (int i = 0; i < n; i++) {
      sum[i] += a[i];
    }
  }

  static void addScaled(float[] sum, float[] a, float scale, int n) {
    for (int i = 0; i < n; i++) {
      sum[i] += scale * a[i];
    }
  }

  static void addProduct(float[] sum, float[] a, float[] b, int n) {
    for (int i = 0; i < n; i++) {
      sum[i] += a[i] * b[i];
    }
  }

  static void subtractProduct(float[] sum, float[] a, float[] b, int n) {
    for (int i = 0; i < n; i++) {
      sum[i] -= a[i] * b[i];
    }
  }

  static void scale(float[] to, float[] a, float scale, int n) {
    for (int i = 0; i < n; i++) {
      to[i] = scale * a[i];
    }
  }

  static void divide(float[] to, float[] a, float[] b, int n) {
    for (int i = 0; i < n; i++) {
      to[i] = a[i] / b[i];
    }
  }

  static void keepLeast(float[] least, float[] a, int n) {
    for (int i = 0; i < n; i++) {
      least[i] = Math.min(least[i], a[i]);
    }
  }

  static void keepGreatest(float[] greatest, float[] a, int n) {
    for (int i = 0; i < n; i++) {
      greatest[i] = Math.max(greatest[i], a[i]);
    }
  }

  static void addDistance(float[] sum, float[] a, float[] b, int n) {
    for (int i = 0; i < n; i++) {
      sum[i] += Math.abs(a[i] - b[i]);
    }
  }

  /** {@code to = Σ weights[s] × values[s]} over the three scales. */
  static void mix(
      float[] to, float[][] weights, float[] fine, float[] middle, float[] coarse, int n) {
    float[] a = weights[0];
    float[] b = weights[1];
    float[] c = weights[2];
    for (int i = 0; i < n; i++) {
      to[i] = a[i] * fine[i] + b[i] * middle[i] + c[i] * coarse[i];
    }
  }

  /** {@code to = (√a − √b)²}. */
  static void squaredGapOfRoots(float[] to, float[] a, float[] b, int n) {
    for (int i = 0; i < n; i++) {
      float gap = (float) Math.sqrt(a[i]) - (float) Math.sqrt(b[i]);
      to[i] = gap * gap;
    }
  }

  /** Adds {@code |vectors · (a, b, c)| × weights}, for vectors that are given as three planes. */
  static void addAbsoluteDot(
      float[] sum, float[][] vectors, float a, float b, float c, float[] weights, int n) {
    float[] first = vectors[0];
    float[] second = vectors[1];
    float[] third = vectors[2];
    for (int i = 0; i < n; i++) {
      sum[i] += Math.abs(a * first[i] + b * second[i] + c * third[i]) * weights[i];
    }
  }

  /** Sets {@code to = vectors · (a, b, c)}, or its absolute value. */
  static void dot(
      float[] to, float[][] vectors, float a, float b, float c, boolean absolute, int n) {
    float[] first = vectors[0];
    float[] second = vectors[1];
    float[] third = vectors[2];
    for (int i = 0; i < n; i++) {
      to[i] = a * first[i] + b * second[i] + c * third[i];
    }
    if (absolute) {
      for (int i = 0; i < n; i++) {
        to[i] = Math.abs(to[i]);
      }
    }
  }
}
