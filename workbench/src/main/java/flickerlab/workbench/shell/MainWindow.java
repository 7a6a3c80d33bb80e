package flickerlab.workbench.shell;

import static java.util.Objects.requireNonNull;

import flickerlab.studyrunner.window.Stages;
import flickerlab.workbench.pages.Topic;
import flickerlab.workbench.studies.StudyState;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** The workbench's window: the stages at the left, one page, and the bar of the work in hand. */
final class MainWindow {
  private final Consumer<Topic> onTopic;
  private final Stage stage = new Stage();
  private final BorderPane frame = new BorderPane();
  private final ScrollPane body = new ScrollPane();
  private final BorderPane main = new BorderPane(body);
  private final Scene scene = new Scene(frame);

  /**
   * {@code onTopic} hears which page the user asks for, and {@code onClose} that they would quit.
   */
  MainWindow(Worker worker, Consumer<Topic> onTopic, Runnable onClose) {
    this.onTopic = onTopic;
    body.setFitToWidth(true);
    body.disableProperty().bind(worker.busy());
    main.setBottom(worker.bar());
    frame.setCenter(main);
    scene.getStylesheets().add(resource("workbench.css"));
    stage.getIcons().add(new Image(resource("icon.png")));
    stage.setScene(scene);
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          onClose.run();
        });
    keepFocusThroughWork(worker);
    AccessKeys.install(stage);
    for (Topic each : Topic.values()) {
      onShortcut("" + each.number(), () -> onTopic.accept(each));
    }
    onShortcut("Q", onClose);
  }

  private static String resource(String name) {
    return requireNonNull(MainWindow.class.getResource(name)).toExternalForm();
  }

  private void onShortcut(String key, Runnable action) {
    scene.getAccelerators().put(KeyCombination.valueOf("Shortcut+" + key), action);
  }

  private void keepFocusThroughWork(Worker worker) {
    PageFocus focus = new PageFocus(body);
    scene.focusOwnerProperty().addListener((property, before, now) -> focus.movedTo(now));
    worker
        .busy()
        .addListener(
            (property, before, isBusy) -> {
              if (!isBusy) {
                focus.restore();
              }
            });
  }

  void show() {
    Stages.show(stage, Screen.getPrimary().getVisualBounds(), 1366, 860);
  }

  void draw(Optional<StudyState> study, Topic topic, Node page) {
    stage.setTitle(study.map(open -> open.name() + " – ").orElse("") + "flickerlab");
    frame.setLeft(new Sidebar(study, topic, onTopic));
    main.setTop(new Heading(study, topic, onTopic));
    VBox padded = new VBox(page);
    padded.getStyleClass().add("page");
    body.setContent(padded);
    body.requestFocus();
  }

  void scrollToTop() {
    body.setVvalue(0);
  }

  /** Shows a {@link Curtain} in place of everything else. */
  void cover(Parent curtain) {
    scene.setRoot(curtain);
  }

  void uncover() {
    scene.setRoot(frame);
  }

  boolean isCovered() {
    return !scene.getRoot().equals(frame);
  }

  /** Cancel is the default, so that a stray Enter loses nothing. */
  boolean confirm(String question, String action) {
    ButtonType yes = new ButtonType("_" + action, ButtonBar.ButtonData.OTHER);
    Alert dialog = new Alert(Alert.AlertType.NONE, question, yes, ButtonType.CANCEL);
    dialog.initOwner(stage);
    dialog.setTitle("flickerlab");
    dialog.getDialogPane().lookup(".content").setStyle("-fx-padding: 16");
    dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
    ((Button) dialog.getDialogPane().lookupButton(ButtonType.CANCEL)).setDefaultButton(true);
    return dialog.showAndWait().equals(Optional.of(yes));
  }

  void takeFocus() {
    stage.requestFocus();
  }

  void close() {
    stage.close();
  }
}
