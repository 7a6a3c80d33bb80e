package flickerlab.workbench.parts;

import flickerlab.workbench.commands.CommandLine;
import flickerlab.workbench.commands.WindowWords;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Label;

/**
 * The fields of one action. It makes them the command's options, and puts a refusal beside its
 * field.
 */
public final class Form {
  private final List<Field> fields = new ArrayList<>();
  private final Map<String, WindowWords.Input> otherNames = new HashMap<>();
  private final Label problem = Layouts.optionalText("problem");

  public Field add(Field field) {
    fields.add(field);
    return field;
  }

  public Field field(String key) {
    return fields.stream().filter(field -> field.key().equals(key)).findFirst().orElseThrow();
  }

  public List<String> values() {
    return fields.stream().map(Field::value).toList();
  }

  /** Gives the window's words for a flag or a key that has no field here. */
  public void alsoNames(String key, String title) {
    otherNames.put(key, new WindowWords.Input(title, false, ""));
  }

  /** Where a problem shows that belongs to no field. */
  public Label problem() {
    return problem;
  }

  /** Adds an option for each field that stands for a flag and is filled in. */
  public CommandLine asOptionsOf(CommandLine command) {
    CommandLine whole = command;
    for (Field field : fields) {
      if (field.key().startsWith("--") && field.isVisible() && !field.value().isEmpty()) {
        whole = field.isFlag() ? whole.plus(field.key()) : whole.option(field.key(), field.value());
      }
    }
    return whole;
  }

  /** Clears the last problems, and returns whether every required field is filled in. */
  public boolean isComplete() {
    problem.setText("");
    fields.forEach(field -> field.complain(field.isMissing() ? "This is needed." : ""));
    fields.stream().filter(Field::isMissing).findFirst().ifPresent(Field::focus);
    return fields.stream().noneMatch(Field::isMissing);
  }

  public WindowWords words(String study) {
    Map<String, WindowWords.Input> inputs = new LinkedHashMap<>(otherNames);
    fields.forEach(field -> inputs.putIfAbsent(field.key(), field.asInput()));
    return new WindowWords(inputs, study);
  }

  public void show(WindowWords.Message message) {
    fields.stream()
        .filter(field -> message.field().equals(Optional.of(field.key())))
        .findFirst()
        .ifPresentOrElse(
            field -> {
              field.complain(message.text());
              field.focus();
            },
            () -> problem.setText(message.text()));
  }
}
