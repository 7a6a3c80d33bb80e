package flickerlab.workbench.parts;

import flickerlab.workbench.commands.WindowWords;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** One input of a form, with its title, a hint, and room for what is wrong with it. */
public final class Field extends VBox {
  private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

  private final String key;
  private final String title;
  private final Control control;
  private final StringProperty value = new SimpleStringProperty("");
  private final Label hint = Layouts.optionalText("hint");
  private final Label problem = Layouts.optionalText("problem");
  private Consumer<String> onSet = value::set;
  private String hintWords = "";
  private String initial = "";
  private boolean required;
  private boolean isPath;
  private boolean isFlag;

  /**
   * {@code key} is the flag or the protocol's key that the field stands for. An underscore in the
   * title marks the letter that, with Alt, goes to it.
   */
  private Field(String key, String title, Control control, Node shown) {
    super(3);
    this.key = key;
    this.title = title.replace("_", "");
    this.control = control;
    if (!(control instanceof CheckBox)) {
      Label label = new Label(title);
      label.setMnemonicParsing(true);
      label.setLabelFor(control);
      getChildren().add(label);
    }
    getChildren().addAll(shown, problem, hint);
    value.addListener(changed -> complain(""));
  }

  public static Field text(String key, String title, String initial) {
    TextField input = new TextField();
    return typed(new Field(key, title, input, input), input, initial);
  }

  /** A path, which can be typed or picked. {@code browse} gives the picked path, if one was. */
  public static Field path(
      String key, String title, String initial, Function<Window, Optional<Path>> browse) {
    TextField input = Layouts.growing(new TextField());
    Button button =
        Layouts.button(
            "Browse…",
            () ->
                browse
                    .apply(input.getScene().getWindow())
                    .ifPresent(picked -> input.setText(picked.toString())));
    Field field = typed(new Field(key, title, input, new HBox(6, input, button)), input, initial);
    field.isPath = true;
    return field;
  }

  private static Field typed(Field field, TextField input, String initial) {
    input.textProperty().bindBidirectional(field.value);
    field.set(initial);
    field.initial = field.value();
    return field;
  }

  public static Field tickBox(String key, String title) {
    return tickBox(key, title, false);
  }

  public static Field tickBox(String key, String title, boolean isTicked) {
    CheckBox box = new CheckBox(title);
    box.setWrapText(true);
    Field field = new Field(key, title, box, box);
    box.selectedProperty().addListener(changed -> field.set(box.isSelected() ? "yes" : ""));
    box.setSelected(isTicked);
    return field;
  }

  /** One of some values, each with its words. */
  public static Field choice(
      String key, String title, List<Map.Entry<String, String>> options, String initial) {
    ComboBox<String> box =
        new ComboBox<>(
            FXCollections.observableArrayList(options.stream().map(Map.Entry::getValue).toList()));
    box.setMaxWidth(Double.MAX_VALUE);
    Field field = new Field(key, title, box, box);
    box.getSelectionModel()
        .selectedIndexProperty()
        .addListener(
            changed ->
                field.value.set(options.get(box.getSelectionModel().getSelectedIndex()).getKey()));
    List<String> values = options.stream().map(Map.Entry::getKey).toList();
    field.onSet = value -> box.getSelectionModel().select(Math.max(0, values.indexOf(value)));
    field.set(initial);
    field.initial = field.value();
    return field;
  }

  /** A flag that takes no value, as a choice between giving it, which comes first, and not. */
  public static Field eitherOr(String key, String title, String withFlag, String without) {
    Field field =
        choice(key, title, List.of(Map.entry("yes", withFlag), Map.entry("", without)), "yes");
    field.isFlag = true;
    return field;
  }

  /** Shows or hides the field. A hidden field adds no option to its command. */
  public void offer(boolean isOffered) {
    setVisible(isOffered);
    setManaged(isOffered);
  }

  public Field required() {
    required = true;
    return this;
  }

  public Field hint(String words) {
    hintWords = words;
    hint.setText(words);
    control.setAccessibleHelp(words);
    return this;
  }

  public Field onChange(Runnable action) {
    value.addListener((property, before, now) -> action.run());
    return this;
  }

  /** What Enter does in a field that is typed into. */
  public Field onEnter(Runnable action) {
    ((TextField) control).setOnAction(event -> action.run());
    return this;
  }

  public String key() {
    return key;
  }

  /** A path's value lacks the quotes that Windows copies one with. */
  public String value() {
    String typed = value.get().strip();
    return isPath ? typed.replaceFirst("^\"(.*)\"$", "$1") : typed;
  }

  public boolean isChanged() {
    return !value().equals(initial);
  }

  public Path path() {
    return Path.of(value()).toAbsolutePath().normalize();
  }

  /** A choice takes its first value in place of one that it does not offer. */
  public void set(String text) {
    onSet.accept(text);
  }

  public void focus() {
    control.requestFocus();
  }

  boolean isTickBox() {
    return control instanceof CheckBox;
  }

  /** Whether its option takes no value. */
  boolean isFlag() {
    return isFlag || isTickBox();
  }

  boolean isMissing() {
    return required && value().isEmpty();
  }

  /** The name by which a message knows it, which is its key without a flag's dashes. */
  String inputName() {
    return key.startsWith("--") ? key.substring(2) : key;
  }

  WindowWords.Input asInput() {
    return new WindowWords.Input(title, isTickBox(), value());
  }

  /**
   * Shows what is wrong, or with the empty text that nothing is. A folded part opens to show it.
   */
  public void complain(String words) {
    problem.setText(words);
    hint.setText(words.isEmpty() ? hintWords : "");
    control.pseudoClassStateChanged(DANGER, !words.isEmpty());
    for (Parent above = getParent(); above != null && !words.isEmpty(); above = above.getParent()) {
      if (above instanceof TitledPane fold) {
        fold.setExpanded(true);
      }
    }
  }
}
