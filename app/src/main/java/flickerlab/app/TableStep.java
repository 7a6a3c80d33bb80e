package flickerlab.app;

import flickerlab.data.Scratch;
import flickerlab.data.TextFile;
import flickerlab.report.Figure;
import flickerlab.report.ResultTable;
import flickerlab.report.StudyResults;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A step that analyses tables from any lab, with no study. */
public abstract class TableStep<S extends TableStep<S, R>, R extends StepResult>
    extends Step<S, R> {
  OptionalDouble missing = OptionalDouble.empty();
  private @Nullable Path out;

  TableStep() {}

  /** A number that stands for "not rated", such as −1. */
  public S missing(double value) {
    return with(() -> missing = OptionalDouble.of(value));
  }

  /** Also writes {@code index.html}, with its figures and tables, into a folder. */
  public S out(Path folder) {
    return with(() -> out = folder);
  }

  /** Does nothing unless {@link #out} was given. */
  void writePage(
      String title,
      String subtitle,
      boolean simulated,
      Supplier<List<Figure>> figures,
      List<ResultTable> tables,
      String methods) {
    if (out == null) {
      return;
    }
    Path index = out.resolve("index.html");
    require(
        index.toFile().length() == 0 || TextFile.read(index).contains("flickerlab"),
        index + ": is not from flickerlab, and would be replaced; choose another folder");
    StudyResults page =
        new StudyResults(
            title,
            subtitle,
            simulated ? "The table marks some of its ratings as simulated." : null,
            List.of(),
            warnings(),
            List.of(new StudyResults.Section("Results", figures.get(), tables)),
            methods + " The analysis was done with flickerlab " + Product.version() + ".",
            "");
    try (Scratch scratch = Scratch.making(out)) {
      Path root = scratch.file("index.html").resolveSibling("");
      Report.writeFiles(page, root, threads);
      try (Stream<Path> files = Files.walk(root)) {
        files
            .filter(Files::isRegularFile)
            .toList()
            .forEach(file -> scratch.publish(root.relativize(file).toString()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    progress.working("Wrote " + index);
  }
}
