package flickerlab.workbench.studies;

import com.fasterxml.jackson.databind.ObjectMapper;
import flickerlab.data.Study;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Subject;
import flickerlab.data.records.Trial;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolEdit;
import flickerlab.protocols.ProtocolFile;
import flickerlab.protocols.Task;
import flickerlab.workbench.commands.Host;
import flickerlab.workbench.commands.Results;
import flickerlab.workbench.commands.StudyStatus;
import flickerlab.workbench.commands.StudyStatus.SessionRow;
import flickerlab.workbench.commands.StudyStatus.SourceRow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A study as it was when it was last read.
 *
 * @param shownToPeople the sources that some person's session holds
 * @param stimuli those that are built and on the disk
 * @param summary the first screen of the report, which one made by Release 1 lacks
 */
public record StudyState(
    Path folder,
    Protocol protocol,
    StudyStatus status,
    List<Source> sources,
    Set<Source> shownToPeople,
    List<Stimulus> stimuli,
    String freeSubjectId,
    boolean hasReport,
    Optional<Results.Summary> summary) {
  private static final String REPORT = "report/index.html";
  private static final ObjectMapper JSON = new ObjectMapper();

  public static StudyState read(Path folder, Host host) {
    try (Study study = Study.open(folder)) {
      return new StudyState(
          folder,
          study.protocol(),
          host.status().apply(study),
          study.clips().sources(),
          study.clips().sources().stream()
              .filter(study.clips()::isShownToPeople)
              .collect(Collectors.toSet()),
          study.clips().stimuli().values().stream()
              .filter(stimulus -> Files.exists(study.path(stimulus.file())))
              .toList(),
          freeSubjectId(study),
          Files.exists(folder.resolve(REPORT)),
          summaryIn(folder));
    }
  }

  /**
   * The first ID of the form s01 after the highest that the study has. An erased one is never used
   * again.
   */
  private static String freeSubjectId(Study study) {
    int highest =
        study.ratings().subjects().stream()
            .map(Subject::name)
            .filter(id -> id.matches("s\\d{1,6}"))
            .mapToInt(id -> Integer.parseInt(id.substring(1)))
            .max()
            .orElse(0);
    return IntStream.iterate(highest + 1, number -> number + 1)
        .mapToObj(number -> String.format(Locale.ROOT, "s%02d", number))
        .filter(id -> !study.ratings().wasErased(id))
        .findFirst()
        .orElseThrow();
  }

  /** A report that is missing or damaged is simply made again. */
  private static Optional<Results.Summary> summaryIn(Path folder) {
    try {
      return Optional.ofNullable(
          Results.read(
              JSON.readTree(folder.resolve("report/summary.json").toFile()),
              Results.Summary.class));
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  public String name() {
    return String.valueOf(folder.getFileName());
  }

  public StudyStatus.Due next() {
    return status.next();
  }

  public boolean generatesFlicker() {
    return !protocol.conditions().isEmpty();
  }

  public boolean canRunSubjects() {
    return next() == StudyStatus.Due.RUN || next() == StudyStatus.Due.REPORT;
  }

  /** People's sessions. */
  public List<SessionRow> sessions() {
    return status.sessions().stream().filter(session -> !session.simulated()).toList();
  }

  /** People's IDs. Someone who did both tasks is there once. */
  public List<String> subjects() {
    return sessions().stream().map(SessionRow::subject).distinct().toList();
  }

  public List<String> excludedSubjects() {
    return sessions().stream()
        .filter(SessionRow::excluded)
        .map(SessionRow::subject)
        .distinct()
        .toList();
  }

  /** How many people have finished every session that they began, and are not excluded. */
  public long finishedSubjects() {
    return subjects().stream()
        .filter(
            id ->
                sessions().stream()
                    .filter(session -> session.subject().equals(id))
                    .allMatch(session -> session.isFinished() && !session.excluded()))
        .count();
  }

  /** IDs that differ only in their capitals are taken for one, since either is likely a slip. */
  public boolean hasSession(String subject, Task task) {
    return sessions().stream()
        .anyMatch(session -> session.subject().equalsIgnoreCase(subject) && session.task() == task);
  }

  /** The latest of {@link #sessions} that can be resumed, and is not excluded. */
  public Optional<SessionRow> unfinishedSession() {
    return sessions().stream()
        .filter(session -> !session.isFinished() && !session.excluded())
        .reduce((earlier, later) -> later);
  }

  public int simulatedSubjects() {
    return status.sessions().size() - sessions().size();
  }

  private Stream<SourceRow> includedSources() {
    return status.sources().stream().filter(source -> !source.excluded());
  }

  public long sourceCount() {
    return includedSources().count();
  }

  public int stimuliBuilt() {
    return includedSources().mapToInt(SourceRow::stimuliBuilt).sum();
  }

  public int stimuliWanted() {
    return includedSources().mapToInt(SourceRow::stimuli).sum();
  }

  private SourceRow rowOf(Source source) {
    return status.sources().stream()
        .filter(row -> row.name().equals(source.name()))
        .findFirst()
        .orElseThrow();
  }

  public boolean isExcluded(Source source) {
    return rowOf(source).excluded();
  }

  /** Whether new subjects do not see a stimulus, since its condition or its source is gone. */
  public boolean isRetired(Stimulus stimulus) {
    return stimulus.isRetiredUnder(protocol) || isExcluded(stimulus.source());
  }

  public boolean lacksObject(Source source) {
    return protocol.method().needsObject() && framesWithObject(source) == 0;
  }

  public int framesWithObject(Source source) {
    return rowOf(source).framesWithObject();
  }

  /**
   * Whether the display is still that of the paper, which every ready-made protocol starts with.
   */
  public boolean lacksDisplay() {
    return protocol.display().hasSizeOfPaper();
  }

  public boolean lacksPractice() {
    return protocol.session().trainingClips() > 0
        && sources.stream().noneMatch(source -> source.training() && !isExcluded(source));
  }

  public boolean hasCurrentReport() {
    return status.hasCurrentReport();
  }

  public Path report() {
    return folder.resolve(REPORT);
  }

  /** Every attempt of one of {@link #sessions}. This reads the database. */
  public List<Trial> trialsOf(SessionRow session) {
    try (Study study = Study.open(folder)) {
      return study
          .trials()
          .of(
              each ->
                  each.subject().name().equals(session.subject()) && each.task() == session.task());
    }
  }

  /**
   * Changes the protocol as it is on the disk now, so that an edit from elsewhere is not undone.
   */
  public void editProtocol(UnaryOperator<ProtocolEdit> change) {
    try (Study study = Study.openToChange(folder)) {
      String text = change.apply(new ProtocolEdit(study.protocol().text())).text();
      DesignCheck.require(study, ProtocolFile.parse(Study.PROTOCOL, text));
      study.saveProtocol(text);
    }
  }
}
