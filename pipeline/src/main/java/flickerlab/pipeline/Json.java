package flickerlab.pipeline;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import flickerlab.data.Study;
import flickerlab.data.files.Scratch;
import flickerlab.data.files.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Writes a step's result as JSON, with keys in snake case. */
public final class Json {
  public static final ObjectMapper MAPPER =
      new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

  private Json() {}

  public static String write(Object result) {
    try {
      return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(result) + "\n";
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Reads a result back. Unknown keys are passed over, and a missing one is refused, so a type that
   * reads the files of earlier releases must name only the keys that they wrote.
   */
  public static <T> T read(Path file, Class<T> type) {
    return parse(TextFile.read(file), type)
        .orElseThrow(
            () ->
                new Refusal(
                    file,
                    "is not a file that 'flickerlab fit' wrote; give a study's"
                        + " results/model.json"));
  }

  /** Reads a result back, or returns empty if its file is missing or damaged. */
  public static <T> Optional<T> readIfWhole(Path file, Class<T> type) {
    try {
      return parse(Files.readString(file), type);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static <T> Optional<T> parse(String text, Class<T> type) {
    try {
      return Optional.ofNullable(
          MAPPER
              .readerFor(type)
              .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
              .with(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
              .with(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
              .readValue(text));
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  /** Results hold null where a value is undefined, and never NaN. */
  public static @Nullable Double orNull(double value) {
    return Double.isFinite(value) ? value : null;
  }

  public static @Nullable Double orNull(OptionalDouble value) {
    return orNull(value.orElse(Double.NaN));
  }

  /** Keeps a copy of a result in the study's results folder. */
  public static <T> T keep(Study study, String name, T result) {
    try (Scratch scratch = new Scratch(study.folder())) {
      scratch.write("results/" + name, write(result));
      scratch.publish("results/" + name);
    }
    return result;
  }

  /**
   * Writes null for NaN, where a released result has a plain double that has since come to be
   * undefined at times.
   */
  public static final class NullForNaN extends JsonSerializer<Double> {
    @Override
    public void serialize(Double value, JsonGenerator json, SerializerProvider provider)
        throws IOException {
      provider.defaultSerializeValue(orNull(value), json);
    }
  }
}
