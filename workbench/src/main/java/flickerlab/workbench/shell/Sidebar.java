package flickerlab.workbench.shell;

import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.row;
import static flickerlab.workbench.parts.Layouts.text;

import flickerlab.workbench.pages.Topic;
import flickerlab.workbench.studies.StudyState;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The list of the stages, with how far each is. */
final class Sidebar extends VBox {
  private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");

  Sidebar(Optional<StudyState> study, Topic current, Consumer<Topic> onChoice) {
    super(
        4,
        text("flickerlab", "brand"),
        text(study.map(StudyState::name).orElse("No study is open"), "study-name"));
    getStyleClass().add("sidebar");
    for (Topic topic : Topic.values()) {
      boolean isDone = study.filter(topic::isDone).isPresent();
      Label mark = isDone ? new Label("", tick()) : new Label("" + topic.number());
      mark.getStyleClass().addAll(isDone ? List.of("mark", "done") : List.of("mark"));
      String progress = study.map(topic::progress).orElse("");
      VBox words = new VBox(line(topic.title(), "stage-title"));
      words.setAlignment(Pos.CENTER_LEFT);
      study.ifPresent(open -> words.getChildren().add(line(progress, "stage-progress")));
      Button stage = button("", () -> onChoice.accept(topic), "stage");
      stage.setGraphic(row(mark, words));
      stage.setAccessibleText(topic.title() + ". " + progress);
      stage.setMaxWidth(Double.MAX_VALUE);
      stage.setDisable(study.isEmpty() && topic != Topic.STUDY);
      stage.pseudoClassStateChanged(SELECTED, topic == current);
      getChildren().add(stage);
    }
  }

  /** It is drawn, since not every system's font has one. */
  private static Region tick() {
    Region tick = new Region();
    tick.getStyleClass().add("tick");
    return tick;
  }

  private static Label line(String words, String style) {
    Label label = new Label(words);
    label.getStyleClass().add(style);
    return label;
  }
}
