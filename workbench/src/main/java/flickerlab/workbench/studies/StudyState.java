package flickerlab.workbench.studies;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import flickerlab.data.Study;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Trial;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolEdit;
import flickerlab.workbench.commands.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A study as it was when it was last read.
 *
 * @param status what {@code status --json} prints
 * @param stimuli those that are built and on the disk
 * @param summary the first screen of the report, if there is one
 */
public record StudyState(
    Path folder,
    Protocol protocol,
    JsonNode status,
    List<Source> sources,
    List<Stimulus> stimuli,
    Optional<JsonNode> summary) {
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
          summaryIn(folder));
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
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
    return protocol.display().equals(Protocol.Display.PAPER);
  }

  public boolean hasCurrentReport() {
    return summary.isPresent() && texts(status.path("results")).contains("report/index.html");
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
