package flickerlab.model.signal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** What the vector kernels share. Only they may use it, since it needs the Vector API. */
public final class Lanes {
  public static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() > 16
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;

  /** The number of floats in a vector, which is at most 16. */
  public static final int LANES = SPECIES.length();

  private Lanes() {}

  public static FloatVector load(float[] values, int at) {
    return FloatVector.fromArray(SPECIES, values, at);
  }

  /** A vector with the same value in every lane. */
  public static FloatVector all(float value) {
    return FloatVector.broadcast(SPECIES, value);
  }

  /**
   * Returns an array index unchanged, but in a form that the JIT compiler knows cannot overflow. It
   * then folds constant offsets into each load, where it would spend three instructions.
   */
  public static int index(int at) {
    return at & 0x3fffffff;
  }
}
