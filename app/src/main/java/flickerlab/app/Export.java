package flickerlab.app;

import flickerlab.data.Scratch;
import flickerlab.data.Study;
import flickerlab.protocols.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a study as tidy CSV files: all the raw data, and whatever can be derived from it. */
public final class Export extends ModelStep<Export, Export.Result> {
  /** The folder, and the files written into it. */
  public record Result(String folder, List<String> files) implements Tabular {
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

  @Override
  Result execute(Study study, Measurements measurements) {
    try (Scratch scratch = Scratch.making(destination)) {
      CsvFiles files = new CsvFiles(scratch);
      RawExport.write(study, files);
      DerivedExport derived = new DerivedExport(files, measurements);
      try {
        InputException.translating(() -> writeDerived(study, measurements, derived));
      } catch (InputException e) {
        // Nothing may stand between a user and their raw ratings.
        progress.warning("some derived tables are left out: " + e.getMessage());
      }
      // A table from an earlier export would pass for one of this.
      DerivedExport.FILES.stream()
          .filter(name -> !files.names().contains(name))
          .forEach(name -> Scratch.delete(destination.resolve(name)));
      files.names().forEach(scratch::publish);
      return new Result(destination.toString(), files.names());
    }
  }

  private DerivedExport writeDerived(
      Study study, Measurements measurements, DerivedExport derived) {
    derived.motion(study.clips().sources().stream().filter(source -> !source.training()).toList());
    Map<Task, Panel> panels = new EnumMap<>(Task.class);
    for (Task rated : Task.values()) {
      if (study.ratings().sessions().stream()
          .anyMatch(session -> session.task() == rated && session.finishedTrials() > 0)) {
        panels.put(rated, panel(study, rated));
      }
    }
    require(!panels.isEmpty(), "there are no ratings yet");
    derived.scores(panels);
    Panel follow = panels.get(Task.FOLLOW);
    if (follow != null) {
      derived.fit(
          FitSummary.of(
              study,
              PanelFit.reporting(follow, measurements, settings(study), progress),
              measurements,
              threads,
              progress));
      HeldOut heldOut = new HeldOut(follow, measurements, settings(study), progress);
      derived.evaluation(follow, heldOut, Evaluate.summarise(follow, heldOut, threads));
    }
    return derived;
  }
}
