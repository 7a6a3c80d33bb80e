package flickerlab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The outcome of one command, run in this process. */
public record Cli(int status, String out, String err) {
  static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }

  /** Runs a command that must succeed. */
  public static Cli ok(Object... arguments) {
    Cli result = run(arguments);
    assertThat(result.status).as(result.err).isZero();
    return result;
  }

  static JsonNode json(Object... arguments) throws IOException {
    String out = ok(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray()).out;
    assertThat(out).doesNotContain("NaN", "Infinity");
    return new ObjectMapper().readTree(out);
  }

  /** Runs a command that must be refused as bad input, and returns its message. */
  static String refused(Object... arguments) {
    Cli result = run(arguments);
    assertThat(result.status).as(result.err).isEqualTo(2);
    return result.err;
  }

  /** One key's number from each object of an array. */
  static double[] numbers(JsonNode objects, String key) {
    return objects
        .valueStream()
        .mapToDouble(object -> object.get(key).asDouble(Double.NaN))
        .toArray();
  }

  static Map<String, JsonNode> byName(JsonNode objects) {
    Map<String, JsonNode> named = new LinkedHashMap<>();
    objects.forEach(object -> named.put(object.get("name").asText(), object));
    return named;
  }
}
