package flickerlab.app;

import static flickerlab.report.ResultTable.number;

import flickerlab.data.Session;
import flickerlab.data.Source;
import flickerlab.data.Stimulus;
import flickerlab.data.Study;
import flickerlab.protocols.Task;
import flickerlab.report.ResultTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Says what a study holds, who has finished, what is flagged and what to run next. It changes
 * nothing.
 */
public final class Status extends Step<Status, Status.Result> {
  /** One source. */
  public record SourceStatus(
      String name,
      boolean training,
      int width,
      int height,
      double fps,
      int frames,
      int framesWithObject,
      int stimuliBuilt,
      int stimuli) {}

  /** One session. Trials include those for training. */
  public record SessionStatus(
      String subject,
      String task,
      boolean simulated,
      boolean finished,
      int finishedTrials,
      int trials,
      @Nullable Double lagMillis) {}

  /**
   * The study.
   *
   * @param next the command to run next: {@code add}, {@code stimuli}, {@code run} or {@code
   *     report}
   */
  public record Result(
      String protocol,
      List<SourceStatus> sources,
      List<SessionStatus> sessions,
      List<String> flags,
      List<String> results,
      String next)
      implements Tabular {
    @Override
    public String asText() {
      StringBuilder text = new StringBuilder("Protocol: " + protocol + "\n\n");
      text.append(
          sources.isEmpty()
              ? "No sources yet.\n"
              : new ResultTable(
                      "Sources",
                      "",
                      List.of("source", "size", "fps", "frames", "with object", "stimuli"),
                      sources.stream()
                          .map(
                              source ->
                                  List.of(
                                      source.name + (source.training ? " (training)" : ""),
                                      source.width + "x" + source.height,
                                      number(source.fps, 2),
                                      "" + source.frames,
                                      "" + source.framesWithObject,
                                      source.stimuliBuilt + " of " + source.stimuli))
                          .toList())
                  .asText());
      List<SessionStatus> people = sessions.stream().filter(session -> !session.simulated).toList();
      text.append('\n')
          .append(
              people.isEmpty()
                  ? "No person has rated yet.\n"
                  : new ResultTable(
                          "Sessions",
                          "",
                          List.of("subject", "task", "trials", "lag ms", "state"),
                          people.stream()
                              .map(
                                  session ->
                                      List.of(
                                          session.subject,
                                          session.task,
                                          session.finishedTrials + " of " + session.trials,
                                          number(session.lagMillis, 0),
                                          session.finished ? "finished" : "can be resumed"))
                              .toList())
                      .asText());
      if (people.size() < sessions.size()) {
        text.append(sessions.size() - people.size()).append(" simulated subject(s).\n");
      }
      flags.forEach(flag -> text.append("Flagged: ").append(flag).append('\n'));
      return text.append(results.isEmpty() ? "" : "\nResults: " + String.join(", ", results) + "\n")
          .toString();
    }
  }

  private static final List<String> RESULTS =
      List.of(
          "results/scores-follow.json",
          "results/scores-free.json",
          "results/model.json",
          "results/evaluation.json",
          "report/index.html");

  private final Path folder;

  public Status(Path study) {
    folder = study;
  }

  @Override
  Result execute() {
    try (Study study = Study.open(folder)) {
      List<SourceStatus> sources =
          study.clips().sources().stream().map(source -> describe(study, source)).toList();
      List<SessionStatus> sessions =
          study.ratings().sessions().stream()
              .map(
                  session ->
                      new SessionStatus(
                          session.subject().name(),
                          session.task().key(),
                          session.subject().isSimulated(),
                          session.isFinished(),
                          session.finishedTrials(),
                          session.plannedTrials(),
                          Json.orNull(session.lagMillis())))
              .toList();
      List<String> results =
          RESULTS.stream()
              .filter(path -> Files.exists(folder.resolve(path)))
              .map(
                  path ->
                      path
                          + (isOlderThanStudy(study, path)
                              ? " (older than the study's last change)"
                              : ""))
              .toList();
      return new Result(
          study.protocol().name(),
          sources,
          sessions,
          flags(study),
          results,
          next(sources, sessions, results));
    }
  }

  private boolean isOlderThanStudy(Study study, String path) {
    return folder.resolve(path).toFile().lastModified() < study.lastChangedMillis();
  }

  private static SourceStatus describe(Study study, Source source) {
    Map<String, Stimulus> built = study.clips().stimuli();
    List<String> names = Design.names(study.protocol(), source);
    long present =
        names.stream()
            .map(built::get)
            .filter(stimulus -> stimulus != null && Files.exists(study.path(stimulus.file())))
            .count();
    return new SourceStatus(
        source.name(),
        source.training(),
        source.width(),
        source.height(),
        source.framesPerSecond(),
        source.frames(),
        study.clips().regions(source).size(),
        (int) present,
        names.size());
  }

  private static List<String> flags(Study study) {
    List<String> flags = new ArrayList<>();
    List<Source> sources = study.clips().sources();
    if (!sources.isEmpty()
        && study.protocol().session().trainingClips() > 0
        && sources.stream().noneMatch(Source::training)) {
      flags.add("no source was added with --training, so subjects get no practice");
    }
    for (Session session : study.ratings().sessions()) {
      study.ratings().sittings(session.id()).stream()
          .flatMap(sitting -> sitting.overriddenChecks().stream())
          .distinct()
          .forEach(
              check -> flags.add(session.subject().name() + " ran past a failed check: " + check));
    }
    study
        .ratings()
        .trials(session -> !session.subject().isSimulated())
        .forEach(trial -> flags.addAll(TrialFlags.of(trial, study.protocol())));
    return flags;
  }

  private static String next(
      List<SourceStatus> sources, List<SessionStatus> sessions, List<String> results) {
    if (sources.stream().allMatch(SourceStatus::training)) {
      return "add";
    }
    if (sources.stream().anyMatch(source -> source.stimuliBuilt < source.stimuli)) {
      return "stimuli";
    }
    boolean reportIsDue =
        sessions.stream().anyMatch(session -> session.task.equals(Task.FOLLOW.key()))
            && sessions.stream().allMatch(SessionStatus::finished)
            && !results.contains("report/index.html");
    return reportIsDue ? "report" : "run";
  }
}
