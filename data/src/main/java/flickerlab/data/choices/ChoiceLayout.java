package flickerlab.data.choices;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table of comparisons. A null column has its default title.
 *
 * @param group the columns that together name a group, or {@code none} for a single group
 * @param firstWins the code by which the choice column says that the first clip was chosen; null if
 *     it holds the chosen clip's name
 * @param tie the code for a tie
 */
public record ChoiceLayout(
    @Nullable String first,
    @Nullable String second,
    @Nullable String choice,
    List<String> group,
    @Nullable String firstWins,
    @Nullable String tie) {
  public static final ChoiceLayout NONE = new ChoiceLayout(null, null, null, List.of(), null, null);

  String firstTitle() {
    return requireNonNullElse(first, "first");
  }

  String secondTitle() {
    return requireNonNullElse(second, "second");
  }

  String choiceTitle() {
    return requireNonNullElse(choice, "choice");
  }
}
