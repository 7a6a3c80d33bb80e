package flickerlab.studyrunner;

import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;

/** A screen with words in the middle, or with the lag test's dot. */
final class MessagePane extends StackPane {
  private static final PseudoClass ON_WHITE = PseudoClass.getPseudoClass("on-white");

  /** About a degree across on the paper's display. */
  private static final double DOT_RADIUS = 28;

  private final Label text = Labels.styled("words");
  private final Label prompt = Labels.styled("prompt");
  private final VBox words = new VBox(40, text, prompt);
  private final Circle dot = new Circle(DOT_RADIUS);

  MessagePane() {
    words.setAlignment(Pos.CENTER);
    getChildren().addAll(words, dot);
  }

  MessagePane say(View.Message message) {
    pseudoClassStateChanged(ON_WHITE, message.onWhite());
    text.setText(message.text());
    prompt.setText(message.prompt());
    words.setVisible(true);
    dot.setVisible(false);
    return this;
  }

  MessagePane dot(boolean visible) {
    pseudoClassStateChanged(ON_WHITE, true);
    words.setVisible(false);
    dot.setVisible(visible);
    return this;
  }
}
