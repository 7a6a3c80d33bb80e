package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.card;
import static flickerlab.workbench.parts.Layouts.count;
import static flickerlab.workbench.parts.Layouts.growing;
import static flickerlab.workbench.parts.Layouts.hint;
import static flickerlab.workbench.parts.Layouts.row;
import static java.util.Objects.requireNonNullElse;

import flickerlab.workbench.commands.CommandLine;
import flickerlab.workbench.commands.Results;
import flickerlab.workbench.commands.StudyStatus;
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

  /** The table as it would be with the typed folder, once its names have been checked. */
  private @Nullable List<Results.ConditionRow> preview;

  EncodesCard(Desk desk) {
    this.desk = desk;
  }

  /** A study that generates flicker for every source has no use for this card. */
  static boolean isWanted(StudyState study) {
    return !study.status().ownClips().isEmpty();
  }

  Region build(StudyState study) {
    // Checking the names is no end of the work, so the folder outlasts that command's form.
    Form form = desk.form("encodes");
    Form checking = new Form();
    Field folder =
        form.add(
            Field.path("folder", "_Folder of encodes", "", Pickers::folder)
                .required()
                .hint(
                    "A file's name or folder must hold its source's name. The rest names its"
                        + " condition, as in "
                        + study.sources().get(0).name()
                        + "_low.mp4. A smaller encode is scaled up to its source."));
    checking.add(folder);
    Supplier<CommandLine> command = () -> CommandLine.of("encodes", study.folder(), folder.path());
    List<Results.ConditionRow> shown = requireNonNullElse(preview, study.status().ownClips());
    String state = preview == null ? "" : "Nothing is added yet. The table shows what would be.";
    preview = null;
    VBox card =
        card(
            "Your encodes",
            folder,
            row(
                button(
                    "Check the _names",
                    () ->
                        desk.run(
                            checking,
                            () -> command.get().plus("--dry-run"),
                            Results.AddedEncodes.class,
                            this::checked)),
                button(
                    "Add the _encodes",
                    () -> desk.run(form, command, Results.AddedEncodes.class, EncodesCard::added),
                    study.next() == StudyStatus.Due.ENCODES ? "accent" : "button"),
                growing(hint(state))),
            form.problem(),
            checking.problem());
    if (shown.stream().anyMatch(row -> !row.conditions().isEmpty())) {
      card.getChildren().add(table(shown));
    }
    return card;
  }

  private String checked(Results.AddedEncodes result) {
    preview = result.ownClips();
    return "Found " + count(result.clips().size(), "new encode") + ".";
  }

  private static String added(Results.AddedEncodes result) {
    return "Added " + count(result.clips().size(), "encode") + ".";
  }

  private static Region table(List<Results.ConditionRow> rows) {
    TextTable<Results.ConditionRow> table =
        new TextTable<>(rows, 8, "").column("Source", row -> row.source());
    rows.stream()
        .flatMap(row -> row.conditions().stream())
        .distinct()
        .forEach(condition -> table.column(condition, row -> cell(row, condition)));
    return table;
  }

  private static String cell(Results.ConditionRow row, String condition) {
    if (row.missing().contains(condition)) {
      return "MISSING";
    }
    return row.conditions().contains(condition) ? "yes" : "";
  }
}
