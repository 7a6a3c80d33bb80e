package flickerlab.workbench.commands;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewords what a command says for someone who sees a form, and finds the field that it is about.
 *
 * @param inputs the form's fields, by the flag or the protocol's key that each stands for
 * @param study the open study's path, or the empty text
 */
public record WindowWords(Map<String, Input> inputs, String study) {
  /** A field as the user sees it. */
  public record Input(String title, boolean isTickBox, String value) {}

  /** A message, and the key of the field that it belongs beside. */
  public record Message(String text, Optional<String> field) {}

  /** For what is said of no action in particular. */
  public static final WindowWords WITHOUT_FORM = new WindowWords(Map.of(), "");

  private static final Map<String, String> PLACES =
      Map.of(
          "add", "the Sources page",
          "mark", "“Mark the object” on the Sources page",
          "stimuli", "“Build the stimuli” on the Stimuli page",
          "run", "the Subjects page",
          "status", "the Subjects page",
          "erase", "“Erase” on the Subjects page",
          "simulate", "“Add simulated subjects” on the Results page",
          "report", "“Make the report”",
          "init", "“New study”",
          "doctor", "“Test this computer's timing” on the Study page");

  /**
   * Phrases of the commands, and the window's words for each. A test holds that each is still said.
   */
  public static final Map<String, String> PHRASES =
      Map.ofEntries(
          Map.entry("'add --scene varied'", "“Generate a scene”"),
          Map.entry("; 'simulate --power' says how many", ""),
          Map.entry(
              "concealed what it could",
              "concealed what it could; it can be used if its stimuli look right when you play"
                  + " them"),
          Map.entry("px/frame", "pixels a frame"),
          Map.entry("speed and activation", "motion"),
          Map.entry("γ needs", "Finding how people adapt to flicker (γ) needs"),
          Map.entry("The gain needs", "Finding how strongly motion acts needs"),
          Map.entry("JavaFX draws in software here", "the graphics card is not in use"),
          Map.entry("after fit_from_seconds", "late enough in the clip"),
          Map.entry("protocol's primary_rival", "protocol's primary rival"),
          Map.entry("run the command again", "try again"),
          Map.entry("the same command", "the same button"),
          Map.entry("was added with --training", "is for practice"),
          Map.entry("a session with 'flickerlab", "a session on 'flickerlab"));

  /** The folders of a path that starts a message. The file's own name is enough. */
  private static final Pattern FOLDERS =
      Pattern.compile("^(/|[A-Za-z]:\\\\)[^:]*[/\\\\](?=[^/\\\\:]+: )");

  private static final Pattern COMMAND = Pattern.compile("(run )?'flickerlab (\\w+)[^']*'");
  private static final Pattern REMEDY =
      Pattern.compile(
          "(?:give|add it with) (--[a-z-]+)(?:"
              + " ((?!and\\b|or\\b|to\\b|with\\b)[^\\s;]*[^\\s;,.]))?");
  private static final Pattern FLAG_OR_KEY = Pattern.compile("'?(--[a-z-]+)'?|'([a-z_]+)'");

  public Message of(String said) {
    if (said.contains("No space left on device")
        || said.contains("disk is full")
        || said.contains("not enough space on the disk")) {
      return new Message(
          "The disk is full. Free some space and try again; what was finished is kept.",
          Optional.empty());
    }
    String text =
        said.replaceFirst("(?s)\\n(Did you mean|See 'flickerlab).*", "")
            .replaceFirst("^.*protocol\\.toml(, line \\d+)?: (?='\\w+' )", "");
    Optional<String> byPath =
        inputs.keySet().stream()
            .filter(
                key ->
                    !value(key).isEmpty()
                        && !value(key).equals(study)
                        && said.startsWith(value(key) + ": "))
            .findFirst();
    Optional<String> byName =
        FLAG_OR_KEY
            .matcher(text)
            .results()
            .map(WindowWords::keyOf)
            .filter(inputs::containsKey)
            .findFirst();
    text =
        byPath.isPresent()
            ? withoutPath(text, value(byPath.get()), "It")
            : withoutPath(text, study, "This study");
    return new Message(
        sentence(reworded(FOLDERS.matcher(text).replaceFirst(""))), byName.or(() -> byPath));
  }

  private String value(String key) {
    return requireNonNull(inputs.get(key)).value;
  }

  private static String keyOf(MatchResult match) {
    return requireNonNullElse(match.group(1), match.group(2));
  }

  /** A message starts with a path, which is sometimes the subject of what follows. */
  private static String withoutPath(String text, String path, String subject) {
    if (path.isEmpty() || !text.startsWith(path + ": ")) {
      return text;
    }
    String rest = text.substring(path.length() + 2);
    return rest.matches("(?s)(is|has|holds|already|cannot|does|looks)\\b.*")
        ? subject + " " + rest
        : rest;
  }

  private String reworded(String message) {
    String text = withPlainValues(message);
    for (Map.Entry<String, String> phrase : PHRASES.entrySet()) {
      text = text.replace(phrase.getKey(), phrase.getValue());
    }
    text =
        COMMAND
            .matcher(text)
            .replaceAll(
                match ->
                    Matcher.quoteReplacement(
                        PLACES.containsKey(match.group(2))
                            ? (match.group(1) == null ? "" : "use ") + PLACES.get(match.group(2))
                            : match.group()));
    text = REMEDY.matcher(text).replaceAll(match -> Matcher.quoteReplacement(remedy(match)));
    return FLAG_OR_KEY
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    Optional.ofNullable(inputs.get(keyOf(match)))
                        .map(WindowWords::quoted)
                        .orElse(match.group())));
  }

  /** Rewords what is said of a value that is missing, or is no number. */
  private static String withPlainValues(String message) {
    return message
        .replace("must be a number, not \"\"", "is needed")
        .replace("is not an int", "is not a whole number")
        .replace("Invalid value for option ", "");
  }

  private String remedy(MatchResult match) {
    Input input = inputs.get(match.group(1));
    String value = match.group(2);
    if (input == null) {
      return match.group();
    }
    if (input.isTickBox) {
      return "tick " + quoted(input) + (value == null ? "" : " " + value);
    }
    return value == null ? "fill in " + quoted(input) : "set " + quoted(input) + " to " + value;
  }

  private static String quoted(Input input) {
    return "“" + input.title + "”";
  }

  /**
   * A message that starts with a word gets a capital, and one that starts with a name or a path
   * does not.
   */
  private static String sentence(String text) {
    boolean startsWithWord = text.matches("(?s)[a-z]+ .*");
    return (startsWithWord ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text)
        + (text.endsWith(".") ? "" : ".");
  }
}
