package flickerlab.ingest.formats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flickerlab.data.files.DataException;
import flickerlab.ingest.formats.PythonTokens.Kind;
import flickerlab.ingest.formats.PythonTokens.Token;
import flickerlab.ingest.tables.Cells;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads a Python file that only assigns data to names, and runs none of it. Anything that would
 * have to be run, such as a loop, is refused, since it might change the data.
 */
final class PythonData {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final int MAX_DEPTH = 50;
  private static final int MAX_STRING = 10_000;

  /** These calls only give their argument a type. */
  private static final Pattern WRAPPER =
      Pattern.compile("float|int|list|tuple|(np|numpy)\\.(array|(float|int)\\d*)");

  /** These calls only put a path together. */
  private static final Pattern PATH_JOINER =
      Pattern.compile("os\\.path\\.join|\\w+Config\\.\\w+_path");

  private final Path file;
  private final PythonTokens tokens;
  private final ObjectNode variables = NODES.objectNode();

  private PythonData(Path file, String text) {
    this.file = file;
    tokens = new PythonTokens(file, text);
  }

  /** Returns an object with a member for each name that is assigned. */
  static JsonNode parse(Path file, String text) {
    PythonData parser = new PythonData(file, text);
    while (parser.tokens.peek().kind() != Kind.END) {
      parser.statement();
    }
    return parser.variables;
  }

  private void statement() {
    Token first = tokens.take();
    if (first.kind() == Kind.NAME && first.text().matches("import|from")) {
      while (tokens.peek().line() == first.line() && tokens.peek().kind() != Kind.END) {
        tokens.take();
      }
    } else if (first.kind() == Kind.NAME && tokens.skip("=")) {
      variables.set(first.text(), expression(0));
    } else if (first.kind() != Kind.STRING) {
      throw notData(first);
    }
  }

  private JsonNode expression(int depth) {
    JsonNode value = term(depth);
    while (tokens.peek().is("+")) {
      Token plus = tokens.take();
      value = joined(List.of(value, term(depth)), "", plus);
    }
    return value;
  }

  private JsonNode term(int depth) {
    Token token = tokens.take();
    if (depth > MAX_DEPTH) {
      throw notData(token);
    }
    if (token.is("-") && tokens.peek().kind() == Kind.NUMBER) {
      return NODES.textNode("-" + tokens.take().text());
    }
    return switch (token.kind()) {
      case NUMBER -> NODES.textNode(token.text());
      case STRING -> string(token);
      case NAME -> tokens.skip("(") ? call(token, items(")", depth)) : named(token);
      case MARK, END -> collection(token, depth);
    };
  }

  /** Python joins strings that stand side by side. */
  private JsonNode string(Token first) {
    StringBuilder text = new StringBuilder(first.text());
    while (tokens.peek().kind() == Kind.STRING && tokens.peek().line() <= first.line() + 1) {
      text.append(tokens.take().text());
    }
    return NODES.textNode(text.toString());
  }

  private JsonNode named(Token name) {
    if (variables.has(name.text())) {
      return variables.get(name.text());
    }
    if (name.text().matches("None|((np|numpy|math)\\.)?(nan|NaN|NAN)")) {
      return NODES.nullNode();
    }
    if (name.text().matches("True|False")) {
      return NODES.booleanNode(name.text().equals("True"));
    }
    throw notData(name);
  }

  private JsonNode call(Token function, List<JsonNode> arguments) {
    if (WRAPPER.matcher(function.text()).matches() && arguments.size() == 1) {
      return arguments.get(0);
    }
    if (PATH_JOINER.matcher(function.text()).matches()) {
      return joined(arguments, "/", function);
    }
    throw notData(function);
  }

  private JsonNode joined(List<JsonNode> parts, String separator, Token where) {
    // Numbers are held as their text, and a sum of them must not pass for a longer number.
    if (!parts.stream().allMatch(part -> part.isTextual() && part.asText().length() < MAX_STRING)
        || parts.stream().allMatch(part -> Cells.isNumber(part.asText()))) {
      throw notData(where);
    }
    return NODES.textNode(
        parts.stream().map(JsonNode::asText).collect(Collectors.joining(separator)));
  }

  private JsonNode collection(Token opening, int depth) {
    if (opening.is("[")) {
      return NODES.arrayNode().addAll(items("]", depth));
    }
    if (opening.is("(")) {
      List<JsonNode> items = items(")", depth);
      return items.size() == 1 && items.get(0).isTextual() && !Cells.isNumber(items.get(0).asText())
          ? items.get(0)
          : NODES.arrayNode().addAll(items);
    }
    if (!opening.is("{")) {
      throw notData(opening);
    }
    ObjectNode map = NODES.objectNode();
    while (!tokens.skip("}")) {
      JsonNode key = expression(depth + 1);
      require(":");
      map.set(key.isArray() ? key.toString() : key.asText(), expression(depth + 1));
      requireCommaBefore("}");
    }
    return map;
  }

  private List<JsonNode> items(String closing, int depth) {
    List<JsonNode> items = new ArrayList<>();
    while (!tokens.skip(closing)) {
      items.add(expression(depth + 1));
      requireCommaBefore(closing);
    }
    return items;
  }

  private void requireCommaBefore(String closing) {
    if (!tokens.peek().is(closing)) {
      require(",");
    }
  }

  private void require(String mark) {
    if (!tokens.skip(mark)) {
      throw notData(tokens.peek());
    }
  }

  private DataException notData(Token token) {
    return new DataException(
        file,
        token.line(),
        (token.kind() == Kind.END
                ? "the file ends too soon"
                : "'" + token.text() + "' is not plain data")
            + ", and a Python file is never run; save the dataset as JSON");
  }
}
