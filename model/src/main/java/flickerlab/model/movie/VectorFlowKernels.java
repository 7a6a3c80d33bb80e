package flickerlab.model.movie;

import static flickerlab.model.signal.Lanes.LANES;
import static flickerlab.model.signal.Lanes.all;
import static flickerlab.model.signal.Lanes.index;
import static flickerlab.model.signal.Lanes.load;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;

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

  @Override
  public void invert(
      Complex response,
      float[] offset,
      float[] power,
      float floor,
      float tolerance,
      float[] slack,
      int first,
      int end) {
    float[] real = response.real();
    float[] imaginary = response.imaginary();
    for (int i = first; i < end; i = index(i + LANES)) {
      FloatVector strength = load(power, i);
      FloatVector scale = all(1).div(strength.add(1e-12f));
      load(real, i).sub(load(offset, i)).mul(scale).intoArray(real, i);
      load(imaginary, i).mul(scale).intoArray(imaginary, i);
      all(0).blend(all(tolerance), strength.compare(VectorOperators.GT, floor)).intoArray(slack, i);
    }
  }

  @Override
  public void differentiate(
      Complex slope, Complex inverse, float centre, float[] slack, int first, int end) {
    float[] slopeReals = slope.real();
    float[] slopeImaginaries = slope.imaginary();
    float[] reals = inverse.real();
    float[] imaginaries = inverse.imaginary();
    for (int i = first; i < end; i = index(i + LANES)) {
      FloatVector real = load(reals, i);
      FloatVector imaginary = load(imaginaries, i);
      FloatVector slopeReal = load(slopeReals, i);
      FloatVector slopeImaginary = load(slopeImaginaries, i);
      FloatVector phase = slopeReal.fma(real, slopeImaginary.mul(imaginary));
      FloatVector growth = slopeImaginary.mul(real).sub(slopeReal.mul(imaginary));
      FloatVector off = phase.sub(centre);
      phase.intoArray(slopeReals, i);
      load(slack, i).sub(off.fma(off, growth.mul(growth))).intoArray(slack, i);
    }
  }

  /**
   * Works in several short passes, since the JIT compiler fails to keep the arrays of one long loop
   * in registers.
   */
  @Override
  public void constrain(
      float[] down,
      float[] across,
      float[] time,
      float[] slack,
      float[][] sums,
      int at,
      int first,
      int end) {
    normalise(down, across, time, slack, first, end);
    addProducts(down, down, across, sums[0], sums[1], at, first, end);
    addProducts(across, across, time, sums[2], sums[4], at, first, end);
    addProducts(time, down, time, sums[3], sums[5], at, first, end);
    count(slack, sums[6], at, first, end);
  }

  /**
   * Turns the phase gradient into the constraint's n and c, and the slack into 1. All become 0
   * where it does not count.
   */
  private static void normalise(
      float[] downs, float[] acrosses, float[] times, float[] slack, int first, int end) {
    for (int i = first; i < end; i = index(i + LANES)) {
      FloatVector down = load(downs, i);
      FloatVector across = load(acrosses, i);
      FloatVector scale = all(1).div(down.fma(down, across.mul(across)).add(1e-20f).sqrt());
      scale = all(0).blend(scale, load(slack, i).compare(VectorOperators.GT, 0f));
      FloatVector speed = load(times, i).mul(scale).neg();
      FloatVector weight =
          all(0).blend(all(1), speed.abs().compare(VectorOperators.GT, MIN_NORMAL_SPEED));
      scale = scale.mul(weight);
      down.mul(scale).intoArray(downs, i);
      across.mul(scale).intoArray(acrosses, i);
      speed.mul(weight).intoArray(times, i);
      weight.intoArray(slack, i);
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
