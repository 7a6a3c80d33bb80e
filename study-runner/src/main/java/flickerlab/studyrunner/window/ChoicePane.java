package flickerlab.studyrunner.window;

import flickerlab.data.records.Choice;
import flickerlab.studyrunner.session.View;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.NodeOrientation;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The question that follows two clips, with a box for each answer. */
final class ChoicePane extends BorderPane {
  private static final PseudoClass MARKED = PseudoClass.getPseudoClass("marked");

  private final Label text = Labels.styled("heading");
  private final Label prompt = Labels.styled("prompt");
  private final Label first = Labels.styled("answer");
  private final Label second = Labels.styled("answer");

  ChoicePane() {
    HBox answers = new HBox(48, first, second);
    answers.setAlignment(Pos.CENTER);
    // The left answer must stand on the left in a right-to-left locale too.
    answers.setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
    VBox question = new VBox(56, text, answers, prompt);
    question.setAlignment(Pos.CENTER);
    question.setPadding(new Insets(40));
    setCenter(question);
  }

  ChoicePane ask(View.Choose view) {
    text.setText(view.text());
    prompt.setText(view.prompt());
    first.setText(view.first());
    second.setText(view.second());
    first.pseudoClassStateChanged(MARKED, view.marked().equals(Optional.of(Choice.FIRST)));
    second.pseudoClassStateChanged(MARKED, view.marked().equals(Optional.of(Choice.SECOND)));
    return this;
  }
}
