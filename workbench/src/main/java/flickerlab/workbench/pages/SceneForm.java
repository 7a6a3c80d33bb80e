package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.abreast;
import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.card;
import static flickerlab.workbench.parts.Layouts.hint;
import static flickerlab.workbench.parts.Layouts.row;

import flickerlab.workbench.commands.CommandLine;
import flickerlab.workbench.commands.Results;
import flickerlab.workbench.parts.Field;
import flickerlab.workbench.parts.Form;
import flickerlab.workbench.parts.Pickers;
import flickerlab.workbench.studies.StudyState;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.scene.Node;

/** The form that draws a scene as a source. */
final class SceneForm {
  private static final List<Map.Entry<String, String>> SCENES =
      List.of(
          Map.entry("varied", "Varied: another ball and backdrop for each name"),
          Map.entry("sprint", "Sprint"),
          Map.entry("swing", "Swing"),
          Map.entry("accelerate", "Accelerate"),
          Map.entry("run-and-stop", "Run and stop"),
          Map.entry("practice", "A short one for practice"));

  private SceneForm() {}

  static Node build(
      Desk desk, StudyState study, Function<Results.AddedSource, String> onAdded, Runnable onBack) {
    Form form = desk.form("scene");
    Field name =
        form.add(Field.text("--name", "_Name", "scene-" + (study.sources().size() + 1)).required());
    return card(
        "Generate a scene",
        hint(
            "flickerlab makes a clip in which a ball moves over a still background, at the speeds"
                + " that the analysis needs. Every field can be left as it is."),
        abreast(name, form.add(Field.choice("--scene", "_Scene", SCENES, ""))),
        abreast(
            form.add(Field.text("--size", "Si_ze", "1280x720")),
            form.add(
                Field.text("--speeds", "S_peeds", "")
                    .hint(
                        "Optional. 0:0,5:0,8:16 rests until 5 s, and reaches 16 pixels a frame at 8"
                            + " s."))),
        form.add(
            Field.path("--background", "Back_ground", "", Pickers::file)
                .hint(
                    "Optional: a picture of your own, or lawn, brick-wall, hills, pebbles or"
                        + " water.")),
        row(
            form.add(Field.tickBox("--training", "Practice onl_y")),
            form.add(Field.tickBox("--replace", "Replace an earlier source that has this name"))),
        form.problem(),
        row(
            button(
                "_Add the source",
                () ->
                    desk.run(
                        form,
                        () -> form.asOptionsOf(CommandLine.of("add", study.folder())),
                        Results.AddedSource.class,
                        onAdded),
                "accent"),
            button("_Back", onBack)));
  }
}
