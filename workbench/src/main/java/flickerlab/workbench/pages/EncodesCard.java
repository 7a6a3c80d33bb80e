package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.card;
import static flickerlab.workbench.parts.Layouts.count;
import static flickerlab.workbench.parts.Layouts.growing;
import static flickerlab.workbench.parts.Layouts.hint;
import static flickerlab.workbench.parts.Layouts.row;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.workbench.commands.CommandLine;
import flickerlab.workbench.parts.Field;
import flickerlab.workbench.parts.Form;
import flickerlab.workbench.parts.Pickers;
import flickerlab.workbench.parts.TextTable;
import flickerlab.workbench.studies.StudyState;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Adds a folder of the lab's own encodes, and shows which source has which condition. */
final class EncodesCard {
  private final Desk desk;
  private String typedFolder = "";

  /** The table as it would be with the typed folder, once its names have been checked. */
  private @Nullable JsonNode preview;

  EncodesCard(Desk desk) {
    this.desk = desk;
  }

  /** A study that generates flicker for every source has no use for this card. */
  static boolean isWanted(StudyState study) {
    return !study.status().path("own_clips").isEmpty();
  }

  Region build(StudyState study) {
    Form form = new Form();
    Field folder =
        form.add(
            Field.path("folder", "_Folder of encodes", typedFolder, Pickers::folder)
                .required()
                .hint(
                    "A file's name or folder must hold its source's name. The rest names its"
                        + " condition, as in "
                        + study.sources().get(0).name()
                        + "_low.mp4. A smaller encode is scaled up to its source."));
    folder.onChange(() -> typedFolder = folder.value());
    Supplier<CommandLine> command = () -> CommandLine.of("encodes", study.folder(), folder.path());
    JsonNode shown = requireNonNullElse(preview, study.status()).path("own_clips");
    String state = preview == null ? "" : "Nothing is added yet. The table shows what would be.";
    preview = null;
    VBox card =
        card(
            "Your encodes",
            folder,
            row(
                button(
                    "Check the _names",
                    () -> desk.run(form, () -> command.get().plus("--dry-run"), this::checked)),
                button(
                    "Add the _encodes",
                    () -> desk.run(form, command, EncodesCard::added),
                    study.next().equals("encodes") ? "accent" : "button"),
                growing(hint(state))),
            form.problem());
    if (shown.valueStream().anyMatch(row -> !row.path("conditions").isEmpty())) {
      card.getChildren().add(table(shown.valueStream().toList()));
    }
    return card;
  }

  private String checked(JsonNode result) {
    preview = result;
    return "Found " + count(result.path("clips").size(), "new encode") + ".";
  }

  private static String added(JsonNode result) {
    return "Added " + count(result.path("clips").size(), "encode") + ".";
  }

  private static Region table(List<JsonNode> rows) {
    TextTable<JsonNode> table =
        new TextTable<>(rows, 8, "").column("Source", row -> row.path("source").asText());
    rows.stream()
        .flatMap(row -> StudyState.texts(row.path("conditions")).stream())
        .distinct()
        .forEach(condition -> table.column(condition, row -> cell(row, condition)));
    return table;
  }

  private static String cell(JsonNode row, String condition) {
    if (StudyState.texts(row.path("missing")).contains(condition)) {
      return "MISSING";
    }
    return StudyState.texts(row.path("conditions")).contains(condition) ? "yes" : "";
  }
}
