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

  private final Map<String, String> draft;

  /** A form that starts afresh whenever it is built. */
  public Form() {
    this(new HashMap<>());
  }

  /** A form that fills itself in from one of the {@link Drafts}, and keeps that up to date. */
  public Form(Map<String, String> draft) {
    this.draft = draft;
  }

  /** Forgets what was typed, once the form's work is done. */
  public void done() {
    draft.clear();
  }

  /** A tick box is never remembered, since each one confirms or overrides something. */
  public Field add(Field field) {
    if (!field.isTickBox()) {
      Optional.ofNullable(draft.get(field.key())).ifPresent(field::set);
      field.onChange(() -> draft.put(field.key(), field.value()));
    }
    fields.add(field);
    return field;
  }

  public Field field(String key) {
    return fields.stream().filter(field -> field.key().equals(key)).findFirst().orElseThrow();
  }

  public List<String> values() {
    return fields.stream().map(Field::value).toList();
  }

  /** Gives the window's words for a key of the protocol that has no field here. */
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

  public WindowWords words() {
    Map<String, WindowWords.Input> inputs = new LinkedHashMap<>(otherNames);
    fields.forEach(field -> inputs.putIfAbsent(field.inputName(), field.asInput()));
    return new WindowWords(inputs);
  }

  public void show(WindowWords.Worded message) {
    fields.stream()
        .filter(field -> message.field().equals(Optional.of(field.inputName())))
        .findFirst()
        .ifPresentOrElse(
            field -> {
              field.complain(message.text());
              field.focus();
            },
            () -> problem.setText(message.text()));
  }
}
