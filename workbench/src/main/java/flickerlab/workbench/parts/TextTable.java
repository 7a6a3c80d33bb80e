package flickerlab.workbench.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** A table of text, with a row for each of some items. It is as high as its rows, up to a limit. */
public final class TextTable<T> extends TableView<T> {
  private static final int ROW_HEIGHT = 30;
  private static final int CELL_PADDING = 20;

  /** It is a heading's font, which is the wider of the two in a table. */
  private static final Font WIDEST = Font.font(null, FontWeight.BOLD, 14);

  private final double rowsHeight;

  public TextTable(List<T> rows, int mostRows, String whenEmpty) {
    super(FXCollections.observableArrayList(rows));
    setPlaceholder(new Label(whenEmpty));
    // Columns share the spare width. Where there is too little, the table scrolls and cuts nothing.
    widthProperty().addListener(changed -> choosePolicy());
    setFixedCellSize(ROW_HEIGHT);
    rowsHeight = ROW_HEIGHT * (1.3 + Math.max(2, Math.min(mostRows, rows.size())));
    setPrefHeight(rowsHeight);
    setMinHeight(USE_PREF_SIZE);
    getStyleClass().addAll("dense", "striped");
  }

  /** Adds a column, which is at least as wide as its longest text. */
  public TextTable<T> column(String title, Function<T, String> text) {
    TableColumn<T, String> column = new TableColumn<>(title);
    column.setCellValueFactory(cell -> new SimpleStringProperty(text.apply(cell.getValue())));
    column.setSortable(false);
    column.setReorderable(false);
    column.setPrefWidth(
        CELL_PADDING
            + Stream.concat(Stream.of(title), getItems().stream().map(text))
                .mapToDouble(TextTable::widthOf)
                .max()
                .orElse(0));
    column.setMinWidth(column.getPrefWidth());
    getColumns().add(column);
    return this;
  }

  private void choosePolicy() {
    boolean fits =
        getColumns().stream().mapToDouble(TableColumn::getMinWidth).sum()
            < getWidth() - ROW_HEIGHT / 2.0;
    setColumnResizePolicy(
        fits ? CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN : UNCONSTRAINED_RESIZE_POLICY);
    setPrefHeight(rowsHeight + (fits ? 0 : ROW_HEIGHT / 2.0));
  }

  public TextTable<T> onSelect(Consumer<T> action) {
    getSelectionModel()
        .selectedItemProperty()
        .addListener((property, before, item) -> Optional.ofNullable(item).ifPresent(action));
    return this;
  }

  public Optional<T> selected() {
    return Optional.ofNullable(getSelectionModel().getSelectedItem());
  }

  private static double widthOf(String words) {
    Text text = new Text(words);
    text.setFont(WIDEST);
    return Math.ceil(text.getLayoutBounds().getWidth());
  }
}
