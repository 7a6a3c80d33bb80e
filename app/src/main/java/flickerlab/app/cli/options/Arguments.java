package flickerlab.app.cli.options;

import java.io.File;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands the words of a command line to a step, and writes them back for the next command. */
public final class Arguments {
  private Arguments() {}

  /** Passes on an option that the user gave, so that defaults live in the steps alone. */
  public static <T> void given(@Nullable T value, Consumer<T> setter) {
    if (value != null) {
      setter.accept(value);
    }
  }

  /** Quotes a word as this system's shell needs it. */
  public static String quoted(Object word) {
    String text = word.toString().startsWith("-") ? "./" + word : word.toString();
    if (File.separatorChar == '\\') {
      return text.matches("[\\p{L}\\p{N}_./\\\\:+=,-]+")
          ? text
          : '"' + text.replace("\"", "\"\"") + '"';
    }
    return text.matches("[\\p{L}\\p{N}_./:@+=,-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
