package flickerlab.protocols;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Reads and checks the text of a protocol. A key that is left out keeps the paper's value. */
public final class ProtocolFile {
  public static final String DEFAULT = "motion-silencing";

  /** The names of the ready-made protocols. */
  public static final List<String> READY_MADE = List.of(DEFAULT);

  private ProtocolFile() {}

  public static Protocol readyMade(String name) {
    return parse(name, readyMadeText(name));
  }

  /** Parses {@code text}; {@code origin} names it in error messages. */
  public static Protocol parse(String origin, String text) {
    TomlParseResult toml = Toml.parse(text);
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      throw new ProtocolException(
          origin + ", line " + error.position().line() + ": not valid TOML: " + error.getMessage());
    }
    Settings all = new Settings(origin, toml, Toml.parse(readyMadeText(DEFAULT)));
    return new Protocol(
        text,
        all.text("name"),
        all.wholeNumber("seed"),
        conditions(all.table("stimuli")),
        display(all.table("display")),
        session(all.table("session")),
        lagTest(all.table("lag")),
        texts(all.table("texts")),
        analysis(all.table("analysis")),
        screening(all.table("screening")));
  }

  private static List<Condition> conditions(Settings stimuli) {
    int goodQp = stimuli.wholeNumber("good_qp", 1, 50);
    Map<String, Condition> conditions = new LinkedHashMap<>();
    for (Settings entry : stimuli.tables("conditions")) {
      Condition condition =
          new Condition(entry.wholeNumber("qp", 1, 51), goodQp, entry.number("hz", 0.1, 500));
      if (condition.poorQp() <= goodQp) {
        throw entry.refusal("qp", "must be above good_qp, which is " + goodQp);
      }
      if (conditions.put(condition.key(), condition) != null) {
        throw entry.refusal("qp", "repeats an earlier condition; remove one of them");
      }
    }
    return List.copyOf(conditions.values());
  }

  private static Protocol.Display display(Settings display) {
    return new Protocol.Display(
        display.number("pixel_pitch_mm", 0.02, 5),
        display.number("viewing_distance_cm", 10, 1000),
        display.number("refresh_hz", 20, 1000));
  }

  private static Protocol.Session session(Settings session) {
    List<String> labels = session.texts("scale_labels");
    if (labels.size() < 2) {
      throw session.refusal("scale_labels", "needs at least two labels, for the ends of the scale");
    }
    return new Protocol.Session(
        labels,
        session.number("start_rating", 0, 100),
        session.wholeNumber("training_clips", 0, 100),
        session.number("late_frame_ms", 1, 1000),
        session.number("max_late_share", 0, 1));
  }

  private static Protocol.LagTest lagTest(Settings lag) {
    double minRest = lag.number("min_rest_seconds", 0.5, 60);
    double earliest = lag.number("earliest_ms", 0, 1000);
    return new Protocol.LagTest(
        lag.wholeNumber("measurements", 1, 50),
        lag.number("flicker_hz", 1, 30),
        lag.numbers("flicker_seconds", 0.5, 60),
        minRest,
        lag.number("max_rest_seconds", minRest, 60),
        earliest,
        lag.number("latest_ms", earliest + 100, 10_000));
  }

  private static Protocol.Texts texts(Settings texts) {
    return new Protocol.Texts(
        texts.keys().stream().collect(Collectors.toUnmodifiableMap(key -> key, texts::text)));
  }

  private static Protocol.Analysis analysis(Settings analysis) {
    double ratedFrom = analysis.number("rated_from_seconds", 0, 60);
    return new Protocol.Analysis(
        ratedFrom,
        analysis.number("fit_from_seconds", ratedFrom, 60),
        analysis.choice("level_from", "fit", "first-frame").equals("first-frame"));
  }

  private static Protocol.Screening screening(Settings screening) {
    return new Protocol.Screening(
        screening.number("max_lag_ms", 100, 10_000),
        screening.number("max_untouched_share", 0, 1),
        screening.number("max_late_share", 0, 1),
        screening.number("min_correlation", -1, 1));
  }

  private static String readyMadeText(String name) {
    try (InputStream in =
        requireNonNull(ProtocolFile.class.getResourceAsStream(name + ".toml"), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
