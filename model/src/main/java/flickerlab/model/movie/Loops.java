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
}
