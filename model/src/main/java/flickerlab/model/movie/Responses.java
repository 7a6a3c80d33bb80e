package flickerlab.model.movie;

import java.util.List;

/**
 * Filters a tile's {@link RingPlanes} down the columns and along the rows, to the power |R|² of
 * each filter. Past the frame's edge, the edge is taken to repeat. Planes of powers are indexed by
 * direction.
 */
final class Responses {
  private static final Convolutions KERNELS = Convolutions.FASTEST;

  private final RingPlanes rings;
  private final Complex columns;
  private final Complex oppositeColumns;
  private final Complex[] members;

  Responses(RingPlanes rings) {
    this.rings = rings;
    columns = new Complex(FourTaps.COUNT * rings.pitch);
    oppositeColumns = new Complex(FourTaps.COUNT * rings.pitch);
    members = new Complex[] {new Complex(rings.length), new Complex(rings.length)};
  }

  /**
   * Computes a batch's powers along one row of pixels, and writes them from {@code at} on. On the
   * lattice, {@code parity} chooses between the even and the odd columns; otherwise it is 0.
   */
  void alongRow(int scale, GaborBank.Batch batch, int row, int parity, float[][] power, int at) {
    Complex ring = rings.values[scale][batch.ring()];
    // The first ring has no temporal frequency, so its plane is real, and its groups have no
    // opposites.

    if (batch.ring() == 0 && batch.groups().size() > 1) {
      KERNELS.convolveRealFourWays(
          ring.real(), rings.rowStart(row), rings.pitch, batch.rowTaps(), columns, rings.length);
    } else {
      KERNELS.convolveFourWays(
          ring,
          rings.rowStart(row),
          rings.pitch,
          batch.rowTaps(),
          columns,
          batch.opposites().isEmpty() ? null : oppositeColumns,
          rings.length);
    }
    for (int index = 0; index < batch.size(); index++) {
      finish(scale, batch, index, row, parity, power, at);
    }
  }

  /**
   * Follows {@link #alongRow} on the lattice, for those of the batch's filters that need the odd
   * columns too.
   */
  void betweenColumns(int scale, GaborBank.Batch batch, int row, float[][] power, int at) {
    for (int index = 0; index < batch.size(); index++) {
      if (batch.group(index).get(0).between() == Between.COLUMNS) {
        finish(scale, batch, index, row, 1, power, at);
      }
    }
  }

  private void finish(
      int scale, GaborBank.Batch batch, int index, int row, int parity, float[][] power, int at) {
    List<GaborBank.Filter> group = batch.group(index);
    Complex from = index < batch.groups().size() ? columns : oppositeColumns;
    int centre = index % batch.groups().size() * rings.pitch + rings.column(parity);
    Steps steps = rings.steps.from(parity);
    Taps taps = group.get(0).column().value();
    if (group.size() == 1) {
      KERNELS.convolve(from, centre, steps, taps, members[0], 0, rings.outputs);
    } else {
      KERNELS.convolveMirrored(from, centre, steps, taps, members[0], members[1], 0, rings.outputs);
    }
    float[] offsets = rings.means[scale].along(row, parity);
    for (int member = 0; member < group.size(); member++) {
      KERNELS.power(
          members[member], offsets, power[group.get(member).direction()], at, 0, rings.outputs);
    }
  }
}
