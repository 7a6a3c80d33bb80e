package flickerlab.studyrunner;

import javafx.scene.control.Label;

/** Makes labels that take their look from {@code session.css}. */
final class Labels {
  private Labels() {}

  static Label styled(String styleClass) {
    return styled(styleClass, "");
  }

  static Label styled(String styleClass, String text) {
    Label label = new Label(text);
    label.getStyleClass().add(styleClass);
    return label;
  }
}
