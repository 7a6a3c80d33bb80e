package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.abreast;
import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.caution;
import static flickerlab.workbench.parts.Layouts.column;
import static flickerlab.workbench.parts.Layouts.growing;
import static flickerlab.workbench.parts.Layouts.hint;
import static flickerlab.workbench.parts.Layouts.optionalText;
import static flickerlab.workbench.parts.Layouts.row;

import flickerlab.workbench.parts.Field;
import flickerlab.workbench.parts.Form;
import flickerlab.workbench.studies.StudyState;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * The study's design: its display, its method, its conditions and its texts. One button saves them
 * all.
 */
final class StudyPage implements Page {
  /** The form as it stands, and the study that it was filled in from. */
  private record Draft(
      StudyState study, DisplayCard display, DesignCard design, SubjectTexts texts, Node shown) {
    boolean isChanged() {
      return display.isChanged() || design.isChanged() || texts.isChanged();
    }

    boolean isOf(StudyState other) {
      return study.protocol().text().equals(other.protocol().text())
          && study.sessions().equals(other.sessions());
    }
  }

  private final Desk desk;

  /** What the timing test found outlasts the form, which is made anew after saving. */
  private final Label findings = optionalText("caution");

  private @Nullable Draft draft;

  StudyPage(Desk desk) {
    this.desk = desk;
  }

  /**
   * The form stays as it is while the protocol does, so that the timing test loses nothing that was
   * typed.
   */
  @Override
  public Node build(StudyState study) {
    if (draft == null || !draft.isOf(study)) {
      draft = newDraft(study);
    }
    return draft.shown;
  }

  @Override
  public boolean hasUnsavedChanges() {
    return draft != null && draft.isChanged();
  }

  @Override
  public void discardChanges() {
    draft = null;
  }

  private Draft newDraft(StudyState study) {
    Form form = new Form();
    DisplayCard display = new DisplayCard(desk, form, study.protocol().display(), findings);
    DesignCard design = new DesignCard(form, study.protocol());
    SubjectTexts texts = new SubjectTexts(study.protocol());
    Runnable save =
        () ->
            desk.editProtocol(
                form,
                edit -> texts.applyTo(design.applyTo(display.applyTo(edit))),
                () -> {
                  display.onSaved();
                  discardChanges();
                });
    // The buttons come first, so that Save is in view however long the form is.
    VBox page =
        column(
            row(
                button("_Save", save, "accent"),
                button("Show the study's _folder", () -> desk.showDocument(study.folder())),
                button("Open _another study", desk::closeStudy),
                growing(
                    hint("Rarer settings are in the text file protocol.toml, in that folder."))),
            form.problem());
    if (study.subjects().size() > study.excludedSubjects().size()) {
      page.getChildren()
          .addAll(
              caution(
                  "People have rated already. New conditions apply only to new sessions. But the"
                      + " screen's width, the viewing distance and what a question asks for are"
                      + " used to analyse everyone, so change them only to correct a mistake."),
              form.add(Field.tickBox("sure", "Change it _anyway").required()));
    }
    page.getChildren().addAll(abreast(display.build(save), design.build()), TextsCard.build(texts));
    return new Draft(study, display, design, texts, page);
  }
}
