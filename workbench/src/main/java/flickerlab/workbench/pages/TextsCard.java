package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.abreast;
import static flickerlab.workbench.parts.Layouts.column;
import static flickerlab.workbench.parts.Layouts.fold;
import static flickerlab.workbench.parts.Layouts.hint;
import static flickerlab.workbench.parts.Layouts.text;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Shows all of the {@link SubjectTexts} at once, for editing. */
final class TextsCard {
  private static final int LETTERS_IN_A_LINE = 55;

  private TextsCard() {}

  static Region build(SubjectTexts texts) {
    List<Region> groups = new ArrayList<>();
    for (SubjectTexts.Group group : SubjectTexts.Group.values()) {
      VBox fields = column(text(group.title, "text-bold"));
      texts.in(group).forEach(entry -> fields.getChildren().add(field(entry, texts)));
      groups.add(fields);
    }
    return fold(
        "What subjects read: instructions, the scale and the form",
        hint(
            "Any language will do. Keep the words in curly brackets, which are filled in. Ctrl+Tab"
                + " leaves a box."),
        abreast(groups.get(0), column(groups.get(1), groups.get(2))));
  }

  private static Region field(SubjectTexts.Entry entry, SubjectTexts texts) {
    TextArea words = new TextArea(entry.saved());
    words.setWrapText(true);
    words.setPrefRowCount(
        Math.max(
            1,
            entry.saved().lines().mapToInt(line -> 1 + line.length() / LETTERS_IN_A_LINE).sum()));
    words.setAccessibleText(entry.title());
    words.textProperty().addListener((property, before, now) -> texts.set(entry.key(), now));
    return new VBox(3, new Label(entry.title()), words);
  }
}
