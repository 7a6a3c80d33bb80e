package flickerlab.protocols;

import static java.util.Objects.requireNonNull;

import flickerlab.messages.Message;
import flickerlab.messages.Part;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** One table of a protocol file, laid over its defaults. Every refusal names the line. */
final class Settings {
  private final String origin;
  private final @Nullable TomlTable given;
  private final TomlTable defaults;

  private final List<TomlTable> unused;

  /**
   * Wraps a table, and refuses any key that {@code defaults} lacks. {@code unused} holds other
   * methods' defaults, whose keys can be read but not given.
   */
  Settings(String origin, @Nullable TomlTable given, TomlTable defaults, List<TomlTable> unused) {
    this.unused = unused;
    this.origin = origin;
    this.given = given;
    this.defaults = defaults;
    if (given != null) {
      given.keySet().stream()
          .filter(key -> !defaults.keySet().contains(key))
          .findFirst()
          .ifPresent(
              key -> {
                throw refusal(key, "is not a known key; the nearest is '" + nearestKey(key) + "'");
              });
    }
  }

  /**
   * Finds the known key that is spelt most like {@code key}. It also looks inside subtables, for a
   * key that was written above its table's heading.
   */
  private String nearestKey(String key) {
    LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
    String wanted = key.toLowerCase(Locale.ROOT);
    return defaults.dottedKeySet(true).stream()
        .sorted()
        .min(
            Comparator.comparing(
                known -> distance.apply(wanted, known.substring(known.lastIndexOf('.') + 1))))
        .orElseThrow();
  }

  Set<String> keys() {
    return defaults.keySet();
  }

  Settings table(String key) {
    TomlTable table = as(key, value(key), TomlTable.class, "a table, written [" + key + "]");
    return new Settings(
        origin,
        defaults.contains(key) ? table : null,
        defaults.getTableOrEmpty(key),
        unused.stream().map(other -> other.getTableOrEmpty(key)).toList());
  }

  /** A list of tables, which may be empty. Each must give every key. */
  List<Settings> tables(String key) {
    TomlTable model = requireNonNull(defaults.getArray(key)).getTable(0);
    List<Settings> tables = new ArrayList<>();
    for (Object item : listOrNone(key)) {
      TomlTable table = as(key, item, TomlTable.class, "a list of { ... } entries");
      tables.add(new Settings(origin, table, model, List.of()));
      if (!table.keySet().containsAll(model.keySet())) {
        throw refusal(
            key, "needs " + String.join(" and ", new TreeSet<>(model.keySet())) + " in each entry");
      }
    }
    return tables;
  }

  String text(String key) {
    return as(key, value(key), String.class, "text in quotes");
  }

  List<String> texts(String key) {
    return list(key).stream()
        .map(item -> as(key, item, String.class, "a list of texts in quotes"))
        .toList();
  }

  String choice(String key, String... choices) {
    if (!List.of(choices).contains(text(key))) {
      throw refusal(key, "must be \"" + String.join("\" or \"", choices) + "\"");
    }
    return text(key);
  }

  boolean flag(String key) {
    return as(key, value(key), Boolean.class, "true or false, without quotes");
  }

  long wholeNumber(String key) {
    return as(key, value(key), Long.class, "a whole number");
  }

  int wholeNumber(String key, int least, int most) {
    return (int) inRange(key, wholeNumber(key), least, most);
  }

  double number(String key, double least, double most) {
    return inRange(key, value(key), least, most);
  }

  /** A number in a range, or empty where one word stands in its place. */
  OptionalDouble numberOr(String word, String key, double least, double most) {
    if (value(key) instanceof String text) {
      if (!text.equals(word)) {
        throw refusal(key, "must be a number without quotes, or \"" + word + "\"");
      }
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(number(key, least, most));
  }

  List<Double> numbers(String key, double least, double most) {
    return list(key).stream().map(item -> inRange(key, item, least, most)).toList();
  }

  ProtocolException refusal(String key, String problem) {
    TomlPosition position = given == null ? null : given.inputPositionOf(List.of(key));
    return new ProtocolException(
        Message.of(
            Part.setting(key, origin + (position == null ? "" : ", line " + position.line())),
            " " + problem));
  }

  private double inRange(String key, Object value, double least, double most) {
    double number = as(key, value, Number.class, "a number, without quotes").doubleValue();
    if (!(number >= least && number <= most)) {
      throw refusal(key, "must be from " + plain(least) + " to " + plain(most) + ", not " + value);
    }
    return number;
  }

  private List<Object> listOrNone(String key) {
    return as(key, value(key), TomlArray.class, "a list in [ ]").toList();
  }

  private List<Object> list(String key) {
    List<Object> items = listOrNone(key);
    if (items.isEmpty()) {
      throw refusal(key, "must not be empty");
    }
    return items;
  }

  private Object value(String key) {
    return Stream.concat(
            Stream.concat(Stream.ofNullable(given), Stream.of(defaults)), unused.stream())
        .flatMap(table -> Stream.ofNullable(table.get(List.of(key))))
        .findFirst()
        .orElseThrow();
  }

  private <T> T as(String key, Object value, Class<T> type, String expected) {
    if (!type.isInstance(value)) {
      throw refusal(key, "must be " + expected);
    }
    return type.cast(value);
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
