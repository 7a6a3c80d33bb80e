package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.card;
import static flickerlab.workbench.parts.Layouts.column;
import static flickerlab.workbench.parts.Layouts.count;
import static flickerlab.workbench.parts.Layouts.growing;
import static flickerlab.workbench.parts.Layouts.hint;
import static flickerlab.workbench.parts.Layouts.row;

import flickerlab.workbench.commands.Results;
import flickerlab.workbench.parts.Field;
import flickerlab.workbench.parts.Form;
import flickerlab.workbench.parts.Pickers;
import flickerlab.workbench.studies.FootagePreview;
import flickerlab.workbench.studies.StudyState;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The study's sources, and the ways to add one. */
final class SourcesPage implements Page {
  private final Desk desk;
  private final EncodesCard encodes;

  /** The clips that were dropped or picked together, and still wait for their form. */
  private final Deque<Path> waiting = new ArrayDeque<>();

  private @Nullable FootagePreview footage;
  private @Nullable FootageForm openForm;
  private boolean isDrawingScene;
  private String selected = "";

  SourcesPage(Desk desk) {
    this.desk = desk;
    encodes = new EncodesCard(desk);
  }

  @Override
  public Node build(StudyState study) {
    if (footage != null) {
      openForm =
          openForm == null
              ? new FootageForm(desk, study, footage, waiting.size(), this::added, this::backToList)
              : openForm;
      return openForm.shown();
    }
    if (isDrawingScene) {
      return SceneForm.build(desk, study, this::added, this::backToList);
    }
    VBox page = column(adding(study));
    if (EncodesCard.isWanted(study)) {
      page.getChildren().add(encodes.build(study));
    }
    if (!study.sources().isEmpty()) {
      page.getChildren().add(new SourceList(desk, study, name -> selected = name).build(selected));
    }
    return page;
  }

  @Override
  public void leave() {
    if (openForm != null) {
      openForm.stopReading();
    }
  }

  private String added(Results.AddedSource source) {
    selected = source.name();
    forgetForm();
    return "Added “"
        + selected
        + "”. "
        + (source.lostAt() != null
            ? "Its object was lost at frame " + source.lostAt() + ", so correct the track."
            : source.framesWithObject() > 0 ? "Check its track." : "");
  }

  private void forgetForm() {
    leave();
    footage = null;
    openForm = null;
    isDrawingScene = false;
  }

  @Override
  public boolean hasUnfinishedWork() {
    return openForm != null && openForm.isTouched();
  }

  private void backToList() {
    if (hasUnfinishedWork()
        && !desk.confirm(
            "This clip is not added yet. Discard what you have typed and drawn for it?",
            "Discard")) {
      return;
    }
    forgetForm();
    desk.redraw();
  }

  private Region adding(StudyState study) {
    Form form = desk.form("clip");
    Consumer<List<Path>> take =
        files -> {
          waiting.addAll(files);
          files.stream().findFirst().ifPresent(first -> preview(first, form));
        };
    Field clip =
        form.add(
            Field.path(
                    "clip",
                    "_Clip",
                    Optional.ofNullable(waiting.peek()).map(Path::toString).orElse(""),
                    owner -> {
                      take.accept(Pickers.clips(owner));
                      return Optional.empty();
                    })
                .required());
    Runnable preview =
        () -> {
          if (form.isComplete()) {
            preview(clip.path(), form);
          }
        };
    clip.onEnter(preview);
    clip.hint(
        waiting.isEmpty()
            ? "Drop clips on this box, browse for them, or type a path."
            : count(waiting.size(), "more clip") + " to add. Press “Trim and add” for this one.");
    VBox card =
        card(
            "Add a source",
            clip,
            row(
                button("_Trim and add…", preview, "accent"),
                button(
                    "_Generate a scene…",
                    () -> {
                      isDrawingScene = true;
                      desk.redraw();
                    }),
                growing(
                    hint(
                        study.protocol().method().needsObject()
                            ? "The best clips last about 10 s, with one object that rests and then"
                                + " speeds up."
                            : "The best clips last about 10 s."
                                + (study.generatesFlicker()
                                    ? ""
                                    : " Add the originals here, and then their encodes.")))),
            form.problem());
    acceptDrops(card, take);
    return card;
  }

  private void preview(Path file, Form form) {
    waiting.remove(file);
    form.field("clip").set(file.toString());
    desk.read(
        form,
        "Reading " + file.getFileName(),
        (wanted, onFraction) -> FootagePreview.read(file, wanted, onFraction),
        read -> {
          form.done();
          footage = read;
          desk.redraw();
        });
  }

  private static void acceptDrops(Region target, Consumer<List<Path>> take) {
    target.getStyleClass().add("drop");
    target.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    target.setOnDragDropped(
        event -> {
          List<Path> files = event.getDragboard().getFiles().stream().map(File::toPath).toList();
          event.setDropCompleted(true);
          Platform.runLater(() -> take.accept(files));
        });
  }
}
