package flickerlab.model.movie;

/** The grid of every pixel, which has one phase. */
final class PixelGrid implements Grid {
  private final Tiling tiling;
  private final float[] window;
  private final float[] scratch;

  PixelGrid(Tiling tiling, float[] window) {
    this.tiling = tiling;
    this.window = window;
    scratch = new float[tiling.area()];
  }

  @Override
  public int width() {
    return tiling.width();
  }

  @Override
  public int height() {
    return tiling.height();
  }

  @Override
  public int length(Between between) {
    return area();
  }

  @Override
  public void respond(Responses responses, int scale, GaborBank.Scale filters, float[][] power) {
    // Nothing needs the outermost rows.
    for (GaborBank.Batch batch : filters.batches()) {
      for (int row = 1; row < height() - 1; row++) {
        responses.alongRow(scale, batch, row, 0, power, row * width());
      }
    }
  }

  @Override
  public void blur(float[] from, Between between, float[] to) {
    blur(from, to);
  }

  void blur(float[] from, float[] to) {
    Windows.FASTEST.downColumns(from, width(), height(), window, scratch);
    Windows.FASTEST.alongRows(scratch, width(), height(), window, to);
  }

  @Override
  public int phases() {
    return 1;
  }

  @Override
  public float[][] interpolate(float[] plane, Between between) {
    return new float[][] {plane};
  }

  @Override
  public void fillBetween(float[] plane, Between between) {
    // Nothing lies between pixels.
  }

  @Override
  public void split(float[] pixels, float[][] phases) {
    System.arraycopy(pixels, 0, phases[0], 0, area());
  }

  @Override
  public void merge(float[][] phases, float[] pixels) {
    System.arraycopy(phases[0], 0, pixels, 0, area());
  }

  @Override
  public void markBlocks(float[] power, float floor, long[] rows) {
    int block = Convolutions.FASTEST.block();
    for (int row = 0; row < height(); row++) {
      rows[row] =
          FlowKernels.FASTEST.blocksAbove(floor, power, row * width(), block, width() / block);
    }
  }
}
