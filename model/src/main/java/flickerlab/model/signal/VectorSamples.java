package flickerlab.model.signal;

import static flickerlab.model.signal.Lanes.LANES;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Samples} on the Vector API. No vector is passed to a helper, since one that the JIT
 * compiler fails to inline makes a loop twenty times as slow.
 */
final class VectorSamples implements Samples {
  /** No vector is as short as four bytes, so a processor with four lanes takes the plain loops. */
  private static final boolean IS_WIDE_ENOUGH = LANES >= 8;

  private static final VectorSpecies<Integer> INTS = Lanes.SPECIES.withLanes(int.class);
  private static final VectorSpecies<Byte> BYTES = bytes(Math.max(8, LANES));
  private static final VectorSpecies<Byte> BYTE_PAIRS = bytes(2 * LANES);

  private final Samples plain = new PlainSamples();

  private static VectorSpecies<Byte> bytes(int count) {
    return VectorSpecies.of(byte.class, VectorShape.forBitSize(Math.max(64, Byte.SIZE * count)));
  }

  @Override
  public void widen(byte[] from, int first, int count, float[] to, int toIndex) {
    int done = 0;
    for (; IS_WIDE_ENOUGH && done <= count - LANES; done += LANES) {
      IntVector samples =
          (IntVector)
              ByteVector.fromArray(BYTES, from, first + done)
                  .convertShape(VectorOperators.B2I, INTS, 0);
      ((FloatVector) samples.and(0xff).convert(VectorOperators.I2F, 0))
          .intoArray(to, toIndex + done);
    }
    plain.widen(from, first + done, count - done, to, toIndex + done);
  }

  @Override
  public void widenApart(byte[] from, int first, int pairs, float[] to, int even, int odd) {
    int done = 0;
    for (; IS_WIDE_ENOUGH && done <= pairs - LANES; done += LANES) {
      IntVector both =
          (IntVector)
              ByteVector.fromArray(BYTE_PAIRS, from, first + 2 * done)
                  .reinterpretAsShorts()
                  .convertShape(VectorOperators.S2I, INTS, 0);
      IntVector seconds = both.lanewise(VectorOperators.LSHR, Byte.SIZE);
      ((FloatVector) both.and(0xff).convert(VectorOperators.I2F, 0)).intoArray(to, even + done);
      ((FloatVector) seconds.and(0xff).convert(VectorOperators.I2F, 0)).intoArray(to, odd + done);
    }
    plain.widenApart(from, first + 2 * done, pairs - done, to, even + done, odd + done);
  }
}
