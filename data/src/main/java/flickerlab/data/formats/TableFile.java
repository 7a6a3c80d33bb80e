package flickerlab.data.formats;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.data.files.DataException;
import flickerlab.data.files.TextFile;
import flickerlab.data.tables.DelimitedText;
import flickerlab.data.tables.GivenLayout;
import flickerlab.data.tables.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A table, from one file or several.
 *
 * @param format what it was recognised as; empty for delimited text and workbooks
 */
public record TableFile(Table table, Optional<String> format, int files) {
  TableFile(Table table, String format) {
    this(table, Optional.of(format), 1);
  }

  /**
   * Reads one file. Its format is told by its contents, since programs are careless with
   * extensions.
   *
   * @param variables the variables to take from a MAT file
   */
  public static TableFile read(
      Path file, Expected expected, List<String> variables, Consumer<String> warnings) {
    if (MatVariables.isOne(file)) {
      return MatVariables.read(file, variables);
    }
    String text = TextFile.readTable(file);
    DataException.require(!text.isBlank(), file, "is empty; export it again");
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".py")) {
      return Sureal.read(file, PythonData.parse(file, text));
    }
    if (JsonText.isOne(text)) {
      JsonNode json = JsonText.parse(file, text);
      return Sureal.isOne(json) ? Sureal.read(file, json) : JsonRecords.read(file, json);
    }
    refuseMarkup(file, text);
    DelimitedText delimited = new DelimitedText(file, text, warnings);
    return new TableFile(
        CarmaFile.read(file, text)
            .or(
                () ->
                    expected.titles().isEmpty()
                        ? Optional.empty()
                        : delimited.find(names -> names.containsAll(expected.titles())))
            .orElseGet(expected.numbers() ? delimited::guess : delimited::guessEvenOfWords),
        Optional.empty(),
        1);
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
        !head.startsWith("<?xml") && !head.startsWith("<vmaf"),
        file,
        "is XML, of which only libvmaf's logs are read, as scores; save the table as CSV");
  }

  /** The same table, once a tool's export has been recognised in it and tidied. */
  public TableFile as(String tool, Table tidied) {
    return new TableFile(tidied, Optional.of(tool), files);
  }

  /** The rows that the user has selected. */
  public TableFile selected(GivenLayout given) {
    return new TableFile(given.select(table), format, files);
  }

  /** Puts what was recognised before a description of the table's layout. */
  public String describe(String layout) {
    return format.map(name -> name + ", ").orElse("")
        + (files > 1 ? files + " files, " : "")
        + (format.isPresent() || files > 1 ? "with " : "")
        + layout;
  }
}
