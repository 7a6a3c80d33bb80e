package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.abreast;
import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.card;
import static flickerlab.workbench.parts.Layouts.column;
import static flickerlab.workbench.parts.Layouts.count;
import static flickerlab.workbench.parts.Layouts.growing;
import static flickerlab.workbench.parts.Layouts.hint;
import static flickerlab.workbench.parts.Layouts.picture;
import static flickerlab.workbench.parts.Layouts.plain;
import static flickerlab.workbench.parts.Layouts.row;
import static flickerlab.workbench.parts.Layouts.text;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.data.records.Source;
import flickerlab.workbench.commands.CommandLine;
import flickerlab.workbench.commands.WindowWords;
import flickerlab.workbench.parts.Field;
import flickerlab.workbench.parts.Form;
import flickerlab.workbench.parts.Pickers;
import flickerlab.workbench.parts.TextTable;
import flickerlab.workbench.studies.FootagePreview;
import flickerlab.workbench.studies.StudyState;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The study's sources, and the ways to add one. */
final class SourcesPage implements Page {
  private final Desk desk;

  /** The clips that were dropped or picked together, and still wait for their form. */
  private final Deque<Path> waiting = new ArrayDeque<>();

  private @Nullable FootagePreview footage;
  private @Nullable FootageForm openForm;
  private boolean isDrawingScene;
  private String selected = "";

  SourcesPage(Desk desk) {
    this.desk = desk;
  }

  @Override
  public Node build(StudyState study) {
    if (footage != null) {
      openForm =
          openForm == null
              ? new FootageForm(desk, study, footage, this::added, this::backToList)
              : openForm;
      return openForm.shown();
    }
    if (isDrawingScene) {
      return SceneForm.build(desk, study, this::added, this::backToList);
    }
    return study.sources().isEmpty() ? adding(study) : column(adding(study), sources(study));
  }

  @Override
  public void leave() {
    if (openForm != null) {
      openForm.stopReading();
    }
  }

  private String added(JsonNode source) {
    selected = source.path("name").asText();
    forgetForm();
    return "Added “"
        + selected
        + "”. "
        + (source.path("lost_at").isInt()
            ? "Its object was lost at frame "
                + source.path("lost_at").asInt()
                + ", so correct the track."
            : source.path("speed_summary").asText(""));
  }

  private void forgetForm() {
    leave();
    footage = null;
    openForm = null;
    isDrawingScene = false;
  }

  private void backToList() {
    forgetForm();
    desk.redraw();
  }

  private Region adding(StudyState study) {
    Form form = new Form();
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
                      take.accept(Pickers.files(owner));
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
                    "_Draw a scene…",
                    () -> {
                      isDrawingScene = true;
                      desk.redraw();
                    }),
                growing(
                    hint(
                        study.protocol().method().needsObject()
                            ? "The best clips last about 10 s, with one object that rests and then"
                                + " speeds up."
                            : "The best clips last about 10 s."))),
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

  private Region sources(StudyState study) {
    VBox details = column();
    TextTable<Source> table =
        new TextTable<>(study.sources(), 8, "")
            .column("Source", source -> source.name() + (source.training() ? " (practice)" : ""))
            .column("Size", source -> source.width() + "×" + source.height())
            .column("Length", source -> plain(source.seconds(), 1) + " s")
            .column("Object", source -> whereObjectIs(study, source))
            .onSelect(source -> details.getChildren().setAll(details(study, source)));
    table
        .getSelectionModel()
        .select(
            study.sources().stream()
                .filter(source -> source.name().equals(selected))
                .findFirst()
                .or(() -> study.sources().stream().filter(study::lacksObject).findFirst())
                .orElse(study.sources().get(0)));
    return abreast(column(table, advice(study)), details);
  }

  private static String whereObjectIs(StudyState study, Source source) {
    int frames = study.framesWithObject(source);
    if (frames == 0) {
      return study.lacksObject(source) ? "Not marked yet" : "None";
    }
    return frames == source.frames()
        ? "In every frame"
        : "In " + frames + " of " + source.frames() + " frames";
  }

  private Region details(StudyState study, Source source) {
    selected = source.name();
    Form form = new Form();
    boolean lacks = study.lacksObject(source);
    Button mark =
        button(
            lacks ? "_Mark the object…" : "_Mark or correct the object…",
            () ->
                desk.run(
                    form,
                    () -> CommandLine.of("mark", study.folder()).positional(source.name()),
                    marked ->
                        marked.path("changed").asBoolean()
                            ? "The track is saved."
                            : "The track is as it was."),
            lacks ? "accent" : "button");
    Path sources = study.folder().resolve("sources");
    return card(
        source.name(),
        row(
            mark,
            growing(
                hint(
                    lacks
                        ? "A window opens, in which you draw its box and track it."
                        : "Check below that the box stays on the object."))),
        form.problem(),
        picture(
            sources.resolve(source.stem() + "_track.png"),
            "Frames of the source, with the object's box"),
        picture(
            sources.resolve(source.stem() + "_speed.png"),
            "The object's speed against the threshold"));
  }

  private static Region advice(StudyState study) {
    WindowWords words = new WindowWords(Map.of(), "");
    List<String> advice = new ArrayList<>(StudyState.texts(study.status().at("/design/missing")));
    if (study.sources().stream().noneMatch(Source::training)) {
      advice.add("Subjects get no practice until a source is added with “Practice only” ticked");
    }
    VBox card = card("What the design lacks");
    advice.forEach(line -> card.getChildren().add(text("• " + words.of(line).text())));
    if (advice.isEmpty()) {
      card.getChildren().add(hint("Nothing that can be told from the sources."));
    }
    return card;
  }
}
