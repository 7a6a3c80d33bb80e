package flickerlab.model.movie;

import flickerlab.video.Size;

/** Where the filters' responses are computed. */
enum Sampling {
  /** The halo is twice the window's radius, which also covers the flow's neighbourhood. */
  EVERY_PIXEL(1, 6, new Size(724, 76)),

  /**
   * Every second row and column of the frame, from the first. The halo covers the {@link Lattice}'s
   * window and its interpolation.
   */
  LATTICE(2, 11, new Size(490, 172));

  /** The number of pixels from one response to the next. */
  final int step;

  /** The number of extra pixels on each side with which a tile is computed. */
  final int halo;

  /** Larger tiles would not stay in cache. */
  final int widestTile;

  final int tallestTile;

  Sampling(int step, int halo, Size largestTile) {
    this.step = step;
    this.halo = halo;
    widestTile = largestTile.width();
    tallestTile = largestTile.height();
  }
}
