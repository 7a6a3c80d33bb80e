package flickerlab.model.signal;

/** {@link Samples} as the obvious loops. */
final class PlainSamples implements Samples {
  @Override
  public void widen(byte[] from, int first, int count, float[] to, int toIndex) {
    for (int i = 0; i < count; i++) {
      to[toIndex + i] = from[first + i] & 0xff;
    }
  }

  @Override
  public void widenApart(byte[] from, int first, int pairs, float[] to, int even, int odd) {
    for (int i = 0; i < pairs; i++) {
      to[even + i] = from[first + 2 * i] & 0xff;
      to[odd + i] = from[first + 2 * i + 1] & 0xff;
    }
  }
}
