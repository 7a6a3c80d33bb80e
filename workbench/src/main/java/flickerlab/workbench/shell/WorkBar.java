package flickerlab.workbench.shell;

import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.count;
import static flickerlab.workbench.parts.Layouts.growing;
import static flickerlab.workbench.parts.Layouts.hint;
import static flickerlab.workbench.parts.Layouts.optionalText;
import static flickerlab.workbench.parts.Layouts.row;
import static flickerlab.workbench.parts.Layouts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/**
 * The strip along the bottom: what is being done, its warnings, and the command that does the same.
 */
final class WorkBar extends VBox {
  /** The strip must not crowd out the page, so it shows only the latest warnings in full. */
  private static final int MOST_WARNINGS = 3;

  private final Label message = growing(text(""));
  private final Label warnings = optionalText("caution");
  private final ProgressBar bar = new ProgressBar(0);
  private final Button cancel;
  private final TextField command = growing(new TextField());
  private final Button copy = button("Copy", this::copyCommand, "small");
  private final HBox commandRow = row(hint("As a command, for scripts only"), command, copy);
  private final List<String> heard = new ArrayList<>();

  WorkBar(Runnable onCancel) {
    super(6);
    cancel = button("Cancel", onCancel, "small");
    cancel.setCancelButton(true);
    bar.setPrefWidth(260);
    command.setEditable(false);
    command.setFocusTraversable(false);
    command.getStyleClass().addAll("command", "small");
    ((Label) commandRow.getChildren().get(0)).setMinWidth(USE_PREF_SIZE);
    Stream.of(bar, cancel, commandRow)
        .forEach(part -> part.managedProperty().bind(part.visibleProperty()));
    getChildren().addAll(warnings, row(message, bar, cancel), commandRow);
    getStyleClass().add("work-bar");
    clear();
  }

  /** Forgets the last piece of work, whose words would mislead on another page. */
  void clear() {
    begin(
        "Ctrl+1 to Ctrl+5 go to the pages. Alt shows the letter of each field and button.",
        "",
        false);
  }

  /** {@code isMetered} is false for work in another window, which has its own way out. */
  void begin(String what, String sameCommand, boolean isMetered) {
    heard.clear();
    warnings.setText("");
    message.setText(what);
    command.setText(sameCommand);
    commandRow.setVisible(!sameCommand.isEmpty());
    bar.setProgress(0);
    bar.setVisible(isMetered);
    cancel.setVisible(isMetered);
    cancel.setDisable(!isMetered);
  }

  void say(String what) {
    message.setText(what);
  }

  void advance(double fraction) {
    bar.setProgress(Math.max(0, fraction));
  }

  void warn(String warning) {
    heard.add(warning);
    int hidden = Math.max(0, heard.size() - MOST_WARNINGS);
    warnings.setText(
        String.join("\n", heard.subList(hidden, heard.size()))
            + (hidden == 0 ? "" : "\nPoint here for " + count(hidden, "more warning") + "."));
    warnings.setTooltip(hidden == 0 ? null : new Tooltip(String.join("\n", heard)));
  }

  void end(String outcome) {
    message.setText(outcome);
    bar.setVisible(false);
    cancel.setVisible(false);
    cancel.setDisable(true);
  }

  private void copyCommand() {
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, command.getText()));
  }
}
