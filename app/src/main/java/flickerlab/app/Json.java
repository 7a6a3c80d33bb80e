package flickerlab.app;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import flickerlab.data.Scratch;
import flickerlab.data.Study;
import flickerlab.data.TextFile;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Writes a step's result as JSON, with keys in snake case. */
public final class Json {
  static final ObjectMapper MAPPER =
      new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

  private Json() {}

  public static String write(Object result) {
    try {
      return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(result) + "\n";
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Reads a result back. Keys that a later version adds are passed over. */
  static <T> T read(Path file, Class<T> type) {
    try {
      T value =
          MAPPER
              .readerFor(type)
              .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
              .with(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
              .with(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
              .readValue(TextFile.read(file));
      if (value != null) {
        return value;
      }
    } catch (JsonProcessingException e) {
      // Refused below.
    }
    throw new InputException(
        file, "is not a file that 'flickerlab fit' wrote; give a study's results/model.json");
  }

  /** Results hold null where a value is undefined, and never NaN. */
  static @Nullable Double orNull(double value) {
    return Double.isFinite(value) ? value : null;
  }

  static @Nullable Double orNull(OptionalDouble value) {
    return orNull(value.orElse(Double.NaN));
  }

  /** Keeps a copy of a result in the study's results folder. */
  static <T> T keep(Study study, String name, T result) {
    try (Scratch scratch = new Scratch(study.folder())) {
      scratch.write("results/" + name, write(result));
      scratch.publish("results/" + name);
    }
    return result;
  }
}
