package flickerlab.protocols;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * Reads and checks the text of a protocol. A key that is left out keeps the value of its method's
 * ready-made protocol.
 */
public final class ProtocolFile {
  public static final String DEFAULT = "motion-silencing";

  /** The names of the ready-made protocols. */
  public static final List<String> READY_MADE =
      RatingMethod.ALL.stream().map(RatingMethod::readyMadeProtocol).toList();

  /** Each sitting's stored protocol is parsed, and every parse needs all the ready-made ones. */
  private static final Map<String, TomlTable> DEFAULTS = new ConcurrentHashMap<>();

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
    RatingMethod method =
        RatingMethod.ALL.stream()
            .filter(each -> each.key().equals(toml.get("method")))
            .findFirst()
            .orElse(RatingMethod.ALL.get(0));
    // The method chooses the defaults and the known keys. A setting that only other methods have
    // takes their default, and is never used.
    Settings all =
        new Settings(
            origin,
            toml,
            defaultsOf(method),
            RatingMethod.ALL.stream()
                .filter(other -> !other.equals(method))
                .map(ProtocolFile::defaultsOf)
                .toList());
    all.choice("method", RatingMethod.ALL.stream().map(RatingMethod::key).toArray(String[]::new));
    int goodQp = all.table("stimuli").wholeNumber("good_qp", 1, 50);
    return new Protocol(
        text,
        all.text("name"),
        method,
        all.wholeNumber("seed"),
        goodQp,
        conditions(all.table("stimuli"), goodQp, method),
        display(all.table("display")),
        session(all.table("session"), method),
        pairs(all.table("session")),
        timing(all.table("session")),
        lagTest(all.table("lag")),
        gaze(all.table("gaze")),
        details(all.table("details")),
        texts(all.table("texts")),
        analysis(all.table("analysis")),
        screening(all.table("screening")));
  }

  private static List<Condition> conditions(Settings stimuli, int goodQp, RatingMethod method) {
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
    if (conditions.isEmpty() && !method.takesOwnClips()) {
      throw stimuli.refusal("conditions", "must not be empty");
    }
    return List.copyOf(conditions.values());
  }

  private static Protocol.Display display(Settings display) {
    return new Protocol.Display(
        display.number("pixel_pitch_mm", 0.02, 5),
        display.number("viewing_distance_cm", 10, 1000),
        display.number("refresh_hz", 20, 1000));
  }

  private static Protocol.Session session(Settings session, RatingMethod method) {
    List<String> labels = session.texts("scale_labels");
    if (labels.size() < 2 || labels.size() > 21) {
      throw session.refusal(
          "scale_labels", "needs at least two labels, for the ends of the scale, and at most 21");
    }
    OptionalDouble start = session.numberOr("random", "start_rating", 0, 100);
    if (start.isEmpty() && method.obstacleToFlickerModel().isPresent()) {
      throw session.refusal(
          "start_rating",
          "can be \"random\" only for continuous ratings; give a number from 0 to 100");
    }
    return new Protocol.Session(
        labels,
        session.choice("scale", "continuous", "categories").equals("categories"),
        start,
        session.number("key_step", 0.1, 50),
        session.number("key_points_per_second", 0, 1000),
        session.wholeNumber("training_clips", 0, 100),
        session.number("break_after_minutes", 0, 1000),
        session.number("break_seconds", 0, 3600));
  }

  private static Protocol.Pairs pairs(Settings session) {
    return new Protocol.Pairs(
        session.choice("presentation", "in-turn", "side-by-side").equals("side-by-side"),
        session.number("gap_seconds", 0.1, 10),
        session.wholeNumber("pairs_per_source", 0, 10_000),
        session.choice("chosen", "better", "worse").equals("better"));
  }

  private static Protocol.Timing timing(Settings session) {
    return new Protocol.Timing(
        session.number("late_frame_ms", 1, 1000),
        session.number("max_late_share", 0, 1),
        session.number("max_stall_ms", 1, 10_000),
        session.wholeNumber("max_repeats", 0, 10),
        session.wholeNumber("photodiode_patch_pixels", 0, 500));
  }

  private static Protocol.Gaze gaze(Settings gaze) {
    return new Protocol.Gaze(
        gaze.flag("check"),
        gaze.number("latency_ms", 0, 500),
        gaze.number("tolerance_degrees", 0, 30));
  }

  private static Protocol.Details details(Settings details) {
    return new Protocol.Details(
        details.text("heading"),
        details.text("note"),
        question(details, "age"),
        question(details, "acuity"),
        question(details, "colour_vision"),
        details.text("photosensitivity"),
        details.text("consent"),
        details.text("keys"),
        details.text("start"));
  }

  private static Protocol.Question question(Settings details, String key) {
    List<String> texts = details.texts(key);
    if (texts.size() < 2) {
      throw details.refusal(key, "needs a question and at least one answer");
    }
    return new Protocol.Question(texts.get(0), texts.subList(1, texts.size()));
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
        analysis.choice("level_from", "fit", "first-frame").equals("first-frame"),
        analysis.text("primary_rival"),
        analysis.choice("score", "mean", "p910").equals("p910"));
  }

  private static Protocol.Screening screening(Settings screening) {
    return new Protocol.Screening(
        screening.number("max_lag_ms", 100, 10_000),
        screening.number("max_untouched_share", 0, 1),
        screening.number("max_late_share", 0, 1),
        screening.number("min_correlation", -1, 1),
        screening.number("min_on_target_share", 0, 1),
        screening.flag("bt500"),
        screening.number("max_side_share", 0.5, 1),
        screening.number("max_wrong_share", 0, 1));
  }

  private static TomlTable defaultsOf(RatingMethod method) {
    return DEFAULTS.computeIfAbsent(
        method.readyMadeProtocol(), name -> Toml.parse(readyMadeText(name)));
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
