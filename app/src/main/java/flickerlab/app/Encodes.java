package flickerlab.app;

import flickerlab.app.results.OwnClipGrid;
import flickerlab.app.tables.StatusTables;
import flickerlab.data.Study;
import flickerlab.data.files.Scratch;
import flickerlab.ingest.tables.Names;
import flickerlab.pipeline.stimuli.Design;
import flickerlab.pipeline.stimuli.EncodeAddition;
import flickerlab.pipeline.stimuli.EncodeFolder;
import flickerlab.report.text.Prose;
import java.nio.file.Path;
import java.util.List;

/**
 * Adds a folder of the lab's own encodes to a study's sources. An encode's path holds the name of
 * its source, and the rest of the path names its condition. All are added, or none.
 */
public final class Encodes extends Step<Encodes, Encodes.Result> {
  /** One encode that the study did not have. */
  public record Clip(String file, String source, String condition) {}

  /**
   * One source in the table of sources by conditions.
   *
   * @param missing the conditions that other sources have and this one lacks
   */
  public record Row(String source, List<String> conditions, List<String> missing) {}

  /**
   * The encodes, and the study's design with them.
   *
   * @param added false in a dry run
   */
  public record Result(boolean added, List<Clip> clips, List<Row> ownClips) implements StepResult {
    @Override
    public String asText() {
      return (added ? "Added " : "This would add ")
          + Prose.count(clips.size(), "encode")
          + ".\n\n"
          + StatusTables.ownClips(ownClips);
    }
  }

  private final Path study;
  private final Path encodes;
  private boolean dryRun;

  public Encodes(Path study, Path folder) {
    this.study = study;
    encodes = folder;
  }

  /** Only matches the names, and reads no video. */
  public Encodes dryRun(boolean value) {
    return with(() -> dryRun = value);
  }

  @Override
  Result execute() {
    try (Study open = dryRun ? Study.open(study) : Study.openToChange(study)) {
      EncodeAddition addition = new EncodeAddition(open, progress);
      List<EncodeFolder.Match> matches = addition.plan(encodes);
      List<Clip> clips =
          matches.stream()
              .map(match -> new Clip(match.file().toString(), match.source(), match.condition()))
              .toList();
      List<Row> rows = OwnClipGrid.of(open, clips);
      Names.warnOfLookAlikes(
          progress::warning,
          "conditions",
          rows.stream().flatMap(row -> row.conditions.stream()).toList());
      if (!dryRun && !matches.isEmpty()) {
        Scratch.deleteAbandoned(study);
        addition.run(matches);
        Design.leftoversOfFlicker(open).forEach(progress::warning);
      }
      return new Result(!dryRun, clips, rows);
    }
  }
}
