package flickerlab.model.movie;

import flickerlab.video.Box;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts an area into tiles that are worked on alone and fit in cache. Each is computed with a halo,
 * in flat planes that all have the same shape.
 *
 * @param width of a tile with its halo, which is each plane's row length
 */
record Tiling(List<Box> tiles, int width, int height) {
  /** The window's radius twice over, which also covers the flow's neighbourhood. */
  static final int HALO = 6;

  private static final int MAX_WIDTH = 384 - 2 * HALO;
  private static final int MAX_HEIGHT = 90;

  static Tiling of(Box area) {
    int across = evenShare(area.width(), MAX_WIDTH);
    int down = evenShare(area.height(), MAX_HEIGHT);
    List<Box> tiles = new ArrayList<>();
    for (int y = area.y(); y < area.bottom(); y += down) {
      for (int x = area.x(); x < area.right(); x += across) {
        tiles.add(new Box(x, y, across, down).intersection(area).orElseThrow());
      }
    }
    int blocks = (across + 2 * HALO + GaborKernels.BLOCK - 1) / GaborKernels.BLOCK;
    // All rows but the outermost two are filtered in groups.
    int groups = (down + 2 * HALO - 2 + GaborKernels.ROWS - 1) / GaborKernels.ROWS;
    return new Tiling(tiles, blocks * GaborKernels.BLOCK, groups * GaborKernels.ROWS + 2);
  }

  private static int evenShare(int length, int most) {
    int parts = (length + most - 1) / most;
    return (length + parts - 1) / parts;
  }

  int area() {
    return width * height;
  }

  float[][] planes(int count) {
    return new float[count][area()];
  }

  /** The part of the frame that a tile's planes cover. */
  Box withHalo(Box tile) {
    return new Box(tile.x() - HALO, tile.y() - HALO, width, height);
  }

  /**
   * Takes the mean in a 7×7 window. Values within three pixels of the plane's edge mean nothing.
   */
  void blur(float[] from, float[] window, float[] scratch, float[] to) {
    GaborKernels.FASTEST.smooth(from, width, window, scratch, 3 * width, area() - 6 * width);
    GaborKernels.FASTEST.smooth(scratch, 1, window, to, 3 * width, area() - 6 * width);
  }
}
