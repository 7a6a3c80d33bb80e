package flickerlab.data.tables;

import flickerlab.data.files.DataException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Takes the source, the condition or both from a clip's name. A pattern is either a template such
 * as {@code {source}_{condition}}, in which {@code *} stands for any text, or a regular expression
 * with groups of those names. It must match the whole name, with or without its folders and
 * extension.
 */
public final class NamePattern {
  static final String SOURCE = "source";
  static final String CONDITION = "condition";

  private static final Pattern TOKEN = Pattern.compile("(?s)\\{(source|condition)}|.");

  private final String text;

  /**
   * A template is ambiguous where its shortest and its longest matches split a name differently.
   */
  private final Pattern shortest;

  private final Pattern longest;

  public NamePattern(String text) {
    this.text = text;
    boolean isExpression = text.contains("(?<");
    try {
      shortest = Pattern.compile(isExpression ? text : expression(text, "?"));
      longest = isExpression ? shortest : Pattern.compile(expression(text, ""));
    } catch (PatternSyntaxException e) {
      throw refusal("is not valid: " + e.getDescription());
    }
    if (!gives(SOURCE) && !gives(CONDITION)) {
      throw refusal("needs {source} or {condition} in it, as in {source}_{condition}");
    }
  }

  private static String expression(String template, String laziness) {
    return TOKEN
        .matcher(template)
        .results()
        .map(
            token -> {
              if (token.group(1) != null) {
                return "(?<" + token.group(1) + ">.+" + laziness + ")";
              }
              return token.group().equals("*") ? ".*" + laziness : Pattern.quote(token.group());
            })
        .collect(Collectors.joining());
  }

  boolean gives(String part) {
    return shortest.pattern().contains("(?<" + part + ">");
  }

  /** The parts of a name, keyed by {@link #SOURCE} and {@link #CONDITION}; empty for no match. */
  Optional<Map<String, String>> split(String clip) {
    for (String name : List.of(Names.stem(clip), clip)) {
      Optional<Map<String, String>> parts = partsBy(shortest, name);
      if (parts.isPresent()) {
        if (!parts.equals(partsBy(longest, name))) {
          throw refusal(
              "can split '"
                  + name
                  + "' in more than one way; write out more of the name, or give a regular"
                  + " expression such as (?<source>.+)_(?<condition>[^_]+), which splits at the"
                  + " last underscore");
        }
        return parts;
      }
    }
    return Optional.empty();
  }

  private Optional<Map<String, String>> partsBy(Pattern pattern, String name) {
    Matcher matcher = pattern.matcher(name);
    List<String> parts = Stream.of(SOURCE, CONDITION).filter(this::gives).toList();
    return matcher.matches() && parts.stream().allMatch(part -> matcher.group(part) != null)
        ? Optional.of(parts.stream().collect(Collectors.toMap(part -> part, matcher::group)))
        : Optional.empty();
  }

  DataException refusal(String problem) {
    return new DataException(Names.option("--pattern", text), problem);
  }
}
