package flickerlab.app;

import com.fasterxml.jackson.annotation.JsonIgnore;
import flickerlab.app.export.ClipScoreExport;
import flickerlab.app.export.EffectExport;
import flickerlab.app.export.ModelExport;
import flickerlab.app.export.ScoreExport;
import flickerlab.app.ratingmethods.StudyMethod;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.export.ExportFolder;
import flickerlab.pipeline.export.RawExport;
import flickerlab.pipeline.scores.Panels;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tech.tablesaw.api.Table;

/** Writes a study as tidy CSV files: all the raw data, and whatever can be derived from it. */
public final class Export extends FittingStep<Export, Export.Result> {
  /**
   * The folder, and the files written into it.
   *
   * @param tables what the files hold, each named after its file without {@code .csv}
   */
  public record Result(String folder, List<String> files, @JsonIgnore List<Table> tables)
      implements StepResult {
    @Override
    public String asText() {
      return "Wrote to "
          + folder
          + ":\n"
          + files.stream().map(file -> "  " + file + "\n").collect(Collectors.joining());
    }
  }

  private final Path destination;

  public Export(Path study, Path destination) {
    super(study);
    this.destination = destination;
  }

  /**
   * Takes the MOVIE scores that {@link ComparingStep#exact} has made, and not those of the fast
   * path.
   */
  public Export exact(boolean value) {
    return with(() -> exact = value);
  }

  @Override
  Result execute(StudyMethod method, Panels panels) {
    List<String> possible =
        Stream.of(
                RawExport.TABLES,
                ScoreExport.TABLES,
                ClipScoreExport.TABLES,
                EffectExport.TABLES,
                ModelExport.TABLES)
            .flatMap(List::stream)
            .toList();
    try (ExportFolder export = new ExportFolder(destination, possible)) {
      List<Table> tables = new ArrayList<>(RawExport.tables(panels.work().study()));
      // The raw ratings must always be exported, so a failure to derive tables is only a warning.
      Refusal.warnInstead(
          progress,
          "some derived tables are left out",
          () -> method.export(panels, fitOptions(), tables::add));
      return new Result(
          destination.toString(), export.write(tables, progress), List.copyOf(tables));
    }
  }
}
