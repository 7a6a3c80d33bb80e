package flickerlab.model.motion;

import flickerlab.model.Workers;
import flickerlab.model.signal.Plane;
import flickerlab.video.Cuts;
import flickerlab.video.Luma;
import flickerlab.video.Size;
import flickerlab.video.VideoReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;

/**
 * The magnitude of a clip's optical flow, from each frame to the next, in pixels a frame. To save
 * memory, only the mean of each 8×8 cell is kept, in one byte.
 *
 * @param frames each frame's cells, row by row; a byte b stands for the speed {@code 100 (b /
 *     255)²}
 */
public record FlowSpeeds(int width, int height, List<byte[]> frames) {
  private static final int CELL = 8;
  private static final double FASTEST = 100;

  /**
   * Reads the clip to its end. The last frame and any frame before a cut have no flow of their own,
   * so they repeat the speeds of the frame before.
   */
  public static FlowSpeeds measure(VideoReader reader, int threads) {
    Size size = reader.format().size();
    Cuts cuts = new Cuts();
    List<Future<byte[]>> tasks = new ArrayList<>();
    List<byte[]> frames = new ArrayList<>();
    try (Workers workers = new Workers(threads)) {
      for (Luma previous = null; reader.next(); ) {
        Luma from = previous;
        Luma to = reader.luma();
        cuts.add(to);
        if (from != null) {
          tasks.add(workers.submit(() -> cells(Plane.of(from), Plane.of(to))));
        }
        previous = to;
      }
      byte[] last = new byte[cells(size.width()) * cells(size.height())];
      for (byte[] measured : workers.awaitAll(tasks)) {
        last = cuts.startsShot(frames.size() + 1) ? last : measured;
        frames.add(last);
      }
      frames.add(last);
    }
    return new FlowSpeeds(size.width(), size.height(), frames);
  }

  private static int cells(int pixels) {
    return (pixels + CELL - 1) / CELL;
  }

  /**
   * Measures and codes each cell's speed. Estimated flow spreads from an object into flat
   * surroundings, so a cell that matches the next frame as well without its flow counts as still.
   */
  private static byte[] cells(Plane from, Plane to) {
    float[] flow = OpticalFlow.dense(from, to);
    int width = from.width();
    double[] sums = new double[cells(width) * cells(from.height())];
    double[] gains = new double[sums.length];
    int[] counts = new int[sums.length];
    for (int i = 0; i < from.values().length; i++) {
      int cell = i / width / CELL * cells(width) + i % width / CELL;
      float moved = to.between(i % width + flow[2 * i], Math.floorDiv(i, width) + flow[2 * i + 1]);
      gains[cell] +=
          Math.abs(to.values()[i] - from.values()[i]) - Math.abs(moved - from.values()[i]);
      sums[cell] += Math.sqrt(flow[2 * i] * flow[2 * i] + flow[2 * i + 1] * flow[2 * i + 1]);
      counts[cell]++;
    }
    byte[] coded = new byte[sums.length];
    for (int cell = 0; cell < coded.length; cell++) {
      coded[cell] =
          gains[cell] > 0
              ? (byte) Math.round(255 * Math.sqrt(Math.min(1, sums[cell] / counts[cell] / FASTEST)))
              : 0;
    }
    return coded;
  }

  /**
   * The speed at a point of a frame. It is NaN if the point lies outside the picture or is itself
   * NaN.
   */
  public double at(int frameIndex, double x, double y) {
    if (!(x >= 0 && x < width && y >= 0 && y < height)) {
      return Double.NaN;
    }
    return FASTEST
        * Math.pow(
            (frames.get(frameIndex)[(int) y / CELL * cells(width) + (int) x / CELL] & 0xff) / 255.0,
            2);
  }
}
