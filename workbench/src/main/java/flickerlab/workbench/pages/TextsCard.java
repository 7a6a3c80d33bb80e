package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.fold;
import static flickerlab.workbench.parts.Layouts.hint;

import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolEdit;
import flickerlab.workbench.parts.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Region;

/** The words that subjects read, one text at a time. */
final class TextsCard {
  private static final int PREVIEW_LETTERS = 110;
  private static final String NOTICE = "details.photosensitivity";

  /** The texts as they are saved and as they are now, by their keys in the protocol. */
  private final Map<String, String> saved = new LinkedHashMap<>();

  private final Map<String, String> edited = new LinkedHashMap<>();

  TextsCard(Protocol protocol) {
    saved.put(NOTICE, protocol.details().photosensitivity());
    saved.put("details.consent", protocol.details().consent());
    new TreeMap<>(protocol.texts().byKey()).forEach((key, text) -> saved.put("texts." + key, text));
    if (protocol.task(null).choosesAClip()) {
      // The question has a field of its own, beside the direction that must go with it.
      saved.remove("texts.vote");
    }
    edited.putAll(saved);
  }

  Region build() {
    Field which =
        Field.choice(
            "text",
            "Text",
            saved.entrySet().stream()
                .map(text -> Map.entry(text.getKey(), preview(text.getKey(), text.getValue())))
                .toList(),
            "");
    TextArea words = new TextArea();
    words.setWrapText(true);
    words.setPrefRowCount(4);
    words.setAccessibleText("Its words");
    Runnable show = () -> words.setText(edited.get(which.value()));
    which.onChange(show);
    show.run();
    words.textProperty().addListener((property, before, now) -> edited.put(which.value(), now));
    return fold(
        "What subjects read",
        which,
        words,
        hint(
            "Any language will do. Keep the words in curly brackets, which are filled in. Ctrl+Tab"
                + " leaves the box."));
  }

  private static String preview(String key, String text) {
    if (text.isBlank()) {
      return key.equals(NOTICE) ? "(No notice of photosensitive epilepsy)" : "(Empty: " + key + ")";
    }
    String line = text.replace('\n', ' ');
    return line.length() <= PREVIEW_LETTERS ? line : line.substring(0, PREVIEW_LETTERS) + "…";
  }

  List<String> typed() {
    return List.copyOf(edited.values());
  }

  boolean isChanged() {
    return !edited.equals(saved);
  }

  ProtocolEdit applyTo(ProtocolEdit edit) {
    ProtocolEdit changed = edit;
    for (Map.Entry<String, String> text : edited.entrySet()) {
      if (!text.getValue().equals(saved.get(text.getKey()))) {
        changed = changed.withText(text.getKey(), text.getValue());
      }
    }
    return changed;
  }
}
