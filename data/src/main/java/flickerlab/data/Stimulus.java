package flickerlab.data;

import flickerlab.protocols.Condition;
import org.jspecify.annotations.Nullable;

/**
 * A clip that subjects rate.
 *
 * @param condition null for the hidden reference
 * @param runFrames the length of each run of one QP; 0 for the hidden reference
 * @param pixelsSha256 the checksum of the decoded samples, which outlives any change of container
 */
public record Stimulus(
    String name,
    Source source,
    @Nullable Condition condition,
    int runFrames,
    StoredFile file,
    String pixelsSha256) {
  public boolean isReference() {
    return condition == null;
  }

  /** The name of a source's stimulus for a condition, or of its reference for null. */
  public static String name(String stem, @Nullable Condition condition) {
    return stem + "_" + (condition == null ? "reference" : condition.key());
  }
}
