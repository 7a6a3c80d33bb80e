package flickerlab.pipeline.measure;

import flickerlab.data.Study;
import flickerlab.data.files.Checksum;
import flickerlab.data.files.Scratch;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.Version;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Slow derived results, kept under a hash of everything that they depend on. Deleting them is safe.
 */
public final class Cache {
  /**
   * This is part of every key. Raise it whenever a change to the code would alter a cached result.
   */
  private static final int REVISION = 3;

  private final Study study;

  public Cache(Study study) {
    this.study = study;
  }

  public <T> T get(String kind, Class<T> type, List<?> inputs, Supplier<T> compute) {
    return find(kind, type, inputs).orElseGet(() -> put(kind, inputs, compute.get()));
  }

  /** Looks up an entry. A damaged one counts as missing. */
  <T> Optional<T> find(String kind, Class<T> type, List<?> inputs) {
    Path file = study.folder().resolve(name(kind, inputs));
    try {
      return Optional.ofNullable(
          Files.exists(file) ? Json.MAPPER.readValue(file.toFile(), type) : null);
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  <T> T put(String kind, List<?> inputs, T value) {
    String name = name(kind, inputs);
    try (Scratch scratch = new Scratch(study.folder())) {
      Json.MAPPER.writeValue(scratch.file(name).toFile(), value);
      scratch.publish(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return value;
  }

  /** Deletes every entry of one kind. */
  public void forget(String kind) {
    File[] entries =
        study
            .folder()
            .resolve("cache")
            .toFile()
            .listFiles((folder, name) -> name.startsWith(kind + "-"));
    Stream.ofNullable(entries).flatMap(Stream::of).map(File::toPath).forEach(Scratch::delete);
  }

  private static String name(String kind, List<?> inputs) {
    return "cache/"
        + kind
        + "-"
        + Checksum.ofText(REVISION + Version.current() + Json.write(inputs)).substring(0, 32)
        + ".json";
  }
}
