package flickerlab.ingest.formats;

import static flickerlab.ingest.options.LayoutOption.CLIP;
import static flickerlab.ingest.options.LayoutOption.FIRST;
import static flickerlab.ingest.options.LayoutOption.HEADER;
import static flickerlab.ingest.options.LayoutOption.KEY;
import static flickerlab.ingest.options.LayoutOption.NO_HEADER;
import static flickerlab.ingest.options.LayoutOption.SUBJECT;
import static flickerlab.ingest.options.LayoutOption.TRANSPOSE;
import static flickerlab.ingest.options.LayoutOption.VARIABLE;
import static flickerlab.ingest.options.LayoutOption.VOTE;
import static flickerlab.ingest.options.LayoutOption.VOTERS;
import static flickerlab.ingest.options.LayoutOption.WINNER;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.data.files.DataException;
import flickerlab.ingest.options.Doubt;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.tables.Cells;
import flickerlab.ingest.tables.DelimitedText;
import flickerlab.ingest.tables.Table;
import flickerlab.ingest.tables.Titles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A table, from one file or several.
 *
 * @param format what it was recognised as; empty for delimited text and workbooks
 * @param isRagged whether it was made from lists of unequal length, whose positions name nobody
 */
public record TableFile(Table table, Optional<String> format, int files, boolean isRagged) {
  TableFile(Table table, String format) {
    this(table, Optional.of(format), 1, false);
  }

  /**
   * Reads one file. Its format is told by its contents, since programs are careless with
   * extensions.
   */
  public static TableFile read(
      Path file, Expected expected, GivenLayout given, Consumer<String> warnings) {
    TableFile stored = asStored(file, expected, given, warnings);
    DataException.require(
        !given.has(TRANSPOSE) || !stored.table.isEmpty(), file, "has no rows under its header");
    return given.has(TRANSPOSE) ? stored.with(stored.table.transposed()) : stored;
  }

  private static TableFile asStored(
      Path file, Expected expected, GivenLayout given, Consumer<String> warnings) {
    if (MatVariables.isOne(file)) {
      return MatVariables.read(file, given.list(VARIABLE));
    }
    String text = DelimitedText.textOf(file);
    DataException.require(!text.isBlank(), file, "is empty; export it again");
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".py")) {
      return Sureal.read(file, PythonData.parse(file, text));
    }
    if (JsonText.isOne(text)) {
      JsonNode json = JsonText.parse(file, text);
      return Sureal.isOne(json) ? Sureal.read(file, json) : JsonRecords.read(file, json);
    }
    refuseMarkup(file, text);
    DelimitedText delimited = new DelimitedText(file, withTabsForSpaces(text), warnings);
    if (given.has(NO_HEADER)) {
      return new TableFile(delimited.withoutHeader(), Optional.empty(), 1, delimited.isRagged());
    }
    return new TableFile(
        CarmaFile.read(file, text)
            .or(
                () ->
                    expected.titles().isEmpty()
                        ? Optional.empty()
                        : delimited.find(names -> names.containsAll(expected.titles())))
            .or(() -> delimited.guess(expected.numbers()))
            .orElseThrow(
                () ->
                    new Doubt(file, "holds no table with a header row and numbers under it")
                        .offer(GivenLayout.of(NO_HEADER))),
        Optional.empty(),
        1,
        false);
  }

  /** Text with no other delimiter is split at its spaces. */
  private static String withTabsForSpaces(String text) {
    return text.chars().anyMatch(character -> ",;\t|".indexOf(character) >= 0)
        ? text
        : text.replaceAll("(?m)^ +| +$", "").replaceAll(" +", "\t");
  }

  /**
   * Refuses a header that may be the first row of data, unless the user has called a column by its
   * title.
   */
  public void requireHeader(GivenLayout given) {
    if (mayLackHeader(given)) {
      throw headerDoubt();
    }
  }

  Doubt headerDoubt() {
    return new Doubt(table.file(), "its first row looks like data, and not like a header")
        .offer(GivenLayout.of(NO_HEADER))
        .offer(GivenLayout.of(HEADER), 1, "the first row holds titles");
  }

  boolean mayLackHeader(GivenLayout given) {
    List<String> titles = table.titles();
    boolean isSaid =
        given.has(HEADER, NO_HEADER, VOTERS)
            || given.only(SUBJECT, CLIP, VOTE, FIRST, WINNER, KEY).options().values().stream()
                .flatMap(List::stream)
                .anyMatch(name -> !Cells.isNumber(name) && table.column(List.of(name)).isPresent());
    if (isSaid
        || format.isPresent()
        || titles.stream()
            .anyMatch(
                title ->
                    Titles.isAnyOf(
                        title,
                        Titles.SUBJECT,
                        Titles.CLIP,
                        Titles.VOTE,
                        Titles.TIME,
                        Titles.TREATMENT))) {
      return false;
    }
    // A blank corner over the rows' names is the mark of a header, whatever stands beside it.
    boolean hasCorner =
        Titles.isBlank(titles.get(0))
            && (table.cells(0).isText() || !table.cells(0).grouping().hasRepeats());
    return !hasCorner
        && table.cells().stream()
            .anyMatch(
                column ->
                    Cells.isNumber(column.label())
                        || column.values().contains(column.label())
                        || (column.isNumeric() && Cells.isMissing(column.label())));
  }

  private static void refuseMarkup(Path file, String text) {
    String head = text.substring(0, Math.min(text.length(), 200)).strip().toLowerCase(Locale.ROOT);
    DataException.require(
        !head.startsWith("<!doctype html")
            && !head.startsWith("<html")
            && !head.startsWith("<table"),
        file,
        "is an HTML page; save its table as CSV");
    DataException.require(
        !head.startsWith("\"{\\\"") && !head.startsWith("\"[{\\\""),
        file,
        "is JSON inside a string, as when it is encoded twice; save it as JSON records or as CSV");
    DataException.require(
        !head.startsWith("<?xml") && !head.startsWith("<vmaf"),
        file,
        "is XML, of which only libvmaf's logs are read, as scores; save the table as CSV");
  }

  /** The same table, once a tool's export has been recognised in it and tidied. */
  public TableFile as(String tool, Table tidied) {
    return new TableFile(tidied, Optional.of(tool), files, isRagged);
  }

  /** The same files, with other rows or columns. */
  public TableFile with(Table changed) {
    return new TableFile(changed, format, files, isRagged);
  }

  /** The rows that the user has selected. */
  public TableFile selected(GivenLayout given) {
    return with(given.select(table));
  }

  /** Puts what was recognised before a description of the table's layout. */
  public String describe(String layout) {
    return format.map(name -> name + ", ").orElse("")
        + (files > 1 ? files + " files, " : "")
        + (format.isPresent() || files > 1 ? "with " : "")
        + layout;
  }
}
