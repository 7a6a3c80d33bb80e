package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.abreast;
import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.card;
import static flickerlab.workbench.parts.Layouts.column;
import static flickerlab.workbench.parts.Layouts.hint;
import static flickerlab.workbench.parts.Layouts.row;

import flickerlab.data.records.Source;
import flickerlab.workbench.commands.CommandLine;
import flickerlab.workbench.parts.Field;
import flickerlab.workbench.parts.Form;
import flickerlab.workbench.studies.StudyState;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The forms that correct an ID, or set a subject or a source aside. None alters a rating. */
record CorrectionForms(Desk desk, StudyState study) {
  Region ofSubjects() {
    return abreast(rename(), excludeSubject());
  }

  private Region rename() {
    Form form = desk.form("rename");
    Field old = form.add(SessionForms.person(study, "old", "Sub_ject"));
    Field corrected = form.add(Field.text("new", "_New ID", "").required());
    return card(
        "Correct an ID",
        hint("The subject keeps their ratings. The report lists the change, with both IDs."),
        abreast(old, corrected),
        form.add(Field.text("--reason", "Reason", "").hint("Optional.")),
        button(
            "_Rename",
            () ->
                desk.run(
                    form,
                    () ->
                        form.asOptionsOf(CommandLine.of("rename", study.folder()))
                            .positional(old.value(), corrected.value()),
                    "Subject " + old.value() + " is now " + corrected.value() + ".")),
        form.problem());
  }

  private Region excludeSubject() {
    Form form = desk.form("exclude a subject");
    Field subject = form.add(SessionForms.person(study, "--subject", "_Whom to exclude"));
    VBox card =
        card(
            "Exclude a subject",
            hint(
                "For a pilot run, or a session that went wrong. The ratings are kept, and are left"
                    + " out of the results. This can be undone."),
            subject,
            form.add(reason()),
            button(
                "E_xclude",
                () ->
                    desk.run(
                        form,
                        () -> form.asOptionsOf(CommandLine.of("exclude", study.folder())),
                        "Subject " + subject.value() + " is excluded.")),
            form.problem());
    study.excludedSubjects().forEach(id -> card.getChildren().add(undo("--subject", id)));
    return card;
  }

  private static Field reason() {
    return Field.text("--reason", "Wh_y", "").required().hint("The report gives this reason.");
  }

  /** Excludes a source, or takes it back in if it is excluded. */
  Region ofSource(Source source) {
    if (study.isExcluded(source)) {
      return undo("--source", source.name());
    }
    Form form = desk.form("exclude " + source.name());
    return column(
        hint(
            "Subjects have been given this source, so it cannot be removed. To replace it, exclude"
                + " it and add another under a new name. Its ratings are kept, and are left out of"
                + " the results."),
        form.add(reason()),
        button(
            "E_xclude this source",
            () ->
                desk.run(
                    form,
                    () ->
                        form.asOptionsOf(
                            CommandLine.of("exclude", study.folder())
                                .option("--source", source.name())),
                    "“" + source.name() + "” is excluded. New subjects will not see it.")),
        form.problem());
  }

  private Region undo(String flag, String name) {
    Form form = new Form();
    return column(
        row(
            hint("“" + name + "” is excluded."),
            button(
                "Undo",
                () ->
                    desk.run(
                        form,
                        () ->
                            CommandLine.of("exclude", study.folder(), "--undo").option(flag, name),
                        "“" + name + "” is part of the results again."),
                "small")),
        form.problem());
  }
}
