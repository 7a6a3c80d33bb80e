package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.abreast;
import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.card;
import static flickerlab.workbench.parts.Layouts.column;
import static flickerlab.workbench.parts.Layouts.count;
import static flickerlab.workbench.parts.Layouts.hint;

import flickerlab.workbench.commands.CommandLine;
import flickerlab.workbench.commands.Results;
import flickerlab.workbench.parts.Field;
import flickerlab.workbench.parts.Form;
import flickerlab.workbench.parts.Pickers;
import flickerlab.workbench.studies.StudyState;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.layout.Region;

/** The forms that bring people's data into a study, keep it safe, or take it out for good. */
record SessionForms(Desk desk, StudyState study) {
  Region bringingIn() {
    return study.protocol().method().obstacleToGaze().isEmpty()
        ? abreast(column(merge(), ratings()), gaze())
        : abreast(merge(), ratings());
  }

  Region safekeeping() {
    return abreast(backup(), erase());
  }

  private Region merge() {
    Form form = desk.form("merge");
    Field other =
        form.add(Field.path("other", "The other _copy's folder", "", Pickers::folder).required());
    return card(
        "Another computer's copy",
        hint(
            "Only if a copy of this study has run subjects on a second computer. Their sessions are"
                + " added to this one. The copy is not changed, and this can be repeated."),
        other,
        form.add(
            Field.text("--rename", "Rename", "")
                .hint(
                    "Only if two people got the same ID: s01=s21 imports the copy's s01 as s21.")),
        button(
            "Import its s_essions",
            () ->
                desk.run(
                    form,
                    () -> form.asOptionsOf(CommandLine.of("merge", study.folder(), other.path())),
                    Results.Merged.class,
                    merged -> "Added " + count(merged.trialsAdded(), "trial") + ".")),
        form.problem());
  }

  private Region ratings() {
    Form form = desk.form("import");
    Field file =
        form.add(
            Field.path("ratings", "The _table of ratings", "", Pickers::file)
                .required()
                .hint("Its clips may go by the names of the files that you added."));
    return card(
        "Ratings from another program",
        hint(
            "Only for people who rated this study's clips elsewhere. All of the table is added, or"
                + " none of it."),
        file,
        button(
            "Import the _ratings",
            () ->
                desk.run(
                    form,
                    () -> CommandLine.of("import", study.folder(), file.path()),
                    Results.Imported.class,
                    added ->
                        "Imported the ratings of " + count(added.subjects(), "subject") + ".")),
        form.problem());
  }

  /** A choice among the people who have rated. */
  static Field person(StudyState study, String key, String title) {
    List<Map.Entry<String, String>> people =
        Stream.concat(
                Stream.of(Map.entry("", "Choose…")),
                study.subjects().stream().map(id -> Map.entry(id, id)))
            .toList();
    return Field.choice(key, title, people, "").required();
  }

  private Region gaze() {
    Form form = desk.form("gaze");
    Field file =
        form.add(
            Field.path("file", "The eye tracker's _file", "", Pickers::file)
                .required()
                .hint(
                    "EyeLink ASC, Tobii Pro Lab, Gazepoint, Pupil Labs, or a table of time,x,y."));
    return card(
        "Gaze",
        hint("Only if an eye tracker recorded the session."),
        file,
        abreast(
            form.add(person(study, "--subject", "_Whose it is")),
            form.add(
                Field.text("--offset", "Offset (s)", "")
                    .hint(
                        "Between the two clocks. Empty finds it from the session's jumping dot."))),
        abreast(
            form.add(
                Field.choice(
                    "--task",
                    "Task",
                    List.of(
                        Map.entry("", "Any"),
                        Map.entry("follow", "Follow the target"),
                        Map.entry("free", "View freely")),
                    "")),
            form.add(
                Field.text("--sitting", "Sitting", "")
                    .hint("Optional: 2 is after the first resume."))),
        form.add(Field.tickBox("--replace", "Replace gaze from another file")),
        button(
            "Import the ga_ze",
            () ->
                desk.run(
                    form,
                    () -> form.asOptionsOf(CommandLine.of("gaze", study.folder(), file.path())),
                    "The gaze is imported.")),
        form.problem());
  }

  private Region backup() {
    Form form = desk.form("backup");
    Field folder =
        form.add(
            Field.path("folder", "Back up into the _folder", "", Pickers::folder)
                .required()
                .hint("Best on another disk, or on a network drive."));
    return card(
        "Back up",
        hint(
            "The ratings, the protocol and the sources are copied into a new, dated folder, and"
                + " checked. Do this after each day of sessions."),
        folder,
        button(
            "_Back up",
            () ->
                desk.run(
                    form,
                    () -> CommandLine.of("backup", study.folder(), folder.path()),
                    Results.BackedUp.class,
                    copy -> "Backed up to " + copy.folder() + "."),
            "accent"),
        form.problem());
  }

  private Region erase() {
    Form form = new Form();
    return card(
        "Erase a subject",
        hint(
            "For someone who has withdrawn their consent. A pilot run can be excluded instead,"
                + " under “Correct or exclude”. Backups, exports and other computers' copies still"
                + " hold their data."),
        form.add(person(study, "--subject", "_Whom to erase")),
        form.add(Field.tickBox("--yes", "I know that this cannot be _undone").required()),
        button(
            "_Erase",
            () ->
                desk.run(
                    form,
                    () -> form.asOptionsOf(CommandLine.of("erase", study.folder())),
                    "Erased " + form.field("--subject").value() + ", and the report."),
            "danger"),
        form.problem());
  }
}
