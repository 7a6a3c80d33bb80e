package flickerlab.pipeline.export;

import flickerlab.data.Ratings;
import flickerlab.data.Study;
import flickerlab.data.records.DisplayTiming;
import flickerlab.data.records.Exclusion;
import flickerlab.data.records.LagAttempt;
import flickerlab.data.records.Renaming;
import flickerlab.data.records.Session;
import flickerlab.data.records.Sitting;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.StoredRegion;
import flickerlab.data.records.Subject;
import flickerlab.pipeline.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * What a study has recorded, as tidy tables. Every row about a subject says whether they are
 * simulated.
 */
public final class RawExport {
  public static final List<String> TABLES =
      List.of(
          "sources",
          "regions",
          "stimuli",
          "subjects",
          "sessions",
          "lag_attempts",
          "exclusions",
          "renamings",
          "trials",
          "ratings",
          "votes",
          "comparisons",
          "gaze_dots",
          "gaze");

  private record RegionRow(Source source, StoredRegion region) {}

  private record SessionRow(Session session, List<Sitting> sittings) {
    /** Joins the distinct values that one field has over the session's sittings into one cell. */
    String each(Function<Sitting, @Nullable String> field) {
      return sittings.stream()
          .map(field)
          .filter(text -> text != null && !text.isEmpty())
          .distinct()
          .collect(Collectors.joining(" | "));
    }

    String eachTiming(Function<DisplayTiming, @Nullable String> field) {
      return each(sitting -> sitting.timing() == null ? null : field.apply(sitting.timing()));
    }

    /** The mean of the sittings' measured rates; NaN if none was measured. */
    double refreshHertz() {
      return sittings.stream()
          .flatMap(sitting -> Stream.ofNullable(sitting.timing()))
          .flatMapToDouble(timing -> timing.measuredHertz().stream())
          .average()
          .orElse(Double.NaN);
    }
  }

  private record LagRow(Session session, LagAttempt attempt) {}

  private RawExport() {}

  public static List<Table> tables(Study study) {
    Ratings ratings = study.ratings();
    List<Table> tables =
        new ArrayList<>(
            List.of(
                sources(study),
                regions(study),
                stimuli(study),
                subjects(ratings),
                sessions(ratings),
                lagAttempts(ratings),
                exclusions(study),
                renamings(study)));
    tables.addAll(TrialExport.tables(study));
    return tables;
  }

  private static Table sources(Study study) {
    return new TidyTable<Source>("sources")
        .text("source", Source::name)
        .text("target", Source::target)
        .flag("training", Source::training)
        .whole("width", Source::width)
        .whole("height", Source::height)
        .number("fps", Source::framesPerSecond)
        .whole("frames", Source::frames)
        .text("origin", Source::origin)
        .text("file", source -> source.file().path())
        .text("sha256", source -> source.file().sha256())
        .of(study.clips().sources().stream());
  }

  private static Table regions(Study study) {
    return new TidyTable<RegionRow>("regions")
        .text("source", row -> row.source.name())
        .whole("frame", row -> row.region.frame())
        .whole("x", row -> row.region.x())
        .whole("y", row -> row.region.y())
        .whole("width", row -> row.region.width())
        .whole("height", row -> row.region.height())
        .flag("masked", row -> row.region.mask() != null)
        .of(
            study.clips().sources().stream()
                .flatMap(
                    source ->
                        study.clips().regions(source).stream()
                            .map(region -> new RegionRow(source, region))));
  }

  private static Table stimuli(Study study) {
    return new TidyTable<Stimulus>("stimuli")
        .text("stimulus", Stimulus::name)
        .text("source", clip -> clip.source().name())
        .flag("reference", Stimulus::isReference)
        .text("label", Stimulus::label)
        .whole("poor_qp", clip -> clip.condition() == null ? null : clip.condition().poorQp())
        .whole("good_qp", clip -> clip.condition() == null ? null : clip.condition().goodQp())
        .number("hz", clip -> clip.condition() == null ? null : clip.condition().hertz())
        .whole("run_frames", clip -> clip.condition() == null ? null : clip.runFrames())
        .text("file", clip -> clip.file().path())
        .text("sha256", clip -> clip.file().sha256())
        .of(study.clips().stimuli().values().stream());
  }

  private static Table subjects(Ratings ratings) {
    return new TidyTable<Subject>("subjects")
        .text("subject", Subject::name)
        .flag("simulated", Subject::isSimulated)
        .text("age_band", Subject::ageBand)
        .text("acuity", Subject::acuity)
        .text("colour_vision", Subject::colourVision)
        .flag("consented", Subject::consented)
        .text("simulation", Subject::simulation)
        .of(ratings.subjects().stream());
  }

  /** Starts a table with the columns that identify each row's session. */
  static <R> TidyTable<R> bySession(String name, Function<R, Session> sessionOf) {
    return new TidyTable<R>(name)
        .text("subject", row -> sessionOf.apply(row).subject().name())
        .flag("simulated", row -> sessionOf.apply(row).subject().isSimulated())
        .text("task", row -> sessionOf.apply(row).task().key());
  }

  private static Table sessions(Ratings ratings) {
    return bySession("sessions", SessionRow::session)
        .wide("seed", row -> row.session.seed())
        .number("lag_ms", row -> Json.orNull(row.session.lagMillis()))
        .whole("trials", row -> row.session.plannedTrials())
        .whole("finished_trials", row -> row.session.finishedTrials())
        .whole("sittings", row -> row.sittings.size())
        .text("product_version", row -> row.each(Sitting::productVersion))
        .text("display", row -> row.each(Sitting::display))
        .text(
            "overridden_checks",
            row -> row.each(sitting -> String.join(" | ", sitting.overriddenChecks())))
        .text("pacing", row -> row.eachTiming(timing -> timing.pacing().key()))
        .text("pipeline", row -> row.eachTiming(DisplayTiming::pipeline))
        .number("refresh_hz", SessionRow::refreshHertz)
        .of(
            ratings.sessions().stream()
                .map(session -> new SessionRow(session, ratings.sittings(session.id()))));
  }

  private static Table lagAttempts(Ratings ratings) {
    return bySession("lag_attempts", LagRow::session)
        .text("change", row -> row.attempt.onset() ? "flicker" : "rest")
        .text("outcome", row -> row.attempt.outcome().name().toLowerCase(Locale.ROOT))
        .number("ms", row -> Json.orNull(row.attempt.millis()))
        .of(
            ratings.sessions().stream()
                .flatMap(
                    session ->
                        ratings.lagAttempts(session.id()).stream()
                            .map(attempt -> new LagRow(session, attempt))));
  }

  private static Table exclusions(Study study) {
    return new TidyTable<Exclusion>("exclusions")
        .text("kind", each -> each.of().key())
        .text("name", Exclusion::name)
        .text("reason", Exclusion::reason)
        .text("made_at", each -> each.madeAt().toString())
        .text("undone_at", each -> Objects.toString(each.liftedAt(), null))
        .of(study.corrections().exclusions().stream());
  }

  private static Table renamings(Study study) {
    return new TidyTable<Renaming>("renamings")
        .text("subject", Renaming::subject)
        .text("old_id", Renaming::oldId)
        .text("new_id", Renaming::newId)
        .text("reason", Renaming::reason)
        .text("made_at", each -> each.madeAt().toString())
        .of(study.corrections().renamings().stream());
  }
}
