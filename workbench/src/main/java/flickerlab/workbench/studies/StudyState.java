package flickerlab.workbench.studies;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import flickerlab.data.Study;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Subject;
import flickerlab.data.records.Trial;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolEdit;
import flickerlab.workbench.commands.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A study as it was when it was last read.
 *
 * @param status what {@code status --json} prints
 * @param stimuli those that are built and on the disk
 * @param summary the first screen of the report, which one made by Release 1 lacks
 */
public record StudyState(
    Path folder,
    Protocol protocol,
    JsonNode status,
    List<Source> sources,
    List<Stimulus> stimuli,
    String freeSubjectId,
    boolean hasReport,
    Optional<JsonNode> summary) {
  private static final String REPORT = "report/index.html";
  private static final ObjectMapper JSON = new ObjectMapper();

  public static StudyState read(Path folder, Host host) {
    try (Study study = Study.open(folder)) {
      return new StudyState(
          folder,
          study.protocol(),
          JSON.readTree(host.statusJson().apply(folder)),
          study.clips().sources(),
          study.clips().stimuli().values().stream()
              .filter(stimulus -> Files.exists(study.path(stimulus.file())))
              .toList(),
          freeSubjectId(study),
          Files.exists(folder.resolve(REPORT)),
          summaryIn(folder));
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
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
  private static Optional<JsonNode> summaryIn(Path folder) {
    try {
      return Optional.of(JSON.readTree(folder.resolve("report/summary.json").toFile()));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  public String name() {
    return String.valueOf(folder.getFileName());
  }

  /** The command that is due: add, mark, stimuli, run or report. */
  public String next() {
    return status.path("next").asText();
  }

  public boolean generatesFlicker() {
    return !protocol.conditions().isEmpty();
  }

  public boolean canRunSubjects() {
    return List.of("run", "report").contains(next());
  }

  /** People's sessions. */
  public List<JsonNode> sessions() {
    return status
        .path("sessions")
        .valueStream()
        .filter(session -> !session.path("simulated").asBoolean())
        .toList();
  }

  /** IDs that differ only in their capitals are taken for one, since either is likely a slip. */
  public boolean hasSession(String subject, String task) {
    return sessions().stream()
        .anyMatch(
            session ->
                session.path("subject").asText().equalsIgnoreCase(subject)
                    && session.path("task").asText().equals(task));
  }

  /** It is 0 until the study has a source to rate. */
  public int sessionMinutes() {
    return status.path("session_minutes").asInt();
  }

  /** The latest of {@link #sessions} that can be resumed. */
  public Optional<JsonNode> unfinishedSession() {
    return sessions().stream()
        .filter(session -> !session.path("finished").asBoolean())
        .reduce((earlier, later) -> later);
  }

  public long finishedSessions() {
    return sessions().stream().filter(session -> session.path("finished").asBoolean()).count();
  }

  public int simulatedSubjects() {
    return status.path("sessions").size() - sessions().size();
  }

  public int stimuliBuilt() {
    return sumOverSources("stimuli_built");
  }

  public int stimuliWanted() {
    return sumOverSources("stimuli");
  }

  private int sumOverSources(String key) {
    return status.path("sources").valueStream().mapToInt(source -> source.path(key).asInt()).sum();
  }

  public boolean lacksObject(Source source) {
    return protocol.method().needsObject() && framesWithObject(source) == 0;
  }

  public int framesWithObject(Source source) {
    return status
        .path("sources")
        .valueStream()
        .filter(each -> each.path("name").asText().equals(source.name()))
        .mapToInt(each -> each.path("frames_with_object").asInt())
        .sum();
  }

  /**
   * Whether the display is still that of the paper, which every ready-made protocol starts with.
   */
  public boolean lacksDisplay() {
    return protocol.display().hasSizeOfPaper();
  }

  public boolean lacksPractice() {
    return protocol.session().trainingClips() > 0 && sources.stream().noneMatch(Source::training);
  }

  public boolean hasCurrentReport() {
    return texts(status.path("results")).contains(REPORT);
  }

  public Path report() {
    return folder.resolve(REPORT);
  }

  public static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }

  /** Every attempt of one of {@link #sessions}. This reads the database. */
  public List<Trial> trialsOf(JsonNode session) {
    try (Study study = Study.open(folder)) {
      return study
          .trials()
          .of(
              each ->
                  each.subject().name().equals(session.path("subject").asText())
                      && each.task().key().equals(session.path("task").asText()));
    }
  }

  /**
   * Changes the protocol as it is on the disk now, so that an edit from elsewhere is not undone.
   */
  public void editProtocol(UnaryOperator<ProtocolEdit> change) {
    try (Study study = Study.openToChange(folder)) {
      study.saveProtocol(change.apply(new ProtocolEdit(study.protocol().text())).text());
    }
  }
}
