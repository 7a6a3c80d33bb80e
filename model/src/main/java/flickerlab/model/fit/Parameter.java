package flickerlab.model.fit;

import org.jspecify.annotations.Nullable;

/**
 * One parameter of a fitted model.
 *
 * @param reason why it was not fitted; null if it was
 */
public record Parameter(double value, @Nullable String reason) {

  public boolean isFitted() {
    return reason == null;
  }
}
