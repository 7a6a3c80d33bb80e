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

  private static final int BY_COLUMN = 0;
  private static final int BY_TIME = 1;
  private static final int BY_ROW = 2;

  /** One filter's work on one row of a pair. */
  private static final class Line {
    private final Complex response;
    private final Complex[] slopes;
    private final float[] power;
    private final float[] slack;

    /** The blocks that may still hold a reliable response. */
    private long open;

    Line(int width) {
      response = new Complex(width);
      slopes = new Complex[] {new Complex(width), new Complex(width), new Complex(width)};
      power = new float[width];
      slack = new float[width];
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
    // One ring's rows stay in cache for all of its filters.
    for (int ring = 0; ring < rings.values[scale].length; ring++) {
      List<List<Filter>> groups = bank.scales.get(scale).groupsOf(ring);
      for (int row = spare; row < tiling.height() - spare; row += 2) {
        for (List<Filter> group : groups) {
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
  }

  /**
   * Most strong responses are unreliable, so after each axis the blocks that hold only such are
   * dropped.
   */
  private void addTwoRows(int scale, List<Filter> group, int row, long near) {
    Filter first = group.get(0);
    Complex ring = rings.values[scale][first.ring()];
    downColumns(ring, first.row().value(), row, near);
    for (int member = 0; member < group.size(); member++) {
      for (int line = 0; line < 2; line++) {
        respond(scale, group.get(member), row + line, line * rings.pitch, lines[member][line]);
      }
    }
    long open = differentiate(group, BY_COLUMN);
    downColumns(rings.slopes[scale][first.ring()], first.row().value(), row, open);
    open = differentiate(group, BY_TIME);
    downColumns(ring, first.row().slope(), row, open);
    differentiate(group, BY_ROW);
    for (int member = 0; member < group.size(); member++) {
      for (int line = 0; line < 2; line++) {
        constrain(row + line, lines[member][line]);
      }
    }
  }

  /** Filters two rows down those columns that the blocks' kernels will reach along the rows. */
  private void downColumns(Complex from, Taps taps, int row, long blocks) {
    int done = 0;
    for (long rest = blocks; rest != 0; rest = Runs.withoutFirst(rest)) {
      int first = Math.max(done, REACH + BLOCK * Runs.start(rest) - taps.radius());
      int count = Tiling.roundUp(REACH + BLOCK * Runs.end(rest) + taps.radius() - first, BLOCK / 2);
      KERNELS.convolveTwoRows(
          from, rings.rowStart(row) + first, rings.pitch, taps, columns, first, count);
      done = first + count;
    }
  }

  /**
   * Finds the responses in a row's marked blocks, and opens those blocks that are in fact strong.
   */
  private void respond(int scale, Filter filter, int row, int lineStart, Line line) {
    line.open = 0;
    long blocks = rings.fits(scale, row) ? marked[scale][filter.direction()][row] : 0;
    for (long rest = blocks; rest != 0; rest = Runs.withoutFirst(rest)) {
      int first = BLOCK * Runs.start(rest);
      int end = BLOCK * Runs.end(rest);
      float[] offsets = rings.means[scale].along(row, 0);
      KERNELS.convolve(
          columns,
          lineStart + REACH + first,
          ALONG_ROW,
          filter.column().value(),
          line.response,
          first,
          end - first);
      KERNELS.power(line.response, offsets, line.power, 0, first, end);
      rings.clearSides(scale, line.power, 0);
      FlowKernels.FASTEST.invert(
          line.response, offsets, line.power, floor, filter.tolerance(), line.slack, first, end);
      line.open |= withSlack(line, first, end);
    }
  }

  private static long withSlack(Line line, int first, int end) {
    return FlowKernels.FASTEST.blocksAbove(0, line.slack, first, BLOCK, (end - first) / BLOCK)
        << (first / BLOCK);
  }

  /**
   * Finishes one derivative from {@link #columns}, and returns the blocks that are still open in
   * any of the group's lines.
   */
  private long differentiate(List<Filter> group, int axis) {
    long anyOpen = 0;
    for (int member = 0; member < group.size(); member++) {
      Filter filter = group.get(member);
      Taps taps = axis == BY_COLUMN ? filter.column().slope() : filter.column().value();
      float centre =
          (axis == BY_COLUMN ? filter.column() : axis == BY_TIME ? filter.time() : filter.row())
              .frequency();
      for (int which = 0; which < 2; which++) {
        Line line = lines[member][which];
        long stillOpen = 0;
        for (long rest = line.open; rest != 0; rest = Runs.withoutFirst(rest)) {
          int first = BLOCK * Runs.start(rest);
          int end = BLOCK * Runs.end(rest);
          KERNELS.convolve(
              columns,
              which * rings.pitch + REACH + first,
              ALONG_ROW,
              taps,
              line.slopes[axis],
              first,
              end - first);
          FlowKernels.FASTEST.differentiate(
              line.slopes[axis], line.response, centre, line.slack, first, end);
          stillOpen |= withSlack(line, first, end);
        }
        line.open = stillOpen;
        anyOpen |= stillOpen;
      }
    }
    return anyOpen;
  }

  private void constrain(int row, Line line) {
    for (long rest = line.open; rest != 0; rest = Runs.withoutFirst(rest)) {
      FlowKernels.FASTEST.constrain(
          line.slopes[BY_ROW].real(),
          line.slopes[BY_COLUMN].real(),
          line.slopes[BY_TIME].real(),
          line.slack,
          sums,
          row * tiling.width(),
          BLOCK * Runs.start(rest),
          BLOCK * Runs.end(rest));
    }
  }
}
