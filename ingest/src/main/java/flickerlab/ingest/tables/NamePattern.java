package flickerlab.ingest.tables;

import flickerlab.data.files.DataException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;

/**
 * Takes named parts from the name of a clip or a file. A pattern is either a template such as
 * {@code {source}_{condition}}, in which {@code *} stands for any text, or a regular expression
 * with named groups. It must match the whole name, with or without its folders and extension.
 */
public final class NamePattern {
  private static final Pattern TOKEN = Pattern.compile("(?s)\\{([a-z]+)}|.");
  private static final Pattern GROUP = Pattern.compile("\\(\\?<([a-z]+)>");

  private final String option;
  private final List<String> parts;

  /**
   * A template is ambiguous where its shortest and its longest matches split a name differently.
   */
  private final Pattern shortest;

  private final Pattern longest;

  /**
   * The pattern that was given with {@code flag} must have at least one of the parts that are
   * {@code wanted}.
   */
  public NamePattern(String flag, String text, List<String> wanted) {
    option = Names.option(flag, text);
    boolean isExpression = text.contains("(?<");
    try {
      shortest = Pattern.compile(isExpression ? text : expression(text, "?"));
      longest = isExpression ? shortest : Pattern.compile(expression(text, ""));
    } catch (PatternSyntaxException e) {
      throw refusal("is not valid: " + e.getDescription());
    }
    parts = GROUP.matcher(shortest.pattern()).results().map(group -> group.group(1)).toList();
    if (wanted.stream().noneMatch(parts::contains)) {
      throw refusal(
          "needs {"
              + String.join("} or {", wanted)
              + "} in it, as in {"
              + wanted.get(0)
              + "}_{"
              + wanted.get(1)
              + "}");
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

  public List<String> parts() {
    return parts;
  }

  /** The parts of a name; empty if it does not match. */
  public Optional<Map<String, String>> split(String clip) {
    for (String name : List.of(Names.stem(clip), clip)) {
      Optional<Map<String, String>> found = partsBy(shortest, name);
      if (found.isPresent()) {
        if (!found.equals(partsBy(longest, name))) {
          throw refusal(
              "can split '"
                  + name
                  + "' in more than one way; write out more of the name, or give a regular"
                  + " expression such as (?<source>.+)_(?<condition>[^_]+), which splits at the"
                  + " last underscore");
        }
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<Map<String, String>> partsBy(Pattern pattern, String name) {
    Matcher matcher = pattern.matcher(name);

    return matcher.matches() && parts.stream().allMatch(part -> matcher.group(part) != null)
        ? Optional.of(parts.stream().collect(Collectors.toMap(part -> part, matcher::group)))
        : Optional.empty();
  }

  public DataException refusal(String problem) {
    return new DataException(option, problem);
  }
}
