package flickerlab.model.movie;

import static flickerlab.model.signal.Lanes.LANES;
import static flickerlab.model.signal.Lanes.all;
import static flickerlab.model.signal.Lanes.index;
import static flickerlab.model.signal.Lanes.load;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import org.jspecify.annotations.Nullable;

/** {@link FlowKernels} on the Vector API. */
final class VectorFlowKernels implements FlowKernels {

  @Override
  public float max(float[] values, int at, int count) {
    FloatVector max = load(values, at);
    for (int i = LANES; i < count; i += LANES) {
      FloatVector next = load(values, at + i);
      max = max.blend(next, max.lt(next));
    }
    return max.reduceLanes(VectorOperators.MAX);
  }

  @Override
  public long blocksAbove(float floor, float[] values, int at, int length, int blocks) {
    FloatVector floors = all(floor);
    long above = 0;
    for (int block = 0, i = at; block < blocks; block++) {
      for (int end = i + length; i < end; i = index(i + LANES)) {
        above |= floors.lt(load(values, i)).anyTrue() ? 1L << block : 0;
      }
    }
    return above;
  }

  /**
   * Works in several short passes, since the JIT compiler fails to keep the vectors and the arrays
   * of one long loop in registers.
   */
  @Override
  public void constrain(
      Gradients row,
      GaborBank.Filter filter,
      float[] offset,
      float[] power,
      float floor,
      float[][] sums,
      int at,
      int first,
      int end) {
    float[] real = row.response().real();
    float[] imaginary = row.response().imaginary();
    float[] down = row.byRow().real();
    float[] across = row.byColumn().real();
    float[] time = row.byTime().real();
    float[] distance = row.byRow().imaginary();
    invert(real, imaginary, offset, power, first, end);
    phase(down, distance, real, imaginary, filter.row().frequency(), null, first, end);
    phase(
        across,
        row.byColumn().imaginary(),
        real,
        imaginary,
        filter.column().frequency(),
        distance,
        first,
        end);
    phase(
        time,
        row.byTime().imaginary(),
        real,
        imaginary,
        filter.time().frequency(),
        distance,
        first,
        end);
    float[] weight = real;
    select(distance, filter.tolerance(), power, floor, weight, first, end);
    normalise(down, across, time, weight, first, end);
    addProducts(down, down, across, sums[0], sums[1], at, first, end);
    addProducts(across, across, time, sums[2], sums[4], at, first, end);
    addProducts(time, down, time, sums[3], sums[5], at, first, end);
    count(weight, sums[6], at, first, end);
  }

  /** Takes the offset off each response, and divides it by its power. */
  private static void invert(
      float[] real, float[] imaginary, float[] offset, float[] power, int first, int end) {
    for (int i = first; i < end; i = index(i + LANES)) {
      FloatVector scale = all(1).div(load(power, i).add(1e-12f));
      load(real, i).sub(load(offset, i)).mul(scale).intoArray(real, i);
      load(imaginary, i).mul(scale).intoArray(imaginary, i);
    }
  }

  /**
   * Overwrites a slope's real part with the phase gradient. This axis's share of the squared
   * distance from the centre frequency is added to {@code distance}, or without one replaces the
   * slope's imaginary part.
   */
  private static void phase(
      float[] slopeReals,
      float[] slopeImaginaries,
      float[] inverseReals,
      float[] inverseImaginaries,
      float centre,
      float @Nullable [] distance,
      int first,
      int end) {
    for (int i = first; i < end; i = index(i + LANES)) {
      FloatVector real = load(inverseReals, i);
      FloatVector imaginary = load(inverseImaginaries, i);
      FloatVector slopeReal = load(slopeReals, i);
      FloatVector slopeImaginary = load(slopeImaginaries, i);
      FloatVector phase = slopeReal.fma(real, slopeImaginary.mul(imaginary));
      FloatVector growth = slopeImaginary.mul(real).sub(slopeReal.mul(imaginary));
      FloatVector off = phase.sub(centre);
      FloatVector share = off.fma(off, growth.mul(growth));
      phase.intoArray(slopeReals, i);
      if (distance == null) {
        share.intoArray(slopeImaginaries, i);
      } else {
        share.add(load(distance, i)).intoArray(distance, i);
      }
    }
  }

  /**
   * Sets the weight to 1 where the response is strong and near its centre frequency, and otherwise
   * to 0.
   */
  private static void select(
      float[] distance,
      float tolerance,
      float[] power,
      float floor,
      float[] weight,
      int first,
      int end) {
    FloatVector zero = all(0);
    for (int i = first; i < end; i = index(i + LANES)) {
      FloatVector near =
          zero.blend(all(1), load(distance, i).compare(VectorOperators.LT, tolerance));
      zero.blend(near, load(power, i).compare(VectorOperators.GT, floor)).intoArray(weight, i);
    }
  }

  /**
   * Turns the phase gradient into the constraint's n and c. They and the weight become 0 where it
   * does not count.
   */
  private static void normalise(
      float[] downs, float[] acrosses, float[] times, float[] weights, int first, int end) {
    for (int i = first; i < end; i = index(i + LANES)) {
      FloatVector down = load(downs, i);
      FloatVector across = load(acrosses, i);
      FloatVector scale =
          load(weights, i).div(down.fma(down, across.mul(across)).add(1e-20f).sqrt());
      FloatVector speed = load(times, i).mul(scale).neg();
      FloatVector weight =
          all(0).blend(all(1), speed.abs().compare(VectorOperators.GT, MIN_NORMAL_SPEED));
      scale = scale.mul(weight);
      down.mul(scale).intoArray(downs, i);
      across.mul(scale).intoArray(acrosses, i);
      speed.mul(weight).intoArray(times, i);
      weight.intoArray(weights, i);
    }
  }

  /** Adds {@code a × b} to the first sum, and {@code a × c} to the second. */
  private static void addProducts(
      float[] a,
      float[] b,
      float[] c,
      float[] firstSum,
      float[] secondSum,
      int at,
      int first,
      int end) {
    for (int i = first; i < end; i = index(i + LANES)) {
      FloatVector factor = load(a, i);
      factor.fma(load(b, i), load(firstSum, at + i)).intoArray(firstSum, at + i);
      factor.fma(load(c, i), load(secondSum, at + i)).intoArray(secondSum, at + i);
    }
  }

  private static void count(float[] weight, float[] sum, int at, int first, int end) {
    for (int i = first; i < end; i = index(i + LANES)) {
      load(sum, at + i).add(load(weight, i)).intoArray(sum, at + i);
    }
  }
}
