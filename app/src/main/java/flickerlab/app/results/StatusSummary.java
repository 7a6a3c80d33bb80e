package flickerlab.app.results;

import flickerlab.app.Status;
import flickerlab.data.Study;
import flickerlab.data.records.Exclusion;
import flickerlab.data.records.Session;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Trial;
import flickerlab.data.sessions.TrialFlags;
import flickerlab.messages.Input;
import flickerlab.messages.Message;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.design.SessionLength;
import flickerlab.pipeline.stimuli.Design;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.Task;
import flickerlab.studyrunner.checks.Checks;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds what a study holds, who has finished, what is flagged and what to run next. */
public final class StatusSummary {
  private static final int MAX_MINUTES = 20;
  private static final String REPORT = "report/index.html";
  private static final List<String> RESULTS =
      Stream.concat(
              Stream.of(Task.values()).map(task -> "results/" + ResultFiles.scores(task)),
              Stream.of(
                  "results/" + ResultFiles.MODEL, "results/" + ResultFiles.EVALUATION, REPORT))
          .toList();

  private StatusSummary() {}

  /** The result, with its flags and what the design lacks as whole messages. */
  record Found(Status.Result result, List<Message> flags, List<Message> missing) {}

  public static Status.Result of(Study study) {
    return find(study).result;
  }

  static boolean hasCurrentReport(Study study) {
    return Files.exists(study.folder().resolve(REPORT)) && !isOlderThanStudy(study, REPORT);
  }

  static Found find(Study study) {
    List<Status.SourceStatus> sources =
        study.clips().sources().stream().map(source -> describe(study, source)).toList();
    List<Trial> trials = study.trials().of(session -> !session.subject().isSimulated());
    List<Status.SessionStatus> sessions =
        study.ratings().sessions().stream()
            .map(session -> describe(study, session, trials))
            .toList();
    List<String> results =
        RESULTS.stream()
            .filter(path -> Files.exists(study.folder().resolve(path)))
            .map(
                path ->
                    path
                        + (isOlderThanStudy(study, path)
                            ? " (older than the study's last change)"
                            : ""))
            .toList();
    int minutes = SessionLength.minutes(study);
    List<Message> flags = flags(study, trials, minutes);
    List<Message> missing = new ArrayList<>();
    Status.Result result =
        new Status.Result(
            study.protocol().name(),
            sources,
            sessions,
            flags.stream().map(Message::toString).toList(),
            results,
            preparation(study)
                .orElseGet(
                    () ->
                        next(
                            sources.stream().filter(source -> !source.excluded()).toList(),
                            sessions.stream().filter(session -> !session.excluded()).toList(),
                            hasCurrentReport(study))),
            DesignSummary.of(study, missing),
            minutes,
            OwnClipGrid.of(study, List.of()),
            CorrectionSummary.of(study));
    return new Found(result, flags, missing);
  }

  private static Status.SessionStatus describe(Study study, Session session, List<Trial> trials) {
    return new Status.SessionStatus(
        session.subject().name(),
        session.task().key(),
        session.subject().isSimulated(),
        session.isFinished(),
        session.finishedTrials(),
        session.plannedTrials(),
        Json.orNull(session.lagMillis()),
        study.gaze().sittings(session.id()).stream()
            .anyMatch(sitting -> sitting.imported() != null),
        timing(
            study.ratings().wasImported(session.id())
                ? List.of()
                : trials.stream().filter(trial -> trial.session().id() == session.id()).toList(),
            study.protocol()),
        study.ratings().timings(session.id()).stream()
            .map(
                timing ->
                    new Status.SittingStatus(
                        timing.pacing().key(),
                        timing.pipeline(),
                        Json.orNull(timing.measuredHertz())))
            .toList(),
        study.corrections().excluded(Exclusion.Of.SUBJECT).contains(session.subject().name()));
  }

  private static boolean isOlderThanStudy(Study study, String path) {
    return study.folder().resolve(path).toFile().lastModified() < study.lastChangedMillis();
  }

  private static Status.SourceStatus describe(Study study, Source source) {
    Map<String, Stimulus> built = study.clips().stimuli();
    List<String> names = Design.names(study, source);
    long present =
        names.stream()
            .map(built::get)
            .filter(stimulus -> stimulus != null && Files.exists(study.path(stimulus.file())))
            .count();
    return new Status.SourceStatus(
        source.name(),
        source.training(),
        source.width(),
        source.height(),
        source.framesPerSecond(),
        source.frames(),
        study.clips().regions(source).size(),
        (int) present,
        names.size(),
        study.corrections().excluded(Exclusion.Of.SOURCE).contains(source.name()));
  }

  private static List<Message> flags(Study study, List<Trial> trials, int minutes) {
    List<Object> flags = new ArrayList<>();
    List<Source> sources = study.includedSources();
    if (!sources.isEmpty()
        && study.protocol().session().trainingClips() > 0
        && sources.stream().noneMatch(Source::training)) {
      flags.add(
          Message.of("no source was added with ", Input.TRAINING, ", so subjects get no practice"));
    }
    Design.unmarked(study)
        .forEach(source -> flags.add("'" + source.name() + "' has no object yet"));
    flags.addAll(Design.leftoversOfFlicker(study));
    if (study.protocol().details().photosensitivity().isBlank()
        && study.clips().stimuli().values().stream().anyMatch(clip -> clip.condition() != null)) {
      flags.add("some clips flicker, and the protocol has no notice of photosensitive epilepsy");
    }
    Checks.rateFault(
            "the protocol's refresh_hz", study.protocol().display().refreshHertz(), sources)
        .ifPresent(flags::add);
    if (minutes > MAX_MINUTES) {
      flags.add(
          "a session will last about "
              + minutes
              + " minutes, and subjects tire after "
              + MAX_MINUTES);
    }
    for (Session session : study.ratings().sessions()) {
      study.ratings().sittings(session.id()).stream()
          .flatMap(sitting -> sitting.overriddenChecks().stream())
          .distinct()
          .forEach(
              check -> flags.add(session.subject().name() + " ran past a failed check: " + check));
      flags.addAll(
          TrialFlags.of(
              study,
              session,
              trials.stream().filter(trial -> trial.session().id() == session.id()).toList()));
    }

    return flags.stream().map(Message::of).toList();
  }

  /** The command that some source still needs before its stimuli can be shown. */
  private static Optional<String> preparation(Study study) {
    if (!Design.unmarked(study).isEmpty()) {
      return Optional.of("mark");
    }
    return Design.withoutTestClips(study).stream().findFirst().map(source -> "encodes");
  }

  private static String next(
      List<Status.SourceStatus> sources,
      List<Status.SessionStatus> sessions,
      boolean hasCurrentReport) {
    if (sources.stream().allMatch(Status.SourceStatus::training)) {
      return "add";
    }
    if (sources.stream().anyMatch(source -> source.stimuliBuilt() < source.stimuli())) {
      return "stimuli";
    }
    boolean reportIsDue =
        !sessions.isEmpty()
            && sessions.stream().allMatch(Status.SessionStatus::finished)
            && !hasCurrentReport;
    return reportIsDue ? "report" : "run";
  }

  /** How well some trials were shown. */
  public static Status.Timing timing(List<Trial> trials, Protocol protocol) {
    List<Status.TrialTiming> imperfect =
        trials.stream()
            .map(
                trial ->
                    new Status.TrialTiming(
                        trial.attempt().number(),
                        trial.planned().label(),
                        Arrays.stream(trial.samples().lateFrames(protocol.timing()))
                            .boxed()
                            .toList(),
                        trial.samples().droppedFrames(),
                        trial.samples().isBadlyTimed(protocol.timing())))
            .filter(trial -> !trial.frameNumbers().isEmpty())
            .toList();
    int dropped = imperfect.stream().mapToInt(Status.TrialTiming::droppedFrames).sum();
    return new Status.Timing(
        trials.stream().mapToInt(trial -> trial.samples().frames()).sum(),
        imperfect.stream().mapToInt(trial -> trial.frameNumbers().size()).sum() - dropped,
        dropped,
        (int) imperfect.stream().filter(Status.TrialTiming::flagged).count(),
        (int) trials.stream().filter(trial -> trial.attempt().repeat() != null).count(),
        imperfect);
  }
}
