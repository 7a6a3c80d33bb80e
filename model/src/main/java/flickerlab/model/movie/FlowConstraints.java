package flickerlab.model.movie;

import static flickerlab.model.movie.GaborBank.REACH;
import static flickerlab.model.movie.GaborBank.SCALES;

import flickerlab.model.movie.GaborBank.Filter;
import flickerlab.video.Box;
import flickerlab.video.Luma;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Sums the constraints that the reference's responses put on the flow. It works at every pixel
 * whatever the grid, since flow from the lattice alone would move a frame's score by up to 9%. Only
 * responses above a floor count, so it filters only the blocks of pixels in which the grid's powers
 * come near that. A set of blocks is a bit for each, lowest first.
 */
final class FlowConstraints {
  private static final Convolutions KERNELS = Convolutions.FASTEST;
  private static final int BLOCK = KERNELS.block();
  private static final Steps ALONG_ROW = Steps.of(1);

  /**
   * The temporal term needs the flow 3 pixels past the tile, and the flow needs constraints 2 past
   * that.
   */
  private static final int MARGIN = 5;

  /** One filter's work on one row. */
  private static final class Line {
    private final FlowKernels.Gradients gradients;
    private final float[] power;
    private float[] offsets;
    private long strong;

    Line(int width) {
      gradients =
          new FlowKernels.Gradients(
              new Complex(width), new Complex(width), new Complex(width), new Complex(width));
      power = new float[width];
      offsets = power;
    }
  }

  final float[][] sums;

  private final GaborBank bank;
  private final Tiling tiling;
  private final Grid grid;
  private final RingPlanes rings;

  /** The blocks that may be strong, by scale, direction and row. */
  private final long[][][] marked;

  private final Complex columns;
  private final Complex rowSlopeColumns;
  private final Complex timeSlopeColumns;

  /** Rows are filtered in pairs, so these are for each member of a group and each row of a pair. */
  private final Line[][] lines = new Line[2][2];

  private float floor;

  FlowConstraints(GaborBank bank, Tiling tiling, Grid grid) {
    this.bank = bank;
    this.tiling = tiling;
    this.grid = grid;
    sums = tiling.planes(FlowKernels.SUMS);
    rings = new RingPlanes(bank, tiling, Sampling.EVERY_PIXEL, true);
    marked = new long[SCALES][bank.directions.size()][tiling.height()];
    columns = new Complex(2 * rings.pitch);
    rowSlopeColumns = new Complex(2 * rings.pitch);
    timeSlopeColumns = new Complex(2 * rings.pitch);
    for (Line[] pair : lines) {
      Arrays.setAll(pair, line -> new Line(tiling.width()));
    }
  }

  /**
   * Starts on a tile, in which a response counts if its power is above {@code floorPower}.
   *
   * @param power the reference's powers on the grid, by scale and direction
   */
  void load(List<Luma> reference, Box tile, float[][][] power, float floorPower) {
    floor = floorPower;
    for (int scale = 0; scale < SCALES; scale++) {
      for (int direction = 0; direction < power[scale].length; direction++) {
        grid.markBlocks(power[scale][direction], floor, marked[scale][direction]);
      }
    }
    rings.load(
        reference, tile, (scale, row) -> Stream.of(marked[scale]).anyMatch(rows -> rows[row] != 0));
  }

  /** Sets {@link #sums} for one scale. */
  void sum(int scale) {
    Stream.of(sums).forEach(sum -> Arrays.fill(sum, 0));

    int spare = tiling.halo() - MARGIN;
    for (int row = spare; row < tiling.height() - spare; row += 2) {
      for (List<Filter> group : bank.scales.get(scale).groups()) {
        long near = 0;
        for (Filter filter : group) {
          near |=
              marked[scale][filter.direction()][row] | marked[scale][filter.direction()][row + 1];
        }
        if (near != 0) {
          addTwoRows(scale, group, row, near);
        }
      }
    }
  }

  private void addTwoRows(int scale, List<Filter> group, int row, long near) {
    Filter first = group.get(0);
    Complex ring = rings.values[scale][first.ring()];
    downColumns(ring, first.row().value(), row, near, columns);
    long strong = 0;
    for (int member = 0; member < group.size(); member++) {
      for (int line = 0; line < 2; line++) {
        respond(scale, group.get(member), row + line, line * rings.pitch, lines[member][line]);
        strong |= lines[member][line].strong;
      }
    }
    downColumns(ring, first.row().slope(), row, strong, rowSlopeColumns);
    downColumns(
        rings.slopes[scale][first.ring()], first.row().value(), row, strong, timeSlopeColumns);
    for (int member = 0; member < group.size(); member++) {
      for (int line = 0; line < 2; line++) {
        constrain(group.get(member), row + line, line * rings.pitch, lines[member][line]);
      }
    }
  }

  /** Filters two rows down those columns that the blocks' kernels will reach along the rows. */
  private void downColumns(Complex from, Taps taps, int row, long blocks, Complex to) {
    int done = 0;
    for (long rest = blocks; rest != 0; rest = Runs.withoutFirst(rest)) {
      int first = Math.max(done, REACH + BLOCK * Runs.start(rest) - taps.radius());
      int count = Tiling.roundUp(REACH + BLOCK * Runs.end(rest) + taps.radius() - first, BLOCK / 2);
      KERNELS.convolveTwoRows(
          from, rings.rowStart(row) + first, rings.pitch, taps, to, first, count);
      done = first + count;
    }
  }

  /** Finds the responses in a row's marked blocks, and which of those blocks are in fact strong. */
  private void respond(int scale, Filter filter, int row, int lineStart, Line line) {
    line.strong = 0;
    long blocks = rings.fits(scale, row) ? marked[scale][filter.direction()][row] : 0;
    for (long rest = blocks; rest != 0; rest = Runs.withoutFirst(rest)) {
      int first = BLOCK * Runs.start(rest);
      int end = BLOCK * Runs.end(rest);
      Complex response = line.gradients.response();
      KERNELS.convolve(
          columns,
          lineStart + REACH + first,
          ALONG_ROW,
          filter.column().value(),
          response,
          first,
          end - first);
      line.offsets = rings.means[scale].along(row, 0);
      KERNELS.power(response, line.offsets, line.power, 0, first, end);
      rings.clearSides(scale, line.power, 0);
      line.strong |=
          FlowKernels.FASTEST.blocksAbove(floor, line.power, first, BLOCK, (end - first) / BLOCK)
              << (first / BLOCK);
    }
  }

  private void constrain(Filter filter, int row, int lineStart, Line line) {
    GaborBank.Axis axis = filter.column();
    FlowKernels.Gradients to = line.gradients;
    for (long rest = line.strong; rest != 0; rest = Runs.withoutFirst(rest)) {
      int first = BLOCK * Runs.start(rest);
      int count = BLOCK * Runs.end(rest) - first;
      int centre = lineStart + REACH + first;
      KERNELS.convolve(columns, centre, ALONG_ROW, axis.slope(), to.byColumn(), first, count);
      KERNELS.convolve(rowSlopeColumns, centre, ALONG_ROW, axis.value(), to.byRow(), first, count);
      KERNELS.convolve(
          timeSlopeColumns, centre, ALONG_ROW, axis.value(), to.byTime(), first, count);
      FlowKernels.FASTEST.constrain(
          to,
          filter,
          line.offsets,
          line.power,
          floor,
          sums,
          row * tiling.width(),
          first,
          first + count);
    }
  }
}
