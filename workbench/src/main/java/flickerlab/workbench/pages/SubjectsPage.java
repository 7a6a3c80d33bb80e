package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.abreast;
import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.card;
import static flickerlab.workbench.parts.Layouts.caution;
import static flickerlab.workbench.parts.Layouts.column;
import static flickerlab.workbench.parts.Layouts.count;
import static flickerlab.workbench.parts.Layouts.growing;
import static flickerlab.workbench.parts.Layouts.hint;
import static flickerlab.workbench.parts.Layouts.row;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.workbench.commands.CommandLine;
import flickerlab.workbench.parts.Field;
import flickerlab.workbench.parts.Form;
import flickerlab.workbench.parts.TextTable;
import flickerlab.workbench.studies.StudyState;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/**
 * Runs subjects, and looks after their sessions. Its first tab names no condition, since a subject
 * may be watching.
 */
final class SubjectsPage implements Page {
  private final Desk desk;
  private int tab;
  private int monitor = 1;

  SubjectsPage(Desk desk) {
    this.desk = desk;
  }

  @Override
  public Node build(StudyState study) {
    SessionForms forms = new SessionForms(desk, study);
    List<Supplier<Region>> contents =
        List.of(
            () -> abreast(start(study), sessions(study)),
            () -> new SessionDetails(desk, study).build(),
            forms::bringingIn,
            forms::safekeeping);
    // The tabs are only headings, since a TabPane cannot find the height of words that wrap.
    TabPane tabs =
        new TabPane(
            Stream.of("Run", "Flags and traces", "Bring in", "Back up or erase")
                .map(Tab::new)
                .toArray(Tab[]::new));
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.getSelectionModel().select(tab);
    VBox page = column(tabs, contents.get(tab).get());
    tabs.getSelectionModel()
        .selectedIndexProperty()
        .addListener(
            (property, before, now) -> {
              tab = now.intValue();
              page.getChildren().set(1, contents.get(tab).get());
            });
    return page;
  }

  private Region start(StudyState study) {
    Form form = new Form();
    Field subject =
        form.add(
            Field.text("--subject", "Subject _ID", freeId(study))
                .required()
                .hint("A code, and not a name. An unfinished session of this ID is resumed."));
    Field screen = form.add(DisplayCard.monitorField("--monitor", monitor));
    screen.onChange(() -> monitor = Integer.parseInt(screen.value()));
    VBox card =
        card(
            "Next subject",
            subject,
            study.protocol().method().tasks().size() < 2
                ? screen
                : abreast(
                    screen,
                    form.add(
                        Field.choice(
                            "--task",
                            "_Task",
                            List.of(
                                Map.entry("follow", "Follow the target"),
                                Map.entry("free", "View freely")),
                            ""))));
    Button start =
        button(
            "_Start the session",
            () ->
                desk.run(
                    form,
                    () -> form.asOptionsOf(CommandLine.of("run", study.folder())),
                    SubjectsPage::describe),
            "accent",
            "large");
    start.setDisable(
        !study.canRunSubjects() && study.finishedSessions() == study.sessions().size());
    subject.onEnter(start::fire);
    form.alsoNames("refresh_hz", "Refresh rate");
    form.alsoNames("--resize", "Resize");
    form.alsoNames("--fps", "Frame rate");
    card.getChildren()
        .addAll(
            form.add(
                Field.tickBox("--override", "_Go on if a display check fails")
                    .hint("The study records that, and the report says so.")),
            caution(
                study.lacksDisplay()
                    ? "Your screen's width and the viewing distance are not entered on the Study"
                        + " page, so the report would give another lab's."
                    : ""),
            row(
                start,
                growing(
                    hint(
                        study.canRunSubjects()
                            ? "It fills the screen. Esc pauses, and a second Esc quits; every"
                                + " finished clip is kept."
                            : Topic.next(study).what()))),
            form.problem());
    return card;
  }

  /** The first ID of the form s01 after the highest that the study has. */
  private static String freeId(StudyState study) {
    int highest =
        study.sessions().stream()
            .map(session -> session.path("subject").asText())
            .filter(id -> id.matches("s\\d{1,6}"))
            .mapToInt(id -> Integer.parseInt(id.substring(1)))
            .max()
            .orElse(0);
    return String.format(Locale.ROOT, "s%02d", highest + 1);
  }

  private static String describe(JsonNode session) {
    return session.path("trials").asInt() == 0
        ? "The session was closed before it began."
        : "Subject "
            + session.path("subject").asText()
            + " has finished "
            + session.path("finished_trials").asInt()
            + " of "
            + session.path("trials").asInt()
            + " trials."
            + (session.path("flags").isEmpty()
                ? ""
                : " See “Flags and traces” for "
                    + count(session.path("flags").size(), "flag")
                    + ".");
  }

  private Region sessions(StudyState study) {
    Form form = new Form();
    Field override = form.add(Field.tickBox("--override", "Resume even if a display check fails"));
    TextTable<JsonNode> table = SessionDetails.table(study, 8);
    Button resume =
        button(
            "_Resume",
            () ->
                table
                    .selected()
                    .ifPresent(
                        session ->
                            desk.run(
                                form,
                                () ->
                                    form.asOptionsOf(
                                        CommandLine.of("run", study.folder())
                                            .option("--subject", session.path("subject").asText())
                                            .plus(
                                                "--task",
                                                session.path("task").asText(),
                                                "--monitor",
                                                monitor)),
                                SubjectsPage::describe)));
    resume.setDisable(true);
    override.disableProperty().bind(resume.disableProperty());
    table.onSelect(session -> resume.setDisable(session.path("finished").asBoolean()));
    study.sessions().stream()
        .filter(session -> !session.path("finished").asBoolean())
        .reduce((earlier, later) -> later)
        .ifPresent(table.getSelectionModel()::select);
    return card(
        "Sessions",
        table,
        row(resume, growing(override)),
        form.problem(),
        hint(
            study.simulatedSubjects() == 0
                ? ""
                : "The study also has "
                    + count(study.simulatedSubjects(), "simulated subject")
                    + ", who drop out of the results once a person has rated."));
  }
}
