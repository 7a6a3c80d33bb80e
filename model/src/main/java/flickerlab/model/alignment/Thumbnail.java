package flickerlab.model.alignment;

import flickerlab.video.Luma;
import java.util.function.IntUnaryOperator;

/**
 * A frame reduced to a square grid of small patches, which is enough to tell it from its
 * neighbours. Only a patch of each cell is read, so that a large frame costs little.
 *
 * @param frame the frame's number in its clip, from 1
 * @param patches each patch's mean luma, row by row
 */
public record Thumbnail(int frame, int side, byte[] patches) {
  private static final int MAX_SIDE = 48;

  /** A smaller patch would hold more of the encoder's noise than of the picture. */
  private static final int MIN_PATCH = 4;

  /**
   * Patches that vary by less than this, in squared grey levels, show nothing that could be
   * matched.
   */
  private static final double FLAT_VARIANCE = 9;

  public static Thumbnail of(int frame, Luma luma) {
    int width = luma.size().width();
    int height = luma.size().height();
    int side = Math.max(1, Math.min(MAX_SIDE, Math.min(width, height) / MIN_PATCH));
    int across = patchLength(width, side);
    int down = patchLength(height, side);
    byte[] patches = new byte[side * side];
    float[] samples = new float[across];
    for (int row = 0; row < side; row++) {
      int top = patchStart(row, height, side);
      for (int column = 0; column < side; column++) {
        int left = patchStart(column, width, side);
        float sum = 0;
        for (int y = top; y < top + down; y++) {
          luma.read(y * width + left, across, samples, 0);
          for (float sample : samples) {
            sum += sample;
          }
        }
        patches[row * side + column] = (byte) Math.min(255, (int) (sum / (across * down) + 0.5f));
      }
    }
    return new Thumbnail(frame, side, patches);
  }

  private static int patchLength(int pixels, int side) {
    return Math.min(pixels / side, Math.max(MIN_PATCH, pixels / side / 4));
  }

  private static int patchStart(int cell, int pixels, int side) {
    return ((2 * cell + 1) * pixels / side - patchLength(pixels, side) + 1) / 2;
  }

  int at(int index) {
    return patches[index] & 0xff;
  }

  /** Turns the picture clockwise by a quarter. */
  Thumbnail turned() {
    return rearranged(i -> (side - 1 - i % side) * side + i / side);
  }

  /** Exchanges left and right. */
  Thumbnail mirrored() {
    return rearranged(i -> i / side * side + side - 1 - i % side);
  }

  private Thumbnail rearranged(IntUnaryOperator source) {
    byte[] moved = new byte[patches.length];
    for (int i = 0; i < moved.length; i++) {
      moved[i] = patches[source.applyAsInt(i)];
    }
    return new Thumbnail(frame, side, moved);
  }

  /**
   * The variance of the patches' differences from another picture's, which ignores a change of
   * brightness.
   */
  double distance(Thumbnail other) {
    long sum = 0;
    long squares = 0;
    for (int i = 0; i < patches.length; i++) {
      long difference = (long) at(i) - other.at(i);
      sum += difference;
      squares += difference * difference;
    }
    return (squares - (double) sum * (double) sum / patches.length) / patches.length;
  }

  private double variance() {
    return distance(new Thumbnail(frame, side, new byte[patches.length]));
  }

  /**
   * Pearson's r with a reference's frame. It is NaN if that is flat, and otherwise 0 if this one
   * is.
   */
  double correlation(Thumbnail reference) {
    double own = variance();
    double other = reference.variance();
    if (other < FLAT_VARIANCE) {
      return Double.NaN;
    }
    return own == 0 ? 0 : (own + other - distance(reference)) / 2 / Math.sqrt(own * other);
  }
}
