package flickerlab.workbench.commands;

import java.io.File;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One of flickerlab's commands, with its arguments. */
public record CommandLine(List<String> words) {
  public static CommandLine of(String name, Object... arguments) {
    return new CommandLine(List.of(name)).plus(arguments);
  }

  public CommandLine plus(Object... arguments) {
    return new CommandLine(
        Stream.concat(words.stream(), Stream.of(arguments).map(Object::toString)).toList());
  }

  /** Adds an option, unless its value is empty. */
  public CommandLine option(String flag, String value) {
    if (value.isEmpty()) {
      return this;
    }
    // A value that starts with a dash would be taken for the next option.
    return value.startsWith("-") ? plus(flag + "=" + value) : plus(flag, value);
  }

  /**
   * Adds the last arguments, which the user has named, and which may therefore start with a dash.
   */
  public CommandLine positional(String... values) {
    return (Stream.of(values).anyMatch(value -> value.startsWith("-")) ? plus("--") : this)
        .plus((Object[]) values);
  }

  /** The words that ask for the result as JSON. */
  List<String> asJson() {
    return of(name(), "--json").plus(words.subList(1, words.size()).toArray()).words;
  }

  public String name() {
    return words.get(0);
  }

  /** The command as it would be typed into this system's shell. */
  @Override
  public String toString() {
    return "flickerlab " + words.stream().map(CommandLine::quoted).collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    if (File.separatorChar == '\\') {
      return word.matches("[\\p{L}\\p{N}_./\\\\:+=-]+")
          ? word
          : '"' + word.replace("\"", "\"\"") + '"';
    }
    return word.matches("[\\p{L}\\p{N}_./:@+=,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
