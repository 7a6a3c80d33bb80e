package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.card;
import static flickerlab.workbench.parts.Layouts.column;
import static flickerlab.workbench.parts.Layouts.growing;
import static flickerlab.workbench.parts.Layouts.hint;
import static flickerlab.workbench.parts.Layouts.picture;
import static flickerlab.workbench.parts.Layouts.plain;
import static flickerlab.workbench.parts.Layouts.row;
import static flickerlab.workbench.parts.Layouts.text;

import flickerlab.data.records.Source;
import flickerlab.messages.Message;
import flickerlab.workbench.commands.CommandLine;
import flickerlab.workbench.commands.Results;
import flickerlab.workbench.commands.StudyStatus;
import flickerlab.workbench.commands.WindowWords;
import flickerlab.workbench.parts.Form;
import flickerlab.workbench.parts.TextTable;
import flickerlab.workbench.studies.StudyState;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The sources that a study has, one of them in detail, and the advice on what they lack. */
record SourceList(Desk desk, StudyState study, Consumer<String> onSelect) {
  private static final int LIST_WIDTH = 390;

  /** {@code selected} names the source to show first, if the study has it. */
  Region build(String selected) {
    VBox details = growing(column());
    TextTable<Source> table =
        new TextTable<>(study.sources(), 8, "")
            .column("Source", this::label)
            .column("Length", source -> plain(source.seconds(), 1) + " s")
            .column("Object", this::whereObjectIs)
            .onSelect(
                source -> {
                  onSelect.accept(source.name());
                  details.getChildren().setAll(details(source));
                });
    table
        .getSelectionModel()
        .select(
            study.sources().stream()
                .filter(source -> source.name().equals(selected))
                .findFirst()
                .or(() -> study.sources().stream().filter(study::lacksObject).findFirst())
                .orElse(study.sources().get(0)));
    VBox list = column(table, advice());
    list.setMinWidth(LIST_WIDTH);
    list.setPrefWidth(LIST_WIDTH);
    HBox both = row(list, details);
    both.setAlignment(Pos.TOP_LEFT);
    return both;
  }

  private String label(Source source) {
    boolean needsNote = source.training() && !source.name().equals("practice");
    return source.name()
        + (needsNote ? " (practice)" : "")
        + (study.isExcluded(source) ? " (excluded)" : "");
  }

  private String whereObjectIs(Source source) {
    int frames = study.framesWithObject(source);
    if (frames == 0) {
      return study.lacksObject(source) ? "Not marked yet" : "None";
    }
    return frames == source.frames() ? "Throughout" : frames + " of " + source.frames() + " frames";
  }

  private Region details(Source source) {
    Form form = new Form();
    boolean lacks = study.lacksObject(source);
    Button mark =
        button(
            lacks ? "_Mark the object…" : "_Mark or correct the object…",
            () ->
                desk.run(
                    form,
                    () -> CommandLine.of("mark", study.folder()).positional(source.name()),
                    Results.Marked.class,
                    marked -> marked.changed() ? "The track is saved." : "Nothing was changed."),
            lacks ? "accent" : "button");
    Path speed = study.folder().resolve(source.speedPicture());
    VBox card =
        card(
            source.name() + "  ·  " + source.width() + "×" + source.height(),
            row(
                mark,
                growing(
                    hint(
                        lacks
                            ? "A window opens, in which you draw its box and track it."
                            : "The box need not fit exactly. Correct it only where it leaves the"
                                + " object, or the object becomes too small to follow."))),
            form.problem(),
            picture(
                study.folder().resolve(source.trackPicture()),
                "Frames of the source, with the object's box"));
    if (Files.exists(speed)) {
      card.getChildren()
          .addAll(
              picture(speed, "The object's speed against the threshold"),
              hint(
                  "Above the dashed line, the threshold, motion is expected to hide flicker. The"
                      + " shaded time is what is analysed. The best objects stay under the line"
                      + " well into it, and then rise past the line."));
    }
    if (study.shownToPeople().contains(source) || study.isExcluded(source)) {
      // It comes straight after the heading, since it is also the way to replace a source.
      card.getChildren().add(1, new CorrectionForms(desk, study).ofSource(source));
    } else {
      card.getChildren().add(removal(source));
    }
    return card;
  }

  private Region removal(Source source) {
    Form form = new Form();
    Runnable remove =
        () -> {
          if (desk.confirm(
              "Remove “"
                  + source.name()
                  + "” from the study, with its track and its stimuli? Your own file is not"
                  + " touched.",
              "Remove")) {
            desk.run(
                form,
                () -> CommandLine.of("remove", study.folder(), "--yes").positional(source.name()),
                "Removed “" + source.name() + "”.");
          }
        };
    return column(button("Remove this source…", remove), form.problem());
  }

  private Region advice() {
    List<Message> missing = study.status().missing();
    VBox card = card("What the design lacks");
    if (study.lacksPractice()) {
      card.getChildren()
          .add(
              study.generatesFlicker()
                  ? practice()
                  : text(
                      "Recommended: one more source with a few encodes, added as “Practice"
                          + " only”."));
    }
    card.getChildren()
        .add(
            hint(
                missing.isEmpty()
                    ? withNothingMissing()
                    : "You can go on without the following. They decide how much the results can"
                        + " show, so tell whoever designed the study."));
    missing.forEach(
        line -> card.getChildren().add(text("• " + WindowWords.WITHOUT_FORM.of(line).text())));
    return card;
  }

  /** It has the first source's size, which is known to suit the screen. */
  private Region practice() {
    Form form = new Form();
    Source first = study.sources().get(0);
    return column(
        text("Recommended: a clip for subjects to practise on."),
        button(
            "Generate a _practice clip",
            () ->
                desk.run(
                    form,
                    () ->
                        CommandLine.of(
                            "add",
                            study.folder(),
                            "--scene",
                            "practice",
                            "--name",
                            "practice",
                            "--training",
                            "--size",
                            first.width() + "x" + first.height()),
                    "A practice clip is added.")),
        form.problem());
  }

  private String withNothingMissing() {
    return study.next() == StudyStatus.Due.ADD
        ? "It has no source for subjects to rate."
        : "The sources lack nothing that can be checked now.";
  }
}
