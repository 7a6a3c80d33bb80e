package flickerlab.protocols;

import flickerlab.messages.Message;
import flickerlab.messages.Part;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.tomlj.TomlPosition;

/**
 * The text of a protocol, in which values can be changed. Every comment stays, and so does all else
 * that is not changed.
 */
public record ProtocolEdit(String text) {
  /** Sets a key such as {@code session.chosen} to some text. */
  public ProtocolEdit withText(String key, String value) {
    return with(key, quoted(value));
  }

  /** Sets a key to a list of texts. */
  public ProtocolEdit withTexts(String key, List<String> values) {
    return with(
        key, values.stream().map(ProtocolEdit::quoted).collect(Collectors.joining(", ", "[", "]")));
  }

  private static String quoted(String value) {
    return "\""
        + value.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\R", "\\\\n")
        + "\"";
  }

  /** Sets a key to a number as a person typed it, with a point or a comma. */
  public ProtocolEdit withNumber(String key, String typed) {
    return with(key, number(key, typed));
  }

  /**
   * Sets the pixels' pitch from the width of the screen's picture, in centimetres as a person typed
   * it.
   */
  public ProtocolEdit withScreenWidth(String typed, int pixels) {
    double centimetres = Double.parseDouble(number("pixel_pitch_mm", typed));
    if (centimetres < 5 || centimetres > 500) {
      throw new ProtocolException(
          Message.of(Part.setting("pixel_pitch_mm", ""), " must be from 5 to 500, not " + typed));
    }
    return withNumber(
        "display.pixel_pitch_mm",
        String.format(Locale.ROOT, "%.4f", Protocol.Display.pitchMillimetres(centimetres, pixels)));
  }

  /** Sets the conditions, each a poor QP and a frequency as a person typed them. */
  public ProtocolEdit withConditions(List<Map.Entry<String, String>> qpAndHertz) {
    return with(
        "stimuli.conditions",
        qpAndHertz.stream()
            .map(
                entry ->
                    "  { qp = "
                        + number("qp", entry.getKey())
                        + ", hz = "
                        + number("hz", entry.getValue())
                        + " },"
                        + lineEnd())
            .collect(Collectors.joining("", "[" + lineEnd(), "]")));
  }

  private static String number(String key, String typed) {
    String plain = typed.strip().replace(',', '.');
    if (!plain.matches("\\d{1,9}(\\.\\d{1,9})?")) {
      throw new ProtocolException(
          Message.of(
              Part.setting(key.substring(key.lastIndexOf('.') + 1), ""),
              typed.isBlank() ? " is needed" : " must be a number, not \"" + typed + "\""));
    }
    return new BigDecimal(plain).stripTrailingZeros().toPlainString();
  }

  private String lineEnd() {
    return text.contains("\r\n") ? "\r\n" : "\n";
  }

  private ProtocolEdit with(String key, String value) {
    TomlPosition position = Toml.parse(text).inputPositionOf(key);

    Stream<String> candidates =
        position == null ? insertions(key, value) : replaced(position, value).stream();
    return new ProtocolEdit(
        candidates
            .filter(
                candidate ->
                    !Toml.parse(candidate).hasErrors() && Toml.parse(candidate).contains(key))
            .findFirst()
            .orElseThrow(
                () ->
                    new ProtocolException(
                        "'"
                            + key
                            + "' cannot be set in the way that this protocol is laid out; edit its"
                            + " file")));
  }

  /**
   * A new key goes under its table's heading, or under a new one, or else at the top by its full
   * name.
   */
  private Stream<String> insertions(String key, String value) {
    String[] parts = key.split("\\.", 2);
    String line = parts[1] + " = " + value + lineEnd();
    Matcher heading =
        Pattern.compile("(?m)^[ \\t]*\\[[ \\t]*" + parts[0] + "[ \\t]*].*\\R").matcher(text);
    return Stream.of(
        heading.find()
            ? text.substring(0, heading.end()) + line + text.substring(heading.end())
            : text + lineEnd() + "[" + parts[0] + "]" + lineEnd() + line,
        parts[0] + "." + line + text);
  }

  private Optional<String> replaced(TomlPosition key, String value) {
    int lineStart = 0;
    for (int line = 1; line < key.line(); line++) {
      lineStart = text.indexOf('\n', lineStart) + 1;
    }
    // A list that is written as tables has no one value to replace.
    if (text.startsWith("[", lineStart)) {
      return Optional.empty();
    }
    int start = text.indexOf('=', text.offsetByCodePoints(lineStart, key.column() - 1)) + 1;
    int end = endOfValue(start);
    String old = text.substring(start, end);
    if (Toml.parse("v =" + old).toJson().equals(Toml.parse("v = " + value).toJson())) {
      return Optional.of(text);
    }
    return Optional.of(
        text.substring(0, lineStart)
            + commentsInList(old)
            + text.substring(lineStart, start)
            + " "
            + value
            + text.substring(end));
  }

  /**
   * The value is the shortest text that is valid TOML and is followed by something that can end
   * one.
   */
  private int endOfValue(int start) {
    return IntStream.rangeClosed(start + 1, text.length())
        .filter(end -> end == text.length() || " \t\r\n#,}".indexOf(text.charAt(end)) >= 0)
        .filter(end -> !Toml.parse("v =" + text.substring(start, end)).hasErrors())
        .findFirst()
        .orElseThrow();
  }

  /** The comments among a list's numbers, as lines to stand above its key. */
  private String commentsInList(String value) {
    return !value.strip().startsWith("[")
        ? ""
        : Pattern.compile("#.*")
            .matcher(value)
            .results()
            .map(comment -> comment.group() + lineEnd())
            .collect(Collectors.joining());
  }
}
