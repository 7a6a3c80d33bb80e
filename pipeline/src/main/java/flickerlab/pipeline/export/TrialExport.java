package flickerlab.pipeline.export;

import static java.util.Objects.requireNonNull;

import flickerlab.data.GazeData;
import flickerlab.data.Study;
import flickerlab.data.records.GazeDot;
import flickerlab.data.records.Refreshes;
import flickerlab.data.records.Session;
import flickerlab.data.records.Trial;
import flickerlab.data.sessions.Attempts;
import flickerlab.pipeline.gaze.TrialGaze;
import flickerlab.protocols.Protocol;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * Exports every attempt at every trial as tidy tables. Each row of an attempt says whether the
 * analysis counts it.
 */
record TrialExport(Study study, List<Trial> trials, Set<Long> counted) {
  private record FrameRow(Trial trial, int index) {
    static Stream<FrameRow> allOf(Trial trial) {
      return IntStream.range(0, trial.samples().frames())
          .mapToObj(index -> new FrameRow(trial, index));
    }

    @Nullable Integer refreshes() {
      Refreshes refreshes = trial.samples().refreshes();
      return refreshes == null ? null : refreshes.lasted()[index];
    }
  }

  private record DotRow(Session session, int sitting, int check, GazeDot dot) {}

  static List<Table> tables(Study study) {
    List<Trial> trials = study.trials().of(session -> true);
    TrialExport export =
        new TrialExport(
            study,
            trials,
            Attempts.counted(trials, study.protocol()).stream()
                .filter(study.corrections().included())
                .map(Trial::id)
                .collect(Collectors.toSet()));
    return List.of(
        export.attempts(),
        export.ratings(),
        export.votes(),
        export.comparisons(),
        export.gaze(),
        export.gazeDots());
  }

  /** Starts a table with the columns that identify each row's trial. */
  private <R> TidyTable<R> byTrial(String name, Function<R, Trial> trialOf) {
    return RawExport.bySession(name, trialOf.andThen(Trial::session))
        .whole("trial", row -> trialOf.apply(row).attempt().number())
        .text("stimulus", row -> trialOf.apply(row).stimulus().name())
        .flag("training", row -> trialOf.apply(row).planned().isTraining())
        .flag("counts", row -> counted.contains(trialOf.apply(row).id()));
  }

  private Table attempts() {
    Protocol.Timing limits = study.protocol().timing();
    return byTrial("trials", Function.<Trial>identity())
        .whole("planned_position", trial -> trial.planned().position())
        .text(
            "repeated_for",
            trial -> Objects.toString(trial.attempt().repeat(), "").toLowerCase(Locale.ROOT))
        .number("start_ms", trial -> trial.samples().startMillis())
        .flag("untouched", trial -> trial.samples().isUntouched())
        .whole(
            "late_frames",
            trial -> trial.samples().lateFrames(limits).length - trial.samples().droppedFrames())
        .whole("dropped_frames", trial -> trial.samples().droppedFrames())
        .flag("badly_timed", trial -> trial.samples().isBadlyTimed(limits))
        .text(
            "first_stimulus",
            trial ->
                trial.planned().partner() == null ? null : trial.planned().clips().get(0).name())
        .flag("side_by_side", trial -> trial.planned().isSideBySide())
        .whole("gap_frames", trial -> trial.planned().gapFrames())
        .of(trials.stream());
  }

  private Table ratings() {
    return byTrial("ratings", FrameRow::trial)
        .whole("frame", row -> row.index + 1)
        .number("rating", row -> row.trial.samples().ratings()[row.index])
        .number("due_ms", row -> row.trial.samples().dueMillis()[row.index])
        .number("shown_ms", row -> row.trial.samples().shownMillis()[row.index])
        .whole("refreshes", FrameRow::refreshes)
        .of(trials.stream().flatMap(FrameRow::allOf));
  }

  private Table votes() {
    return byTrial("votes", Function.<Trial>identity())
        .number("vote", trial -> trial.samples().vote().orElseThrow())
        .of(
            trials.stream()
                .filter(trial -> trial.samples().vote().isPresent() && trial.choice().isEmpty()));
  }

  /** Its columns are those that {@code scale} and {@code import} read without any option. */
  private Table comparisons() {
    return RawExport.bySession("comparisons", Trial::session)
        .whole("trial", trial -> trial.attempt().number())
        .flag("training", trial -> trial.planned().isTraining())
        .flag("counts", trial -> counted.contains(trial.id()))
        .text("group", trial -> trial.planned().source().name())
        .text("first", trial -> trial.planned().clips().get(0).name())
        .text("second", trial -> trial.stimulus().name())
        .text("choice", TrialExport::chosen)
        .of(trials.stream().filter(trial -> trial.choice().isPresent()));
  }

  private static String chosen(Trial trial) {
    return switch (trial.choice().orElseThrow()) {
      case FIRST -> trial.planned().clips().get(0).name();
      case SECOND -> trial.stimulus().name();
      case TIE -> "tie";
    };
  }

  private Table gaze() {
    Map<Long, TrialGaze> all = TrialGaze.load(study, trials);
    Function<FrameRow, TrialGaze> gazeOf = row -> requireNonNull(all.get(row.trial.id()));
    return byTrial("gaze", FrameRow::trial)
        .whole("frame", row -> row.index + 1)
        .number("x", row -> gazeOf.apply(row).x()[row.index])
        .number("y", row -> gazeOf.apply(row).y()[row.index])
        .of(trials.stream().filter(trial -> all.containsKey(trial.id())).flatMap(FrameRow::allOf));
  }

  private Table gazeDots() {
    List<DotRow> rows = new ArrayList<>();
    for (Session session : study.ratings().sessions()) {
      List<GazeData.Watched> sittings = study.gaze().sittings(session.id());
      for (int sitting = 0; sitting < sittings.size(); sitting++) {
        List<List<GazeDot>> checks = sittings.get(sitting).checks();
        for (int check = 0; check < checks.size(); check++) {
          for (GazeDot dot : checks.get(check)) {
            rows.add(new DotRow(session, sitting + 1, check + 1, dot));
          }
        }
      }
    }
    return new TidyTable<DotRow>("gaze_dots")
        .text("subject", row -> row.session.subject().name())
        .text("task", row -> row.session.task().key())
        .whole("sitting", DotRow::sitting)
        .whole("check", DotRow::check)
        .number("from_ms", row -> row.dot.fromMillis())
        .number("to_ms", row -> row.dot.toMillis())
        .number("x", row -> row.dot.x())
        .number("y", row -> row.dot.y())
        .of(rows.stream());
  }
}
