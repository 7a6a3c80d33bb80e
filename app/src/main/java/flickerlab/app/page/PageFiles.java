package flickerlab.app.page;

import flickerlab.data.files.CsvWriter;
import flickerlab.data.files.OwnOutput;
import flickerlab.data.files.TextFile;
import flickerlab.model.Workers;
import flickerlab.report.HtmlReport;
import flickerlab.report.StudyResults;
import flickerlab.report.tables.ResultTable;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Writes a page, with each of its figures and tables as files beside it. */
public final class PageFiles {
  private static final String MARK = ".flickerlab-page";

  private PageFiles() {}

  /** Writes a page with its figures and tables into a folder, and returns the figures' names. */
  public static List<String> write(StudyResults results, Path into, int threads) {
    List<String> figures =
        HtmlReport.write(results, into, work -> Workers.map(threads, work, Supplier::get));
    results
        .tables()
        .forEach(
            table ->
                writeCsv(
                    table,
                    results.simulation() != null,
                    into.resolve("tables").resolve(table.fileName() + ".csv")));
    return figures;
  }

  /**
   * Writes a page as {@link #write} does, but into a folder that the user chose, and returns the
   * page's path. It replaces only the files of an earlier page.
   */
  public static Path writeInto(Path out, StudyResults page, int threads) {
    Path index = out.resolve("index.html");
    try (OwnOutput output = new OwnOutput(out, MARK, name -> isOfReleaseOne(index, name))) {
      Path root = output.file("index.html").resolveSibling("");
      write(page, root, threads);
      try (Stream<Path> files = Files.walk(root)) {
        output.publish(
            files
                .filter(Files::isRegularFile)
                .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                .sorted()
                .toList(),
            List.of());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return index;
  }

  /**
   * Release 1 left no mark. Its page is known by how its methods end, and its other files by the
   * page's links to them.
   */
  private static boolean isOfReleaseOne(Path index, String name) {
    String page = Files.isRegularFile(index) ? TextFile.read(index) : "";
    return page.contains("The analysis was done with flickerlab 0.1.0. <a href=\"methods.txt\">")
        && (name.equals("index.html") || page.contains("href=\"" + name + "\""));
  }

  /** Writes a table as CSV, with a last column that says whether the data is simulated. */
  private static void writeCsv(ResultTable table, boolean simulated, Path file) {
    try (CsvWriter csv =
        new CsvWriter(
            file,
            Stream.concat(table.csvHeader().stream(), Stream.of("simulated"))
                .toArray(String[]::new))) {
      table
          .csvRows()
          .forEach(row -> csv.row(Stream.concat(row.stream(), Stream.of(simulated)).toArray()));
    }
  }
}
