package flickerlab.app;

import flickerlab.data.Scratch;
import flickerlab.data.Study;
import flickerlab.protocols.Task;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a study as tidy CSV files: all the raw data, and whatever can be derived from it. */
public final class Export extends FittingStep<Export, Export.Result> {
  /** The folder, and the files written into it. */
  public record Result(String folder, List<String> files) implements StepResult {
    @Override
    public String asText() {
      return "Wrote to "
          + folder
          + ":\n"
          + files.stream().map(file -> "  " + file + "\n").collect(Collectors.joining());
    }
  }

  /** An empty file that marks a folder whose tables a later export may replace. */
  private static final String MARK = ".flickerlab-export";

  private final Path destination;

  public Export(Path study, Path destination) {
    super(study);
    this.destination = destination;
  }

  @Override
  Result execute(Study study, Measurements measurements) {
    try (Scratch scratch = Scratch.making(destination)) {
      boolean ours = Files.exists(destination.resolve(MARK));
      Stream.concat(RawExport.FILES.stream(), DerivedExport.FILES.stream())
          .forEach(
              name ->
                  require(
                      ours || !Files.exists(destination.resolve(name)),
                      destination.resolve(name)
                          + ": is not from an earlier export, and would be replaced; choose another"
                          + " folder"));
      CsvFiles files = new CsvFiles(scratch);
      RawExport.write(study, files);
      writeDerived(study, measurements, new DerivedExport(files, measurements));
      scratch.write(MARK, "");
      scratch.publish(MARK);
      // A table from an earlier export would pass for one of this.
      DerivedExport.FILES.stream()
          .filter(name -> !files.names().contains(name))
          .forEach(name -> Scratch.delete(destination.resolve(name)));
      files.names().forEach(scratch::publish);
      return new Result(destination.toString(), files.names());
    }
  }

  private void writeDerived(Study study, Measurements measurements, DerivedExport derived) {
    ifPossible(
        "some derived tables",
        () -> {
          if (study.protocol().isVoted()) {
            writeVotes(votePanel(study), measurements, derived);
            return;
          }
          derived.motion(
              study.clips().sources().stream().filter(source -> !source.training()).toList());
          List<Panel> panels = panels(study);
          derived.scores(
              panels, panels.stream().map(panel -> ScoreSummary.of(panel, measurements)).toList());
          if (panels.get(0).rated().task() == Task.FOLLOW) {
            ifPossible(
                "the model's tables",
                () -> writeModel(study, measurements, panels.get(0), derived));
          }
        });
  }

  private void writeVotes(VotePanel panel, Measurements measurements, DerivedExport derived) {
    derived.scores(List.of(panel), List.of(panel.summary()));
    List<RivalMetric> scored = scoredRivals(panel, measurements);
    if (!scored.isEmpty()) {
      Predictions heldOut =
          new VoteHeldOut(panel, measurements.metrics(), scored, OwnRivals.NONE, threads, progress);
      derived.evaluation(heldOut, Evaluation.of(heldOut, chosenSeed(panel), threads));
    }
  }

  private void writeModel(
      Study study, Measurements measurements, Panel panel, DerivedExport derived) {
    FitSettings settings = settings(panel);
    derived.fit(FitSummary.of(study, panel, measurements, settings, threads, progress));
    HeldOut heldOut =
        new HeldOut(
            panel,
            measurements,
            settings,
            scoredRivals(panel, measurements),
            OwnRivals.NONE,
            threads,
            progress);
    derived.evaluation(heldOut, Evaluation.of(heldOut, settings.seed(), threads));
  }

  /** Nobody should wait for MOVIE to get at their ratings. */
  private static List<RivalMetric> scoredRivals(ScoredPanel panel, Measurements measurements) {
    return RivalMetric.ALL.stream()
        .filter(rival -> rival.isScored(measurements.metrics(), panel.ratedBySource()))
        .toList();
  }

  /** Nothing may stand between a user and their raw ratings. */
  private void ifPossible(String what, Runnable work) {
    try {
      InputException.translating(
          () -> {
            work.run();
            return what;
          });
    } catch (InputException e) {
      progress.warning(what + " are left out: " + e.getMessage());
    }
  }
}
