package flickerlab.workbench.commands;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the window reads of each command's result. A record names only the keys that it needs, and a
 * missing one is an error. A test holds each record to the result that its command prints.
 */
public final class Results {
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

  private Results() {}

  public static <T> T read(JsonNode printed, Class<T> type) {
    return JSON.convertValue(printed, type);
  }

  /** For a command whose result the window has no use for. */
  public record Unused() {}

  /** Of {@code init} and {@code demo}. */
  public record NewStudy(String study) {}

  /** Of {@code add}. */
  public record AddedSource(String name, int framesWithObject, @Nullable Integer lostAt) {}

  /** Of {@code encodes}. */
  public record AddedEncodes(List<Encode> clips, List<ConditionRow> ownClips) {}

  /** One of those encodes. */
  public record Encode(String source) {}

  /** One source's row in the table of sources by conditions. */
  public record ConditionRow(String source, List<String> conditions, List<String> missing) {}

  /** Of {@code mark}. */
  public record Marked(boolean changed) {}

  /** Of {@code stimuli}. */
  public record Built(int built) {}

  /** Of {@code run}. */
  public record SessionEnd(String subject, int trials, int finishedTrials, List<String> flags) {
    public boolean isComplete() {
      return trials > 0 && finishedTrials == trials;
    }
  }

  /** Of {@code import}. */
  public record Imported(int subjects) {}

  /** Of {@code merge}. */
  public record Merged(int trialsAdded) {}

  /** Of {@code backup}. */
  public record BackedUp(String folder) {}

  /** Of {@code export}. */
  public record Exported(String folder, List<String> files) {}

  /** Of {@code doctor}. */
  public record Diagnosis(List<Check> checks, @Nullable Timing timing) {}

  /** One of its checks. */
  public record Check(String name, boolean ok, String found, @Nullable String remedy) {}

  /** Its test of the display. */
  public record Timing(@Nullable Double refreshHz, int frames, int lateFrames) {}

  /** The first screen of a report, from its {@code summary.json}. */
  public record Summary(
      String subtitle,
      boolean screened,
      @Nullable String simulation,
      List<Answer> answers,
      List<String> cautions,
      @Nullable Cells table,
      List<Figure> figures) {}

  /** One of its questions. */
  public record Answer(String question, List<String> verdicts) {}

  /** Its table. */
  public record Cells(String title, String note, List<String> header, List<List<String>> rows) {}

  /** One of its figures. */
  public record Figure(String name, String title, String caption) {}
}
