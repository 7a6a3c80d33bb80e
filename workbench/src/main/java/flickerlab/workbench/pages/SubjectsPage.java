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
import static flickerlab.workbench.parts.Layouts.text;

import flickerlab.protocols.Task;
import flickerlab.workbench.commands.CommandLine;
import flickerlab.workbench.commands.Results;
import flickerlab.workbench.commands.StudyStatus;
import flickerlab.workbench.parts.Field;
import flickerlab.workbench.parts.Form;
import flickerlab.workbench.parts.TextTable;
import flickerlab.workbench.studies.MeasuredMonitor;
import flickerlab.workbench.studies.StudyState;
import java.util.List;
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
  private int monitor;
  private int measuredMonitor;

  SubjectsPage(Desk desk) {
    this.desk = desk;
  }

  @Override
  public Node build(StudyState study) {
    measuredMonitor = MeasuredMonitor.ofThisUser().number();
    monitor = measuredMonitor;
    SessionForms forms = new SessionForms(desk, study);
    List<Supplier<Region>> contents =
        List.of(
            () -> abreast(start(study), sessions(study)),
            () -> new SessionDetails(desk, study).build(),
            forms::bringingIn,
            () -> new CorrectionForms(desk, study).ofSubjects(),
            forms::safekeeping);
    // The tabs are only headings, since a TabPane cannot find the height of words that wrap.
    TabPane tabs =
        new TabPane(
            Stream.of("Run", "Flags and traces", "Import", "Correct or exclude", "Back up or erase")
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
    Form form = desk.form("new subject");
    Field subject =
        form.add(
            Field.text("--subject", "Subject _ID", study.freeSubjectId())
                .required()
                .hint("A code, and not a name."));
    Field screen = form.add(DisplayCard.monitorField("--monitor", monitor));
    Runnable noteMonitor =
        () -> {
          monitor = Integer.parseInt(screen.value());
          screen.complain(
              monitor == measuredMonitor
                  ? ""
                  : "The width on the Study page is that of monitor " + measuredMonitor + ".");
        };
    screen.onChange(noteMonitor);
    noteMonitor.run();
    VBox card =
        card(
            "New subject",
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
                                "")
                            .hint("Following is the usual task."))));
    Button start =
        button(
            "_Start the session",
            () -> startNew(study, form),
            study.unfinishedSession().isEmpty() ? "accent" : "button",
            "large");
    start.setDisable(!study.canRunSubjects());
    subject.onEnter(start::fire);

    card.getChildren()
        .addAll(
            form.add(
                Field.tickBox(
                        "--override", "_Go on even if the screen's size or timing is found wrong")
                    .hint("Usually left off. The report says if it was needed.")),
            text(
                (study.status().sessionMinutes() == 0
                        ? ""
                        : "A session takes about "
                            + count(study.status().sessionMinutes(), "minute")
                            + ". ")
                    + "Fill in the first screen together with the subject, and then hand them the"
                    + " mouse and the keyboard. After the last screen, press the space bar to come"
                    + " back."),
            caution(
                study.canRunSubjects() && study.sessions().isEmpty() && study.lacksPractice()
                    ? "Subjects will get no practice. The Sources page says how to add some."
                    : ""),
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

  /**
   * The command would resume a session of the same ID, and so put two people's ratings into one.
   */
  private void startNew(StudyState study, Form form) {
    Field subject = form.field("--subject");
    List<Task> tasks = study.protocol().method().tasks();
    Task task = tasks.size() < 2 ? tasks.get(0) : Task.parse(form.field("--task").value());
    if (study.hasSession(subject.value(), task)) {
      subject.complain(
          "This ID has a session already. Use “Resume” for that person, or give a new person a new"
              + " ID.");
      return;
    }
    desk.run(
        form,
        () -> form.asOptionsOf(CommandLine.of("run", study.folder())),
        Results.SessionEnd.class,
        SubjectsPage::describe);
  }

  private static String describe(Results.SessionEnd session) {
    return session.trials() == 0
        ? "The session was closed before it began."
        : "Subject "
            + session.subject()
            + " has finished "
            + session.finishedTrials()
            + " of "
            + session.trials()
            + " trials."
            + (session.flags().isEmpty() ? "" : " There is more under “Flags and traces”.");
  }

  private Region sessions(StudyState study) {
    Form form = new Form();
    Field override = form.add(Field.tickBox("--override", "Even if the screen is found wrong"));
    TextTable<StudyStatus.SessionRow> table = SessionDetails.table(study, 8);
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
                                            .option("--subject", session.subject())
                                            .plus(
                                                "--task",
                                                session.task().key(),
                                                "--monitor",
                                                monitor)),
                                Results.SessionEnd.class,
                                SubjectsPage::describe)),
            "accent");
    resume.setDisable(true);
    override.disableProperty().bind(resume.disableProperty());
    table.onSelect(session -> resume.setDisable(session.isFinished()));
    study.unfinishedSession().ifPresent(table.getSelectionModel()::select);
    return card(
        "Sessions",
        table,
        hint(
            (study.protocol().method().tasks().size() > 1
                    ? "Lag is the subject's reaction time. "
                    : "")
                + "Late counts the frames that were not shown on time. A trial with too many is"
                + " shown again at the end, which adds to the total."),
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
