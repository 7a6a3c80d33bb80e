package flickerlab.studyrunner;

import flickerlab.data.Subject;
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
  private final VBox form = new VBox(14);
  private final Label heading = Labels.styled("heading");
  private final CheckBox consent = new CheckBox("The subject has given informed consent");
  private final Button start = new Button("Start");
  private final ToggleGroup age;
  private final ToggleGroup acuity;
  private final ToggleGroup colourVision;
  private String subject = "";

  DetailsPane() {
    form.getStyleClass().add("form");
    form.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    form.getChildren()
        .addAll(
            heading,
            Labels.styled("hint", "The study stores this ID and these answers, and no name."));
    age = question("Age", "not given", "under 20", "20–35", "36–50", "51–65", "over 65");
    acuity = question("Visual acuity", "not tested", "normal", "corrected to normal", "reduced");
    colourVision = question("Colour vision", "not tested", "normal", "deficient");
    BooleanBinding withoutConsent = consent.selectedProperty().not();
    start.disableProperty().bind(withoutConsent);
    start.setDefaultButton(true);
    // Enter would otherwise untick the consent box that has the focus.
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.ENTER) {
            key.consume();
            start.fire();
          }
        });
    form.getChildren()
        .addAll(
            Labels.styled("question", "Consent"),
            consent,
            Labels.styled(
                "hint",
                "Tab and the arrow keys move, Space ticks, Enter starts. Esc pauses at any time."),
            start);
    setAlignment(Pos.CENTER);
    getChildren().add(form);
  }

  private ToggleGroup question(String title, String... answers) {
    ToggleGroup group = new ToggleGroup();
    HBox row = new HBox(26);
    for (String answer : answers) {
      RadioButton button = new RadioButton(answer);
      button.setToggleGroup(group);
      row.getChildren().add(button);
    }
    group.selectToggle(group.getToggles().get(0));
    form.getChildren().addAll(Labels.styled("question", title), row);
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

  DetailsPane about(String name) {
    subject = name;
    heading.setText("Subject " + name);
    return this;
  }

  @Override
  public void requestFocus() {
    ((RadioButton) age.getSelectedToggle()).requestFocus();
  }
}
