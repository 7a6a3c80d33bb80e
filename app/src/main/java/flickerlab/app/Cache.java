package flickerlab.app;

import flickerlab.data.Checksum;
import flickerlab.data.Scratch;
import flickerlab.data.Study;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * Slow derived results, kept under a hash of everything that they depend on. Deleting them is safe.
 */
final class Cache {
  /** Raised whenever a cached computation would give another result. */
  private static final int REVISION = 1;

  private final Study study;

  Cache(Study study) {
    this.study = study;
  }

  <T> T get(String kind, Class<T> type, List<?> inputs, Supplier<T> compute) {
    String name =
        "cache/"
            + kind
            + "-"
            + Checksum.ofText(REVISION + Product.version() + Json.write(inputs)).substring(0, 32)
            + ".json";
    Path file = study.folder().resolve(name);
    try {
      T cached = Files.exists(file) ? Json.MAPPER.readValue(file.toFile(), type) : null;
      if (cached != null) {
        return cached;
      }
    } catch (IOException damaged) {
      // It is computed again below.
    }
    T value = compute.get();
    try (Scratch scratch = new Scratch(study.folder())) {
      Json.MAPPER.writeValue(scratch.file(name).toFile(), value);
      scratch.publish(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return value;
  }
}
