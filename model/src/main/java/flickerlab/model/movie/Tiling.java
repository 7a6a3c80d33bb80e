package flickerlab.model.movie;

import flickerlab.video.Box;
import flickerlab.video.Size;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts an area into tiles that fit in cache and are worked on independently. Each is computed with
 * a halo of extra pixels around it, in flat planes that all have the same shape.
 *
 * @param whole the area
 * @param across the width of a tile
 * @param down the height of a tile
 * @param width the row length of a plane, which holds a tile, its halo and padding
 * @param height the number of rows in a plane, which is even
 */
record Tiling(Box whole, Sampling sampling, int across, int down, int width, int height) {
  /** Below this size a tile is mostly halo. */
  private static final Size SMALLEST = new Size(84, 42);

  static Tiling of(Box area, Sampling sampling) {
    return sized(area, sampling, area.width(), area.height());
  }

  /** Tiles an area with tiles no larger than a region of the given size needs. */
  static Tiling forRegions(Box area, Sampling sampling, Size largest) {
    int slack = sampling.step - 1;
    return sized(
        area,
        sampling,
        Math.min(area.width(), Math.max(SMALLEST.width(), largest.width() + slack)),
        Math.min(area.height(), Math.max(SMALLEST.height(), largest.height() + slack)));
  }

  private static Tiling sized(Box area, Sampling sampling, int coveredWidth, int coveredHeight) {
    int across = roundUp(evenShare(coveredWidth, sampling.widestTile), sampling.step);
    int down = roundUp(evenShare(coveredHeight, sampling.tallestTile), sampling.step);
    return new Tiling(
        area,
        sampling,
        across,
        down,
        roundUp(across + 2 * sampling.halo, Convolutions.LONGEST_BLOCK * sampling.step),
        roundUp(down + 2 * sampling.halo, 2));
  }

  private static int evenShare(int length, int most) {
    int parts = (length + most - 1) / most;
    return (length + parts - 1) / parts;
  }

  static int roundUp(int value, int multiple) {
    return (value + multiple - 1) / multiple * multiple;
  }

  List<Box> tiles() {
    return cover(whole);
  }

  /**
   * The tiles that cover a part of the area. They start a whole number of steps from its corner, so
   * that all tilings sample the same pixels.
   */
  List<Box> cover(Box part) {
    int left = part.x() - (part.x() - whole.x()) % sampling.step;
    int top = part.y() - (part.y() - whole.y()) % sampling.step;
    List<Box> tiles = new ArrayList<>();
    for (int y = top; y < part.bottom(); y += down) {
      for (int x = left; x < part.right(); x += across) {
        tiles.add(
            new Box(x, y, Math.min(across, part.right() - x), Math.min(down, part.bottom() - y)));
      }
    }
    return tiles;
  }

  int halo() {
    return sampling.halo;
  }

  int area() {
    return width * height;
  }

  float[][] planes(int count) {
    return new float[count][area()];
  }

  /** The part of the frame that a tile's planes cover. */
  Box withHalo(Box tile) {
    return new Box(tile.x() - halo(), tile.y() - halo(), width, height);
  }
}
