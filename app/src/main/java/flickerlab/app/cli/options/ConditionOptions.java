package flickerlab.app.cli.options;

import static flickerlab.app.cli.options.Arguments.given;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make a table's conditions be compared. */
public final class ConditionOptions {
  @Option(
      names = "--source",
      paramLabel = "COL",
      split = ",",
      description = "To compare conditions: the columns that name each clip's source.")
  private @Nullable List<String> source;

  @Option(
      names = "--condition",
      paramLabel = "COL",
      split = ",",
      description =
          "The columns that name each clip's condition. For pairs, give one for each clip; by"
              + " default the clips' names are the conditions.")
  private @Nullable List<String> condition;

  @Option(
      names = "--pattern",
      paramLabel = "TEXT",
      description =
          "Take them from the clips' names, as in '{source}_{condition}'. * stands for any text.")
  private @Nullable String pattern;

  public void applyTo(
      Consumer<List<String>> toSource,
      Consumer<List<String>> toCondition,
      Consumer<String> toPattern) {
    given(source, toSource);
    given(condition, toCondition);
    given(pattern, toPattern);
  }
}
