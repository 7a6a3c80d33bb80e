package flickerlab.studyrunner.window;

import flickerlab.data.records.Subject;
import flickerlab.protocols.Protocol;
import flickerlab.studyrunner.session.View;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanBinding;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/**
 * The form for a new subject. It offers choices only, so that no name can be typed into the study.
 */
final class DetailsPane extends StackPane {
  private final VBox form = new VBox();
  private final Label heading = Labels.styled("heading");
  private final Label untied =
      Labels.styled(
          "caution",
          "For the experimenter: this computer is not timing frames by its monitor, so the flicker"
              + " may be uneven. That will do for a try. Before real subjects, mend what the timing"
              + " test names.");
  private final CheckBox consent;
  private final Button start;
  private final Protocol.Details words;
  private final ToggleGroup age;
  private final ToggleGroup acuity;
  private final ToggleGroup colourVision;
  private String subject = "";

  DetailsPane(Protocol.Details words) {
    this.words = words;
    consent = new CheckBox(words.consent());
    consent.setMnemonicParsing(false);
    start = new Button(words.start());
    form.setNodeOrientation(Labels.orientation(words.consent()));
    form.getStyleClass().add("form");
    form.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    form.getChildren().addAll(heading, Labels.styled("hint", words.note()));
    age = question(words.age());
    acuity = question(words.acuity());
    colourVision = question(words.colourVision());
    BooleanBinding withoutConsent = consent.selectedProperty().not();
    start.disableProperty().bind(withoutConsent);
    start.setDefaultButton(true);
    consent.getStyleClass().add("question");
    // Enter would otherwise untick the consent box that has the focus.
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.ENTER) {
            key.consume();
            start.fire();
          }
        });
    Label notice = Labels.styled("caution", words.photosensitivity());
    // The notice must be read whole, so it is never cut short to save room.
    notice.setMinHeight(USE_PREF_SIZE);
    notice.setVisible(!words.photosensitivity().isBlank());
    notice.setManaged(notice.isVisible());
    untied.setMinHeight(USE_PREF_SIZE);
    untied.managedProperty().bind(untied.visibleProperty());
    form.getChildren().addAll(notice, consent, Labels.styled("hint", words.keys()), start, untied);
    setAlignment(Pos.CENTER);
    getChildren().add(form);
  }

  private ToggleGroup question(Protocol.Question question) {
    ToggleGroup group = new ToggleGroup();
    HBox row = new HBox(26);
    for (String answer : question.answers()) {
      RadioButton button = new RadioButton(answer);
      button.setToggleGroup(group);
      row.getChildren().add(button);
    }
    group.selectToggle(group.getToggles().get(0));
    form.getChildren().addAll(Labels.styled("question", question.title()), row);
    return group;
  }

  void onSubmit(Consumer<Subject> action) {
    start.setOnAction(
        event ->
            action.accept(
                new Subject(
                    subject,
                    answer(age),
                    answer(acuity),
                    answer(colourVision),
                    consent.isSelected(),
                    null)));
  }

  private static String answer(ToggleGroup group) {
    return ((RadioButton) group.getSelectedToggle()).getText();
  }

  DetailsPane about(View.Details view) {
    subject = view.subject();
    heading.setText(words.heading().replace("{subject}", subject));
    untied.setVisible(!view.isTiedToMonitor());
    return this;
  }

  @Override
  public void requestFocus() {
    ((RadioButton) age.getSelectedToggle()).requestFocus();
  }
}
