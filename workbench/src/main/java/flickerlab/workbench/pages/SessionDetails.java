package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.abreast;
import static flickerlab.workbench.parts.Layouts.card;
import static flickerlab.workbench.parts.Layouts.column;
import static flickerlab.workbench.parts.Layouts.hint;
import static flickerlab.workbench.parts.Layouts.plain;
import static flickerlab.workbench.parts.Layouts.text;

import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Trial;
import flickerlab.messages.Message;
import flickerlab.workbench.commands.StudyStatus;
import flickerlab.workbench.commands.WindowWords;
import flickerlab.workbench.parts.Field;
import flickerlab.workbench.parts.TextTable;
import flickerlab.workbench.studies.StudyState;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** What is flagged, and one person's raw ratings. */
final class SessionDetails {
  private final Desk desk;
  private final StudyState study;
  private final VBox ratings = column(hint("A session's ratings show here."));
  private final Label flags = text("");

  SessionDetails(Desk desk, StudyState study) {
    this.desk = desk;
    this.study = study;
  }

  static TextTable<StudyStatus.SessionRow> table(StudyState study, int mostRows) {
    TextTable<StudyStatus.SessionRow> table =
        new TextTable<>(study.sessions(), mostRows, "Nobody has rated yet.")
            .column("Subject", StudyStatus.SessionRow::subject);
    if (study.protocol().method().tasks().size() > 1) {
      table
          .column("Task", session -> session.task().key())
          .column(
              "Lag",
              session ->
                  session.lagMillis() == null ? "–" : Math.round(session.lagMillis()) + " ms");
    }
    return table
        .column("Trials", session -> session.finishedTrials() + " of " + session.trials())
        .column("Late", session -> "" + session.lateFrames())
        .column("State", SessionDetails::state);
  }

  private static String state(StudyStatus.SessionRow session) {
    if (session.excluded()) {
      return "Excluded";
    }
    return session.isFinished() ? "Finished" : "Unfinished";
  }

  Region build() {
    WindowWords words = WindowWords.WITHOUT_FORM;
    List<Message> all = study.status().flags();
    flags.setText(
        all.isEmpty()
            ? "Nothing is flagged."
            : all.stream()
                .map(flag -> "• " + words.of(flag).text())
                .collect(Collectors.joining("\n")));
    TextTable<StudyStatus.SessionRow> table = table(study, 5);
    table.onSelect(
        session ->
            desk.readQuietly(
                () -> study.trialsOf(session),
                () -> table.selected().equals(Optional.of(session)),
                this::show));
    table.getSelectionModel().selectLast();
    return abreast(
        column(
            table,
            card(
                "Flags",
                flags,
                hint(
                    "Every rating is kept. A flag is something to fix before the next subject, or"
                        + " to mention when you publish. For timing, use the test on the Study"
                        + " page."))),
        card("Ratings as they were given", ratings));
  }

  private void show(List<Trial> trials) {
    if (trials.isEmpty()) {
      ratings.getChildren().setAll(hint("No trial is finished."));
    } else if (trials.get(0).samples().vote().isPresent()) {
      ratings
          .getChildren()
          .setAll(
              new TextTable<>(trials, 11, "")
                  .column("Trial", trial -> "" + trial.attempt().number())
                  .column("Source", trial -> trial.planned().source().name())
                  .column(
                      "Shown",
                      trial ->
                          trial.planned().clips().stream()
                              .map(Stimulus::treatment)
                              .collect(Collectors.joining(" / ")))
                  .column("Answer", SessionDetails::answer));
    } else {
      List<Map.Entry<String, String>> sources =
          trials.stream()
              .map(trial -> trial.planned().source().name())
              .distinct()
              .sorted()
              .map(name -> Map.entry(name, name))
              .toList();
      Field source = Field.choice("source", "Source", sources, "");
      Runnable draw =
          () ->
              ratings
                  .getChildren()
                  .setAll(
                      source,
                      chart(
                          trials.stream()
                              .filter(
                                  trial -> trial.planned().source().name().equals(source.value()))
                              .toList()));
      source.onChange(draw);
      draw.run();
    }
  }

  private static String answer(Trial trial) {
    return trial
        .choice()
        .map(choice -> choice.name().toLowerCase(Locale.ROOT))
        .orElseGet(() -> plain(trial.samples().vote().orElseThrow(), 1));
  }

  private static Node chart(List<Trial> trials) {
    Source source = trials.get(0).planned().source();
    LineChart<Number, Number> chart =
        new LineChart<>(
            new NumberAxis("Seconds", 0, Math.ceil(source.seconds()), 1),
            new NumberAxis("Slider", 0, 100, 25));
    chart.setAnimated(false);
    chart.setCreateSymbols(false);
    chart.setPrefHeight(340);
    for (Trial trial :
        trials.stream().sorted(Comparator.comparing(each -> each.stimulus().name())).toList()) {
      XYChart.Series<Number, Number> series = new XYChart.Series<>();
      series.setName(
          trial.stimulus().treatment()
              + (trial.attempt().repeat() == null ? "" : " (marked for a repeat)"));
      double[] slider = trial.samples().ratings();
      series
          .getData()
          .setAll(
              IntStream.range(0, slider.length)
                  .mapToObj(
                      i ->
                          new XYChart.Data<Number, Number>(i / source.framesPerSecond(), slider[i]))
                  .toList());
      chart.getData().add(series);
    }
    return chart;
  }
}
