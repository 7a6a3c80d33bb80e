package flickerlab.ingest.choices;

import static flickerlab.ingest.options.LayoutOption.FIRST_WINS;
import static flickerlab.ingest.options.LayoutOption.TIE;
import static java.util.Objects.requireNonNull;

import flickerlab.data.files.DataException;
import flickerlab.data.records.Choice;
import flickerlab.ingest.options.Doubt;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.ingest.tables.Cells;
import flickerlab.ingest.tables.Table;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells from the cells of a choice column which clip was chosen. It never guesses at a code. */
final class ChoiceCodes {
  private static final Set<String> TIES = Set.of("tie", "equal", "same");

  private final ChoiceColumns columns;
  private final @Nullable String firstWins;
  private final @Nullable String tie;
  private final OptionalDouble missing;

  /** The one code beside {@link #firstWins} that has come up, which means the second. */
  private @Nullable String secondWins;

  private boolean sawFirstWins;
  private boolean sawColumnTitle;

  /** Whether a choice that was read as one clip's name is also the title of the other's column. */
  private boolean namesOtherColumn;

  private final Set<String> chosenNames = new HashSet<>();

  ChoiceCodes(ChoiceColumns columns, RatingOptions options) {
    this.columns = columns;
    firstWins = options.layout().one(FIRST_WINS).orElse(null);
    tie = options.layout().one(TIE).orElse(null);
    missing = options.missing();
  }

  /**
   * The codes in the column that may mean a side. The code 1 comes first, as it mostly means the
   * first clip.
   */
  private List<String> codes() {
    return requireNonNull(columns.choice()).values().stream()
        .filter(code -> !Cells.isMissing(code) && !isCode(code, tie) && !TIES.contains(plain(code)))
        .sorted(
            Comparator.comparing((String code) -> !isCode(code, "1"))
                .thenComparing(Comparator.naturalOrder()))
        .limit(4)
        .toList();
  }

  /** The choice in a cell, which is empty where none was made. */
  Optional<Choice> read(Table.Row row, String cell, String first, String second) {
    if (firstWins == null && (cell.equals(first) || cell.equals(second))) {
      chosenNames.add(cell);
      namesOtherColumn |=
          isCode(cell, cell.equals(first) ? columns.second().label() : columns.first().label());
      return Optional.of(cell.equals(first) ? Choice.FIRST : Choice.SECOND);
    }
    if (isCode(cell, firstWins)) {
      sawFirstWins = true;
      return Optional.of(Choice.FIRST);
    }
    if (isCode(cell, tie) || TIES.contains(plain(cell))) {
      return Optional.of(Choice.TIE);
    }
    if (Cells.isMissing(cell) || missing.equals(OptionalDouble.of(Cells.numberOrNaN(cell)))) {
      return Optional.empty();
    }
    return Optional.of(
        firstWins == null ? byColumnTitle(row, cell, first, second) : theOtherCode(row, cell));
  }

  /**
   * A choice may name the chosen clip's column, as "left" and "right" or "first" and "second" do.
   */
  private Choice byColumnTitle(Table.Row row, String cell, String first, String second) {

    if (isCode(cell, columns.first().label()) || isCode(cell, columns.second().label())) {
      sawColumnTitle = true;
      return isCode(cell, columns.first().label()) ? Choice.FIRST : Choice.SECOND;
    }
    Doubt doubt =
        new Doubt(
            row.place(),
            "the choice '"
                + cell
                + "' is neither '"
                + first
                + "' nor '"
                + second
                + "'; correct it, unless the choices are codes");
    codes()
        .forEach(
            code ->
                doubt.offer(
                    GivenLayout.of(FIRST_WINS, code), 0, "'" + code + "' means the first clip"));
    throw doubt;
  }

  private Choice theOtherCode(Table.Row row, String cell) {
    if (secondWins != null && !isCode(cell, secondWins)) {
      throw new Doubt(
              row.place(),
              "beside '"
                  + firstWins
                  + "' for the first clip, the choices hold both '"
                  + secondWins
                  + "' and '"
                  + cell
                  + "'; correct that, unless one means a tie or no answer")
          .offerEach(TIE, tie == null ? List.of(secondWins, cell) : List.of());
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
    if (firstWins == null) {
      if (sawColumnTitle && namesOtherColumn) {
        throw new Doubt(
                file,
                "its choices could name the clips or their columns; rename such a clip, unless they"
                    + " name the columns")
            .offer(GivenLayout.of(FIRST_WINS, columns.first().label()));
      }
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
        "has no choice of '" + firstWins + "', which --first-wins names; check that code");
    return "'"
        + firstWins
        + "' for the first"
        + (secondWins == null ? "" : " and '" + secondWins + "' for the second")
        + (tie == null ? "" : ", or '" + tie + "' for a tie");
  }
}
