package flickerlab.app.cli.options;

import static flickerlab.app.cli.options.Arguments.given;

import flickerlab.app.Layout;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a table of paired comparisons is laid out. */
public final class ChoiceOptions {
  @Option(
      names = "--first",
      paramLabel = "COL",
      description = "The columns of a pair's first or left clip (default: first).")
  private @Nullable String first;

  @Option(
      names = "--second",
      paramLabel = "COL",
      description = "The columns of a pair's other clip (default: second).")
  private @Nullable String second;

  @Option(
      names = "--choice",
      paramLabel = "COL",
      description = "The column that names the chosen clip (default: choice).")
  private @Nullable String choice;

  @Option(
      names = "--first-wins",
      paramLabel = "CODE",
      description = "Where the choices are codes, the one that means the first clip, such as 1.")
  private @Nullable String firstWins;

  @Option(
      names = "--tie",
      paramLabel = "CODE",
      description = "The code for a tie. The words tie, equal and same need none.")
  private @Nullable String tie;

  @Option(
      names = "--winner",
      paramLabel = "COL",
      description = "In place of those, the column of the chosen clip (default: winner).")
  private @Nullable String winner;

  @Option(
      names = "--loser",
      paramLabel = "COL",
      description = "The column of the other clip (default: loser).")
  private @Nullable String loser;

  public Layout applyTo(Layout layout) {
    given(first, layout::first);
    given(second, layout::second);
    given(choice, layout::choice);
    given(firstWins, layout::firstWins);
    given(tie, layout::tie);
    given(winner, layout::winner);
    given(loser, layout::loser);
    return layout;
  }
}
