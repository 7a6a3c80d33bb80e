package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.card;
import static flickerlab.workbench.parts.Layouts.caution;
import static flickerlab.workbench.parts.Layouts.column;
import static flickerlab.workbench.parts.Layouts.count;
import static flickerlab.workbench.parts.Layouts.growing;
import static flickerlab.workbench.parts.Layouts.hint;
import static flickerlab.workbench.parts.Layouts.picture;
import static flickerlab.workbench.parts.Layouts.row;
import static flickerlab.workbench.parts.Layouts.text;

import flickerlab.messages.Message;
import flickerlab.protocols.Protocol;
import flickerlab.workbench.commands.CommandLine;
import flickerlab.workbench.commands.Results;
import flickerlab.workbench.commands.WindowWords;
import flickerlab.workbench.parts.Field;
import flickerlab.workbench.parts.Form;
import flickerlab.workbench.parts.Pickers;
import flickerlab.workbench.parts.TextTable;
import flickerlab.workbench.studies.StudyState;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Makes the report, shows its first screen, and exports the study. */
final class ResultsPage implements Page {
  private final Desk desk;
  private String rivals = "";

  ResultsPage(Desk desk) {
    this.desk = desk;
  }

  @Override
  public Node build(StudyState study) {
    VBox page = column(actions(study));
    study
        .summary()
        .ifPresentOrElse(
            summary -> page.getChildren().addAll(findings(study, summary)),
            () ->
                page.getChildren()
                    .add(
                        study.hasReport()
                            ? hint("Make the report again to see its verdicts here.")
                            : withoutReport(study)));
    page.getChildren().add(export(study));
    return page;
  }

  /** The first choice is the default, which must answer the question that the protocol names. */
  static List<Map.Entry<String, String>> rivalChoices(Protocol protocol) {
    Map.Entry<String, String> quick = Map.entry("psnr,ssim", "Only PSNR and SSIM: quick");
    Map.Entry<String, String> all = Map.entry("all", "Every metric, with MOVIE: minutes a source");
    return protocol.method().obstacleToFlickerModel().isPresent()
        ? List.of(quick, all)
        : List.of(
            Map.entry(
                "primary,psnr,ssim",
                "The primary rival (" + protocol.analysis().primaryRival() + "), PSNR and SSIM"),
            quick,
            all);
  }

  private Region actions(StudyState study) {
    Form form = new Form();
    Field compared =
        form.add(Field.choice("--rivals", "_Compare with", rivalChoices(study.protocol()), rivals));
    compared.onChange(() -> rivals = compared.value());
    Button make =
        button(
            "_Make the report",
            () ->
                desk.run(
                    form,
                    () -> form.asOptionsOf(CommandLine.of("report", study.folder())),
                    "The report is made."),
            hasRatings(study) && !study.hasCurrentReport() ? "accent" : "button");
    make.setDisable(study.status().sessions().isEmpty());
    Button open =
        button(
            "_Open the report",
            () -> desk.showDocument(study.report()),
            study.hasCurrentReport() ? "accent" : "button");
    open.setDisable(!study.hasReport());
    Field keep =
        form.add(
            Field.tickBox(
                "--no-screening",
                "_Keep subjects whose ratings look unreliable",
                isUnscreened(study)));

    keep.setPadding(new Insets(0, 0, 6, 0));
    HBox row = row(compared, make, open, growing(keep));
    row.setAlignment(Pos.BOTTOM_LEFT);
    return column(
        row,
        form.problem(),
        caution(
            study.hasReport() && !study.hasCurrentReport()
                ? "The study has changed since this report was made."
                : ""));
  }

  /**
   * Whether the last report kept everyone. The next report and the export then start from that too.
   */
  private static boolean isUnscreened(StudyState study) {
    return study.summary().filter(summary -> !summary.screened()).isPresent();
  }

  private static boolean hasRatings(StudyState study) {
    return study.sessions().isEmpty()
        ? study.simulatedSubjects() > 0
        : study.sessions().stream()
            .anyMatch(session -> session.isFinished() && !session.excluded());
  }

  private Region withoutReport(StudyState study) {
    if (hasRatings(study)) {
      return card("No report yet", hint("Press “Make the report”."));
    }
    if (!study.sessions().isEmpty()) {
      return card(
          "No report yet",
          hint(
              study.unfinishedSession().isPresent()
                  ? "Nobody who counts has finished a session. Resume one on the Subjects page."
                  : "Everyone who has rated is excluded. Run a new subject on the Subjects page."));
    }
    Form form = new Form();
    Button simulate =
        button(
            "Add _simulated subjects",
            () ->
                desk.run(
                    form,
                    () -> CommandLine.of("simulate", study.folder(), "--replace"),
                    "Simulated subjects are added. Now make the report."));
    simulate.setDisable(!study.canRunSubjects());
    return card(
        "No report yet",
        hint(
            "A report needs ratings. To see what yours will look like, build the stimuli and add"
                + " simulated subjects. They are marked as such, and drop out once a person has"
                + " rated."),
        simulate,
        form.problem());
  }

  private static List<Node> findings(StudyState study, Results.Summary summary) {
    WindowWords words = WindowWords.WITHOUT_FORM;
    VBox verdicts =
        card(
            "Verdicts",
            hint(summary.subtitle()),
            caution(
                summary.simulation() != null
                    ? "Simulated data, which says nothing about people. " + summary.simulation()
                    : ""));
    for (Results.Answer answer : summary.answers()) {
      verdicts
          .getChildren()
          .add(
              new VBox(
                  2,
                  text(answer.question(), "text-bold"),
                  text(String.join("\n", answer.verdicts()))));
    }
    VBox rest = column(figures(study, summary.figures()));
    summary
        .cautions()
        .forEach(line -> rest.getChildren().add(caution(words.of(Message.of(line)).text())));
    return List.of(verdicts, summary.table() == null ? column() : table(summary.table()), rest);
  }

  private static Region table(Results.Cells cells) {
    TextTable<List<String>> table = new TextTable<>(cells.rows(), 10, "");
    List<String> header = cells.header();
    IntStream.range(0, header.size())
        .forEach(column -> table.column(header.get(column), row -> row.get(column)));
    return card(cells.title(), table, hint(cells.note()));
  }

  private static Region figures(StudyState study, List<Results.Figure> figures) {
    Field which =
        Field.choice(
            "figure",
            "_Figure",
            IntStream.range(0, figures.size())
                .mapToObj(i -> Map.entry("" + i, figures.get(i).title()))
                .toList(),
            "");
    VBox shown = column();
    Runnable draw =
        () -> {
          Results.Figure figure = figures.get(Integer.parseInt(which.value()));
          shown
              .getChildren()
              .setAll(
                  picture(
                      study.folder().resolve("report/figures/" + figure.name() + ".png"),
                      figure.title()),
                  hint(figure.caption()));
        };
    which.onChange(draw);
    draw.run();
    return card("Figures", which, shown);
  }

  private Region export(StudyState study) {
    Form form = desk.form("export");
    Field folder =
        form.add(
            Field.path(
                    "folder",
                    "Into the fol_der",
                    study.folder().resolveSibling(study.name() + "-tables").toString(),
                    Pickers::folder)
                .required());
    return card(
        "Export",
        hint(
            "Every rating and every result, as CSV files for a spreadsheet, R or Python."
                + (isUnscreened(study)
                    ? " As in the report, the results keep every subject."
                    : "")),
        folder,
        button(
            "_Export",
            () ->
                desk.run(
                    form,
                    () -> {
                      CommandLine export = CommandLine.of("export", study.folder(), folder.path());
                      return isUnscreened(study) ? export.plus("--no-screening") : export;
                    },
                    Results.Exported.class,
                    tables ->
                        "Wrote "
                            + count(tables.files().size(), "table")
                            + " to "
                            + tables.folder()
                            + ".")),
        form.problem());
  }
}
