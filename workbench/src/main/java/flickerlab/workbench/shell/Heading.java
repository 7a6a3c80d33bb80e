package flickerlab.workbench.shell;

import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.growing;
import static flickerlab.workbench.parts.Layouts.row;
import static flickerlab.workbench.parts.Layouts.text;

import flickerlab.workbench.pages.Topic;
import flickerlab.workbench.studies.StudyState;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** A page's title, with what is to be done next and the way there. */
final class Heading extends HBox {
  Heading(Optional<StudyState> study, Topic topic, Consumer<Topic> onChoice) {
    super(18);
    setAlignment(Pos.CENTER_LEFT);
    getStyleClass().add("page-heading");
    Label title = text(study.isEmpty() ? "Welcome" : topic.title(), "title-2");
    title.setMinWidth(USE_PREF_SIZE);
    Optional<Topic.Next> next = study.map(Topic::next);
    HBox banner =
        growing(
            row(
                growing(
                    text(
                        next.map(step -> "Next: " + step.what())
                            .orElse(
                                "Make a study, or open one. The demo shows a finished one.")))));
    next.map(Topic.Next::where)
        .filter(where -> where != topic)
        .ifPresent(
            where ->
                banner
                    .getChildren()
                    .add(button("Go to " + where.title(), () -> onChoice.accept(where), "small")));
    banner.getStyleClass().add("next");
    getChildren().addAll(title, banner);
  }
}
