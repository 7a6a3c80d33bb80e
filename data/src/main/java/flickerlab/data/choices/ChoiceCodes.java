package flickerlab.data.choices;

import flickerlab.data.files.DataException;
import flickerlab.data.records.Choice;
import flickerlab.data.tables.Cells;
import flickerlab.data.tables.Names;
import flickerlab.data.tables.Table;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells from the cells of a choice column which clip was chosen. It never guesses at a code. */
final class ChoiceCodes {
  private static final Set<String> TIES = Set.of("tie", "equal", "same");

  private final ChoiceLayout layout;
  private final OptionalDouble missing;

  /**
   * The one code beside {@link ChoiceLayout#firstWins} that has come up, which means the second.
   */
  private @Nullable String secondWins;

  private boolean sawFirstWins;
  private boolean sawColumnTitle;

  /** Whether a choice that was read as one clip's name is also the title of the other's column. */
  private boolean namesOtherColumn;

  private final Set<String> chosenNames = new HashSet<>();

  ChoiceCodes(ChoiceLayout layout, OptionalDouble missing) {
    this.layout = layout;
    this.missing = missing;
  }

  /** The choice in a cell, which is empty where none was made. */
  Optional<Choice> read(Table.Row row, String cell, String first, String second) {
    if (layout.firstWins() == null && (cell.equals(first) || cell.equals(second))) {
      chosenNames.add(cell);
      namesOtherColumn |=
          isCode(cell, cell.equals(first) ? layout.secondTitle() : layout.firstTitle());
      return Optional.of(cell.equals(first) ? Choice.FIRST : Choice.SECOND);
    }
    if (isCode(cell, layout.firstWins())) {
      sawFirstWins = true;
      return Optional.of(Choice.FIRST);
    }
    if (isCode(cell, layout.tie()) || TIES.contains(plain(cell))) {
      return Optional.of(Choice.TIE);
    }
    if (Cells.isMissing(cell) || missing.equals(OptionalDouble.of(Cells.numberOrNaN(cell)))) {
      return Optional.empty();
    }
    return Optional.of(
        layout.firstWins() == null
            ? byColumnTitle(row, cell, first, second)
            : theOtherCode(row, cell));
  }

  /**
   * A choice may name the chosen clip's column, as "left" and "right" or "first" and "second" do.
   */
  private Choice byColumnTitle(Table.Row row, String cell, String first, String second) {

    if (isCode(cell, layout.firstTitle()) || isCode(cell, layout.secondTitle())) {
      sawColumnTitle = true;
      return isCode(cell, layout.firstTitle()) ? Choice.FIRST : Choice.SECOND;
    }
    throw row.refusal(
        "the choice '"
            + cell
            + "' is neither '"
            + first
            + "' nor '"
            + second
            + "'; correct it, or if the choices are codes, say which one means the first clip, as"
            + " in --first-wins 1");
  }

  private Choice theOtherCode(Table.Row row, String cell) {
    if (secondWins != null && !isCode(cell, secondWins)) {
      throw row.refusal(
          "beside '"
              + layout.firstWins()
              + "' for the first clip, the choices hold both '"
              + secondWins
              + "' and '"
              + cell
              + "'; correct that, or name a code for a tie with --tie, or one for no answer with"
              + " --missing");
    }
    secondWins = cell;
    return Choice.SECOND;
  }

  private static boolean isCode(String cell, @Nullable String code) {
    return code != null && plain(cell).equals(plain(code.strip()));
  }

  /** A spreadsheet may write 1 as 1.0, and true as TRUE. */
  private static String plain(String code) {
    return Cells.isNumber(code)
        ? Double.toString(Cells.toNumber(code))
        : code.toLowerCase(Locale.ROOT);
  }

  /**
   * Makes the checks that need every row, and returns in words what the choices were taken to mean.
   */
  String finish(Path file, Consumer<String> warnings) {
    if (layout.firstWins() == null) {
      DataException.require(
          !(sawColumnTitle && namesOtherColumn),
          file,
          "its choices could name the clips or their columns; if they name the columns, give "
              + Names.option("--first-wins", layout.firstTitle()));
      if (!chosenNames.isEmpty() && Set.of("0", "1", "2").containsAll(chosenNames)) {
        warnings.accept(
            "the choices are taken as the chosen clips' names, though they look like codes; if they"
                + " are, give --first-wins");
      }
      return sawColumnTitle ? "the chosen clip or its column" : "the chosen clip";
    }
    DataException.require(
        sawFirstWins,
        file,
        "has no choice of '" + layout.firstWins() + "', which --first-wins names; check that code");
    return "'"
        + layout.firstWins()
        + "' for the first"
        + (secondWins == null ? "" : " and '" + secondWins + "' for the second")
        + (layout.tie() == null ? "" : ", or '" + layout.tie() + "' for a tie");
  }
}
