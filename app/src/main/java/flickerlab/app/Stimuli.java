package flickerlab.app;

import static java.util.Objects.requireNonNull;

import flickerlab.app.tables.StimulusTables;
import flickerlab.data.Study;
import flickerlab.data.files.Scratch;
import flickerlab.data.records.Encode;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.pipeline.stimuli.Design;
import flickerlab.pipeline.stimuli.StimulusBuild;
import flickerlab.protocols.Condition;
import flickerlab.report.tables.ResultTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * Builds the encodes and the stimuli that the protocol asks for, and verifies each by decoding it.
 * What is already there and intact is left alone, and what a person has been given is never
 * changed.
 */
public final class Stimuli extends Step<Stimuli, Stimuli.Result> {
  /**
   * One stimulus.
   *
   * @param file the clip's path, relative to the study folder
   * @param qp the poor QP and the good one; null for a reference or the lab's own clip, as are
   *     {@code runFrames}, {@code hz} and {@code encodes}
   * @param label the label of one of the lab's own clips; null for any other
   * @param encodes the files that the poor and the good frames come from
   */
  public record Clip(
      String name,
      String source,
      String file,
      boolean reference,
      boolean training,
      @Nullable List<Integer> qp,
      @Nullable Integer runFrames,
      @Nullable Double hz,
      @Nullable List<String> encodes,
      @Nullable String label,
      String sha256) {}

  /** The stimuli of the design, and how many of them this run had to build. */
  public record Result(List<Clip> stimuli, int built) implements StepResult {
    @Override
    public String asText() {
      return ResultTable.asText(StimulusTables.of(this));
    }

    @Override
    public List<Table> tables() {
      return ResultTable.asTypedTables(StimulusTables.of(this));
    }
  }

  private final Path folder;

  public Stimuli(Path study) {
    folder = study;
  }

  @Override
  Result execute() {
    try (Study study = Study.openToChange(folder)) {
      Scratch.deleteAbandoned(folder);
      List<Source> included = Design.requireSources(study);
      List<StimulusBuild> builds =
          // A session that has begun keeps its plan, and so may still need an excluded source.
          study.clips().sources().stream()
              .filter(source -> included.contains(source) || study.clips().isShownToPeople(source))
              .map(source -> new StimulusBuild(study, source))
              .toList();
      int built = StimulusBuild.runAll(builds, threads, progress);
      return new Result(
          Design.stimuli(study).stream().map(stimulus -> describe(study, stimulus)).toList(),
          built);
    }
  }

  static Clip describe(Study study, Stimulus stimulus) {
    Source source = stimulus.source();
    Condition condition = stimulus.condition();
    if (condition == null) {
      return new Clip(
          stimulus.name(),
          source.name(),
          stimulus.file().path(),
          stimulus.isReference(),
          source.training(),
          null,
          null,
          null,
          null,
          stimulus.label(),
          stimulus.file().sha256());
    }
    List<Integer> qps = List.of(condition.poorQp(), condition.goodQp());
    Map<Integer, Encode> encodes = study.clips().encodes(source);
    return new Clip(
        stimulus.name(),
        source.name(),
        stimulus.file().path(),
        false,
        source.training(),
        qps,
        stimulus.runFrames(),
        condition.hertz(),
        qps.stream().map(qp -> requireNonNull(encodes.get(qp)).file().path()).toList(),
        null,
        stimulus.file().sha256());
  }
}
