package flickerlab.model.movie;

import static flickerlab.model.movie.GaborBank.REACH;

import flickerlab.model.signal.Fir;
import flickerlab.video.Box;
import flickerlab.video.Luma;
import java.util.List;

/** One clip's low-pass band on a tile, at every pixel, with its windowed mean. */
final class LowPassBand {
  final Windows.Band band;

  private final Tiling tiling;
  private final PixelGrid pixels;
  private final float[] taps;
  private final int radius;
  private final int length;
  private final PaddedRows rows;
  private final float[] stack;
  private final float[] inTime;
  private final float[] columns;

  LowPassBand(GaborBank bank, Tiling tiling, PixelGrid pixels) {
    this.tiling = tiling;
    this.pixels = pixels;
    band = new Windows.Band(new float[tiling.area()], new float[tiling.area()]);
    taps = bank.lowPass.wholeReal();
    radius = bank.lowPass.radius();
    length = tiling.width() + 2 * radius;
    rows = new PaddedRows(length);
    stack = new float[taps.length * length];
    inTime = new float[(tiling.height() + 2 * radius) * length];
    columns = new float[length];
  }

  void load(List<Luma> frames, Box tile) {
    Box read = tiling.withHalo(tile).grownBy(radius);
    for (int row = 0; row < read.height(); row++) {
      for (int t = 0; t < taps.length; t++) {
        rows.read(frames.get(REACH - radius + t), read.x(), read.y() + row, stack, t * length);
      }
      Fir.FASTEST.apply(stack, 0, length, taps, inTime, row * length, length);
    }
    for (int row = 0; row < tiling.height(); row++) {
      Fir.FASTEST.apply(inTime, row * length, length, taps, columns, 0, length);
      Fir.FASTEST.apply(columns, 0, 1, taps, band.values(), row * tiling.width(), tiling.width());
    }
    pixels.blur(band.values(), band.mean());
  }
}
