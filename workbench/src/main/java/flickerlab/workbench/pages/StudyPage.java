package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.abreast;
import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.caution;
import static flickerlab.workbench.parts.Layouts.column;
import static flickerlab.workbench.parts.Layouts.growing;
import static flickerlab.workbench.parts.Layouts.hint;
import static flickerlab.workbench.parts.Layouts.row;

import flickerlab.workbench.parts.Form;
import flickerlab.workbench.studies.StudyState;
import javafx.scene.Node;

/** The study's design: its display, its method and its conditions. One button saves them all. */
final class StudyPage implements Page {
  private final Desk desk;
  private final DisplayCard.Memory display = new DisplayCard.Memory();

  StudyPage(Desk desk) {
    this.desk = desk;
  }

  @Override
  public Node build(StudyState study) {
    Form form = new Form();
    DisplayCard screen = new DisplayCard(desk, form, study.protocol().display(), display);
    DesignCard design = new DesignCard(form, study.protocol());
    TextsCard texts = new TextsCard(study.protocol());
    Runnable save =
        () -> desk.editProtocol(form, edit -> texts.applyTo(design.applyTo(screen.applyTo(edit))));
    return column(
        caution(
            study.sessions().isEmpty()
                ? ""
                : "People have rated already. Their sessions keep the design that they began with,"
                    + " and a change applies to new ones."),
        abreast(screen.build(save), design.build()),
        texts.build(),
        form.problem(),
        row(
            button("_Save", save, "accent"),
            button("Show the study's _folder", () -> desk.showDocument(study.folder())),
            button("Open _another study", desk::closeStudy),
            growing(hint("Rarer settings are in the text file protocol.toml, in that folder."))));
  }
}
