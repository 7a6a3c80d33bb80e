package flickerlab.model.movie;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
/** {@link GaborKernels} on the Vector API. */
final class VectorGaborKernels implements GaborKernels {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED.length() > BLOCK / 2 ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  private static FloatVector load(float[] values, int at) { return FloatVector.fromArray(SPECIES, values, at); }

  @Override
  public void convolve(Complex from, int centre, int step, Taps taps, Complex to, int toIndex, int count) {
    for (int i = 0; i < count; i += LANES) {
      convolveVector(from.real(), from.imaginary(), centre + i, step, taps.real(), taps.imaginary(), to, toIndex + i);
    }
  }

  /** Samples at ±k are added and subtracted first, which halves the multiplications. */
  private static void convolveVector(float[] real, float[] imaginary, int centre, int step, float[] cosines, float[] sines, Complex to, int toIndex) {
    FloatVector evenReal = load(real, centre).mul(cosines[0]);
    FloatVector evenImaginary = load(imaginary, centre).mul(cosines[0]);
    FloatVector oddReal = FloatVector.zero(SPECIES);
    FloatVector oddImaginary = oddReal;
    for (int k = 1, offset = step; k < cosines.length; k++, offset += step) {
      FloatVector cos = FloatVector.broadcast(SPECIES, cosines[k]);
      FloatVector sin = FloatVector.broadcast(SPECIES, sines[k]);
      FloatVector before = load(real, centre - offset);
      FloatVector after = load(real, centre + offset);
      evenReal = before.add(after).fma(cos, evenReal);
      oddReal = before.sub(after).fma(sin, oddReal);
      before = load(imaginary, centre - offset);
      after = load(imaginary, centre + offset);
      evenImaginary = before.add(after).fma(cos, evenImaginary);
      oddImaginary = before.sub(after).fma(sin, oddImaginary);
    }
    evenReal.sub(oddImaginary).intoArray(to.real(), toIndex);
    evenImaginary.add(oddReal).intoArray(to.imaginary(), toIndex);
  }

  @Override
  public void power(Complex response, float[] offset, float[] power, int at, int count) {
    for (int i = 0; i < count; i += LANES) {
      FloatVector real = load(response.real(), i).sub(load(offset, at + i));
      FloatVector imaginary = load(response.imaginary(), i);
      real.intoArray(response.real(), i);
      real.fma(real, imaginary.mul(imaginary)).intoArray(power, at + i);
    }
  }

  @Override
  public float max(float[] values, int at, int count) {
    FloatVector max = load(values, at);
    for (int i = LANES; i < count; i += LANES) {
      max = max.max(load(values, at + i));
    }
    return max.reduceLanes(VectorOperators.MAX);
  }

  /** In short passes, since the JIT compiler gives up on keeping a long one's vectors in registers. */
  @Override
  public void constrain(Gradients row, GaborBank.Filter filter, float[] power, float floor, float[][] sums, int at, int first, int end) {
    invert(row.response(), power, at, first, end);
    phase(row.byRow(), row.response(), filter.row().frequency(), first, end);
    phase(row.byColumn(), row.response(), filter.column().frequency(), first, end);
    phase(row.byTime(), row.response(), filter.time().frequency(), first, end);
    float[] down = row.byRow().real();
    float[] across = row.byColumn().real();
    float[] time = row.byTime().real();
    float[] weight = row.response().real();
    float[] length = row.response().imaginary();
    weigh(row, length, first, end);
    select(row, filter.tolerance(), power, floor, at, first, end);
    addProducts(down, down, weight, 1, sums[0], at, first, end);
    addProducts(down, across, weight, 1, sums[1], at, first, end);
    addProducts(across, across, weight, 1, sums[2], at, first, end);
    addProducts(down, time, weight, -1, sums[3], at, first, end);
    addProducts(across, time, weight, -1, sums[4], at, first, end);
    addProducts(time, time, weight, 1, sums[5], at, first, end);
    count(weight, sums[6], at, first, end);
  }

  /** Divides each response by its power. */
  private static void invert(Complex response, float[] power, int at, int first, int end) {
    for (int i = first; i < end; i += LANES) {
      FloatVector scale = FloatVector.broadcast(SPECIES, 1f).div(load(power, at + i).add(1e-12f));
      load(response.real(), i).mul(scale).intoArray(response.real(), i);
      load(response.imaginary(), i).mul(scale).intoArray(response.imaginary(), i);
    }
  }

  /** Replaces a slope with the phase gradient (real part) and its squared distance from the centre. */
  private static void phase(Complex slope, Complex inverse, float centre, int first, int end) {
    for (int i = first; i < end; i += LANES) {
      FloatVector real = load(inverse.real(), i);
      FloatVector imaginary = load(inverse.imaginary(), i);
      FloatVector slopeReal = load(slope.real(), i);
      FloatVector slopeImaginary = load(slope.imaginary(), i);
      FloatVector phase = slopeReal.fma(real, slopeImaginary.mul(imaginary));
      FloatVector growth = slopeImaginary.mul(real).sub(slopeReal.mul(imaginary));
      FloatVector off = phase.sub(centre);
      phase.intoArray(slope.real(), i);
      off.fma(off, growth.mul(growth)).intoArray(slope.imaginary(), i);
    }
  }

  /** Sets the squared spatial frequency, and gathers the three distances in the row's. */
  private static void weigh(Gradients row, float[] length, int first, int end) {
    for (int i = first; i < end; i += LANES) {
      FloatVector down = load(row.byRow().real(), i);
      FloatVector across = load(row.byColumn().real(), i);
      down.fma(down, across.mul(across)).intoArray(length, i);
      load(row.byRow().imaginary(), i).add(load(row.byColumn().imaginary(), i)).add(load(row.byTime().imaginary(), i)).intoArray(row.byRow().imaginary(), i);
    }
  }

  /** Sets the weight: one over the squared spatial frequency for a reliable response, else zero. */
  private static void select(Gradients row, float tolerance, float[] power, float floor, int at, int first, int end) {
    FloatVector zero = FloatVector.zero(SPECIES);
    for (int i = first; i < end; i += LANES) {
      FloatVector weight = FloatVector.broadcast(SPECIES, 1f).div(load(row.response().imaginary(), i).add(1e-20f));
      FloatVector time = load(row.byTime().real(), i);
      weight = zero.blend(weight, time.mul(time).mul(weight).compare(VectorOperators.GT, MIN_NORMAL_SPEED * MIN_NORMAL_SPEED));
      weight = zero.blend(weight, load(row.byRow().imaginary(), i).compare(VectorOperators.LT, tolerance));
      zero.blend(weight, load(power, at + i).compare(VectorOperators.GT, floor)).intoArray(row.response().real(), i);
    }
  }

  private static void addProducts(float[] a, float[] b, float[] weight, float sign, float[] sum, int at, int first, int end) {
    for (int i = first; i < end; i += LANES) {
      load(a, i).mul(load(weight, i)).mul(sign).fma(load(b, i), load(sum, at + i)).intoArray(sum, at + i);
    }
  }

  private static void count(float[] weight, float[] sum, int at, int first, int end) {
    for (int i = first; i < end; i += LANES) {
      FloatVector before = load(sum, at + i);
      before.blend(before.add(1f), load(weight, i).compare(VectorOperators.GT, 0f)).intoArray(sum, at + i);
    }
  }
}
