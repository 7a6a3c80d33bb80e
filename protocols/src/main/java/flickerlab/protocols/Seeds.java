package flickerlab.protocols;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Random;
import java.util.UUID;

/** Derives independent, repeatable random streams from a study's seed. */
public final class Seeds {
  private Seeds() {}

  /**
   * A stream that depends only on the seed and the labels. {@link Random}'s algorithm is fixed by
   * its specification.
   */
  public static Random stream(long seed, String... labels) {
    byte[] key = (seed + "\0" + String.join("\0", labels)).getBytes(UTF_8);
    return new Random(UUID.nameUUIDFromBytes(key).getLeastSignificantBits());
  }
}
