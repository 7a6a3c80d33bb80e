package flickerlab.video;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Gives a reader's luma in the form that is compared: cut to one field if asked, and scaled to a
 * size.
 */
public final class ScaledLuma implements AutoCloseable {
  private final VideoReader reader;
  private final Size size;
  private final OptionalInt field;
  private @Nullable LumaScaler scaler;

  /** {@code field} is 0 for the top field, 1 for the bottom one, and empty for whole frames. */
  public ScaledLuma(VideoReader reader, Size size, OptionalInt field) {
    this.reader = reader;
    this.size = size;
    this.field = field;
  }

  public Luma current() {
    Luma luma = field.isPresent() ? reader.luma().field(field.getAsInt()) : reader.luma();
    if (luma.size().equals(size)) {
      return luma;
    }
    if (scaler == null || !scaler.takes(luma)) {
      close();
      scaler = new LumaScaler(luma, size);
    }
    return scaler.scale(luma);
  }

  /** Leaves the reader open. */
  @Override
  public void close() {
    if (scaler != null) {
      scaler.close();
    }
  }
}
