package flickerlab.ingest.tables;

import flickerlab.data.files.DataException;
import flickerlab.data.files.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * Finds a table in delimited text. It looks for the delimiter and the header row, so titles above
 * the header, blank rows and extra columns do no harm.
 */
public final class DelimitedText {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int MAX_TITLE_ROWS = 50;
  private static final int MAX_ROWS = 10_000_000;
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("(?m)(^|[;\\t|])\"?[+-]?\\d+,\\d+\"?([;\\t|]|$)");

  /** Takes a row and the line that it starts on, and says whether to go on. */
  private interface Visitor {
    boolean visit(long line, List<String> cells);
  }

  /** A row that may be the header. */
  private record Header(char delimiter, long line, List<String> titles) {
    /**
     * Whether the cells are free of other delimiters. Splitting at decimal commas can give more
     * cells than the true delimiter does, but it leaves that delimiter inside them.
     */
    boolean isSplitCleanly() {
      return titles.stream().noneMatch(Pattern.compile("[;\\t|]").asPredicate());
    }
  }

  private static final Comparator<Header> BY_FIT =
      Comparator.comparing(Header::isSplitCleanly).thenComparingInt(header -> width(header.titles));

  private final Path file;
  private final String text;
  private final @Nullable Consumer<String> notes;
  private final Set<Long> linesWithNotes = new HashSet<>();
  private @Nullable Boolean hasDecimalCommas;

  /** A row with more cells than the header is refused. */
  public DelimitedText(Path file, String text) {
    this(file, text, null);
  }

  /**
   * Text to the right of the last column is taken for a note in the margin, and is named to {@code
   * notes}.
   */
  public DelimitedText(Path file, String text, @Nullable Consumer<String> notes) {
    this.file = file;
    this.text = text;
    this.notes = notes;
  }

  /** The text of a file, or the first sheet of a workbook as CSV. */
  public static String textOf(Path file) {
    byte[] bytes = TextFile.bytes(file);
    return Workbook.isOne(bytes) ? Workbook.asCsv(file) : TextFile.text(file, bytes);
  }

  /** Reads a file that has the given columns, named in lower case. */
  public static Table read(Path file, List<String> columns) {
    return RowMarks.refusingSummaries(
        new DelimitedText(file, textOf(file))
            .find(names -> names.containsAll(columns))
            .orElseThrow(
                () ->
                    new DataException(
                        file,
                        "no header row has the columns " + String.join(",", columns) + "; add one"))
            .requireSingle(columns));
  }

  /**
   * Finds the table whose header is the first row whose cells, in lower case, pass {@code
   * isHeader}. The result is empty if no row near the top does.
   */
  public Optional<Table> find(Predicate<List<String>> isHeader) {
    return DELIMITERS.stream()
        .flatMap(delimiter -> topRows(delimiter).stream())
        .filter(
            row ->
                row.line <= MAX_TITLE_ROWS
                    && isHeader.test(
                        row.titles.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList()))
        .findFirst()
        .map(this::table);
  }

  /**
   * Finds a table whose columns are not known. Its header is the first row that is as wide as most,
   * and has a number in one of the next rows, or anything at all if the table may hold only words.
   */
  public Optional<Table> guess(boolean hasNumbers) {
    return guess(
        hasNumbers
            ? cell -> Cells.isNumber(cell) || cell.startsWith("[")
            : cell -> !cell.isEmpty());
  }

  /** Takes every row for data, under the columns' numbers, but for a title above them. */
  public Table withoutHeader() {
    char delimiter = widest();
    long above = endOfTitle(delimiter);
    return table(
        new Header(
            delimiter,
            above,
            IntStream.range(0, sizes(delimiter, above, DelimitedText::width).getMax())
                .mapToObj(Table::byNumber)
                .toList()));
  }

  /**
   * Whether those rows are of unequal length, so that a cell's position says nothing of whose it
   * is.
   */
  public boolean isRagged() {
    char delimiter = widest();
    IntSummaryStatistics lengths = sizes(delimiter, endOfTitle(delimiter), List::size);
    return lengths.getMin() < lengths.getMax();
  }

  /** The last of the lines at the top that hold no number and are narrower than the rest, or 0. */
  private long endOfTitle(char delimiter) {
    List<Header> rows = topRows(delimiter);
    int widest = rows.stream().mapToInt(row -> width(row.titles)).max().orElse(0);
    return rows.stream()
        .takeWhile(
            row -> width(row.titles) < widest && row.titles.stream().noneMatch(Cells::isNumber))
        .mapToLong(Header::line)
        .max()
        .orElse(0);
  }

  private char widest() {
    return DELIMITERS.stream()
        .flatMap(delimiter -> topRows(delimiter).stream().limit(5))
        .max(BY_FIT)
        .map(Header::delimiter)
        .orElse(',');
  }

  private IntSummaryStatistics sizes(char delimiter, long above, ToIntFunction<List<String>> size) {
    IntSummaryStatistics sizes = new IntSummaryStatistics();
    scan(
        text,
        delimiter,
        (line, cells) -> {
          if (line > above && width(cells) > 0) {
            sizes.accept(size.applyAsInt(cells));
          }
          return true;
        });
    return sizes;
  }

  private Optional<Table> guess(Predicate<String> isData) {
    return DELIMITERS.stream()
        .flatMap(delimiter -> guess(topRows(delimiter), isData).stream())
        .max(BY_FIT)
        .map(this::table);
  }

  private static Optional<Header> guess(List<Header> rows, Predicate<String> isData) {
    int usual =
        rows.stream()
            .mapToInt(row -> width(row.titles))
            .sorted()
            .skip(rows.size() / 2)
            .findFirst()
            .orElse(0);
    return IntStream.range(0, rows.size() - 1)
        .filter(i -> width(rows.get(i).titles) >= Math.max(2, usual))
        .filter(
            i ->
                rows.stream()
                    .skip(i + 1L)
                    .limit(5)
                    .flatMap(row -> row.titles.stream())
                    .anyMatch(isData))
        .mapToObj(rows::get)
        .findFirst();
  }

  private List<Header> topRows(char delimiter) {
    List<Header> rows = new ArrayList<>();
    scan(
        text,
        delimiter,
        (line, cells) -> {
          if (width(cells) > 0) {
            rows.add(new Header(delimiter, line, cells));
          }
          return rows.size() < 2 * MAX_TITLE_ROWS;
        });
    return rows;
  }

  /** Counts the cells up to the last one that is not empty. */
  private static int width(List<String> cells) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  private Table table(Header header) {
    Line.Origin origin =
        new Line.Origin(file, "line", header.delimiter, () -> hasDecimalCommas(header.delimiter));
    return new Table(
        file,
        header.titles,
        visitor -> {
          boolean[] goesOn = {true};
          scan(
                  text,
                  header.delimiter,
                  (number, cells) -> {
                    if (number - header.line > MAX_ROWS) {
                      throw new DataException(
                          file, "has more than the limit of 10 million rows; split it");
                    }
                    if (number > header.line && width(cells) > 0 && !repeatsHeader(cells, header)) {
                      goesOn[0] =
                          visitor.test(
                              checked(new Line(origin, number, cells), header.titles.size()));
                    }
                    return goesOn[0];
                  })
              .ifPresent(
                  line -> {
                    throw new DataException(
                        file, line, "a quotation mark is never closed; close or remove it");
                  });
          return goesOn[0];
        });
  }

  /** Files that were put end to end have their header more than once. */
  private static boolean repeatsHeader(List<String> cells, Header header) {
    return cells.equals(header.titles) && cells.stream().noneMatch(Cells::isNumber);
  }

  private boolean hasDecimalCommas(char delimiter) {
    if (hasDecimalCommas == null) {
      hasDecimalCommas =
          delimiter != ',' && text.indexOf(',') >= 0 && DECIMAL_COMMA.matcher(text).find();
    }
    return hasDecimalCommas;
  }

  private Line checked(Line line, int columns) {
    return width(line.cells()) > columns
        ? new Line(line.origin(), line.number(), withoutNote(line, columns))
        : line;
  }

  /**
   * A number past the last column is no note: the row's cells have shifted, or a title is missing.
   */
  private List<String> withoutNote(Line line, int columns) {
    List<String> cells = line.cells();
    if (notes == null || cells.stream().skip(columns).anyMatch(Cells::isNumber)) {
      throw new DataException(
          line.place(),
          "has "
              + cells.size()
              + " cells under "
              + columns
              + " column names; put quotes around any cell that holds the delimiter");
    }
    if (linesWithNotes.add(line.number()) && linesWithNotes.size() <= 5) {
      notes.accept(
          line.place()
              + ": the text to the right of the last column is taken for a note, and left out");
    }
    return cells.subList(0, columns);
  }

  /**
   * Passes rows to the visitor until it stops. If a quotation mark is never closed, the result is
   * the line on which its row starts.
   */
  private static OptionalLong scan(String text, char delimiter, Visitor visitor) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    long line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        String[] cells = new String[record.size()];
        Arrays.setAll(cells, i -> record.get(i).replace('\u00a0', ' ').strip());
        if (!visitor.visit(line, Arrays.asList(cells))) {
          break;
        }
        line = parser.getCurrentLineNumber() + 1;
      }
      return OptionalLong.empty();
    } catch (IOException | UncheckedIOException e) {
      return OptionalLong.of(line);
    }
  }
}
