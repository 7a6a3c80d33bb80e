package flickerlab.ingest.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import flickerlab.data.files.DataException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Parses JSON as analysis programs write it. */
public final class JsonText {
  /** Python writes a missing number as a bare NaN. */
  private static final JsonMapper MAPPER =
      JsonMapper.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  /** A table's title may start with a bracket too, so the next character is looked at as well. */
  private static final Pattern START =
      Pattern.compile("\\s*(\\{\\s*([\"}]|$)|\\[\\s*([\\[{\\]]|$))");

  private JsonText() {}

  public static boolean isOne(String text) {
    return START.matcher(text).lookingAt();
  }

  /** Parses one value, or several that follow one another as an array. */
  public static JsonNode parse(Path file, String text) {
    try (JsonParser parser = MAPPER.createParser(text)) {
      ArrayNode values = MAPPER.createArrayNode();
      while (parser.nextToken() != null) {
        values.add(MAPPER.<JsonNode>readTree(parser));
      }
      return values.size() == 1 ? values.get(0) : values;
    } catch (IOException e) {
      throw new DataException(file, "is not valid JSON, or is cut short; write it again");
    }
  }

  /** A value as a table's cell. A list or an object stays JSON, as in jsPsych's own CSV. */
  static String cell(JsonNode value) {
    if (value.isNull() || value.isMissingNode()) {
      return "";
    }
    return value.isContainerNode() ? value.toString() : value.asText().strip();
  }
}
