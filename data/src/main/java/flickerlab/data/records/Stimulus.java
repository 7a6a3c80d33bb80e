package flickerlab.data.records;

import static java.util.Objects.requireNonNullElse;

import flickerlab.data.files.StoredFile;
import flickerlab.protocols.Condition;
import flickerlab.protocols.Protocol;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A clip that subjects rate: a flicker clip, one of the lab's own, or a hidden reference.
 *
 * @param condition null unless it is a flicker clip
 * @param label null unless it is the lab's own
 * @param runFrames the length of each run of one QP; 0 without a condition
 * @param pixelsSha256 the checksum of the decoded samples, which outlives any change of container
 */
public record Stimulus(
    String name,
    Source source,
    @Nullable Condition condition,
    @Nullable String label,
    int runFrames,
    StoredFile file,
    String pixelsSha256) {
  public boolean isReference() {
    return condition == null && label == null;
  }

  /**
   * Whether it was made for a condition that a protocol no longer has, so new subjects do not see
   * it.
   */
  public boolean isRetiredUnder(Protocol protocol) {
    return condition != null
        && protocol.conditions().stream().noneMatch(each -> each.key().equals(condition.key()));
  }

  /** What sets it apart from its source's other stimuli, in words. */
  public String treatment() {
    return condition == null ? requireNonNullElse(label, "reference") : condition.label();
  }

  /** Finds the reference of this clip's source, which must be among the stimuli. */
  public Stimulus referenceAmong(Collection<Stimulus> stimuli) {
    return stimuli.stream()
        .filter(other -> other.isReference() && other.source.equals(source))
        .findFirst()
        .orElseThrow();
  }

  /** The name of a source's stimulus for a condition, or of its reference for null. */
  public static String name(String stem, @Nullable Condition condition) {
    return stem + "_" + (condition == null ? "reference" : condition.key());
  }
}
