package flickerlab.workbench.parts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/**
 * Small makers of the window's text and boxes, which take their look from {@code workbench.css}.
 */
public final class Layouts {
  private static final int GAP = 12;
  private static final int PICTURE_WIDTH = 1100;

  private Layouts() {}

  /** Words that wrap, and are never cut short. */
  public static Label text(String words, String... styles) {
    Label label = new Label(words);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    label.setMaxWidth(Double.MAX_VALUE);
    label.getStyleClass().addAll(styles);
    return label;
  }

  public static Label hint(String words) {
    return text(words, "hint");
  }

  /** Words that take no room while there are none. */
  public static Label optionalText(String... styles) {
    Label label = text("", styles);
    label.visibleProperty().bind(label.textProperty().isNotEmpty());
    label.managedProperty().bind(label.visibleProperty());
    return label;
  }

  public static Label caution(String words) {
    Label label = optionalText("caution");
    label.setText(words);
    return label;
  }

  /** An underscore in the title marks the letter that, with Alt, presses the button. */
  public static Button button(String title, Runnable action, String... styles) {
    Button button = new Button(title);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.getStyleClass().addAll(styles);
    button.setOnAction(event -> action.run());
    return button;
  }

  public static VBox column(Node... nodes) {
    return new VBox(GAP, nodes);
  }

  public static HBox row(Node... nodes) {
    HBox row = new HBox(GAP, nodes);
    row.setAlignment(Pos.CENTER_LEFT);
    row.setFillHeight(false);
    return row;
  }

  /** Sets parts side by side, at equal widths and with their tops level. */
  public static HBox abreast(Region... parts) {
    for (Region part : parts) {
      part.setPrefWidth(1);
      part.setMinWidth(0);
      HBox.setHgrow(part, Priority.ALWAYS);
    }
    return new HBox(GAP, parts);
  }

  /** Lets a part of a row take the room that is left. */
  public static <T extends Region> T growing(T part) {
    part.setMinWidth(0);
    part.setPrefWidth(1);
    HBox.setHgrow(part, Priority.ALWAYS);
    return part;
  }

  public static VBox card(String title, Node... nodes) {
    VBox card = column(text(title, "title-4"));
    card.getChildren().addAll(nodes);
    card.getStyleClass().add("panel");
    return card;
  }

  /** Parts that stay folded away under a title until it is pressed. */
  public static Region fold(String title, Node... nodes) {
    TitledPane fold = new TitledPane(title, column(nodes));
    fold.setExpanded(false);
    fold.setAnimated(false);
    fold.getStyleClass().add("dense");
    return fold;
  }

  /** A picture from a file, as wide as there is room for. It takes none if the file is missing. */
  public static Region picture(Path file, String description) {
    ImageView view = new ImageView(Files.exists(file) ? reduced(file) : null);
    view.setPreserveRatio(true);
    view.setAccessibleText(description);
    Pane pane =
        new Pane(view) {
          @Override
          public Orientation getContentBias() {
            return Orientation.HORIZONTAL;
          }

          @Override
          protected double computePrefHeight(double width) {
            Image image = view.getImage();
            return image == null || image.isError()
                ? 0
                : Math.min(Math.max(width, 1), image.getWidth())
                    * image.getHeight()
                    / image.getWidth();
          }

          @Override
          protected void layoutChildren() {
            view.setFitHeight(getHeight());
            view.setFitWidth(getWidth());
          }
        };
    pane.setMinSize(0, Region.USE_PREF_SIZE);
    pane.setPrefWidth(1);
    return pane;
  }

  /**
   * An {@link ImageView} skips pixels when it reduces by more than half, which garbles a figure's
   * letters.
   */
  private static Image reduced(Path file) {
    return new Image(file.toUri().toString(), PICTURE_WIDTH, 0, true, true);
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A number with at most so many decimals. */
  public static String plain(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
