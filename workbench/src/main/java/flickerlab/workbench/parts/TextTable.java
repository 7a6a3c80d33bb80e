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

/** A table of text, with a row for each of some items. It is as high as its rows, up to a limit. */
public final class TextTable<T> extends TableView<T> {
  private static final int ROW_HEIGHT = 30;

  public TextTable(List<T> rows, int mostRows, String whenEmpty) {
    super(FXCollections.observableArrayList(rows));
    setPlaceholder(new Label(whenEmpty));
    setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
    setFixedCellSize(ROW_HEIGHT);
    setPrefHeight(ROW_HEIGHT * (1.3 + Math.max(2, Math.min(mostRows, rows.size()))));
    setMinHeight(USE_PREF_SIZE);
    getStyleClass().addAll("dense", "striped");
  }

  /** Adds a column, whose share of the width follows from its longest text. */
  public TextTable<T> column(String title, Function<T, String> text) {
    TableColumn<T, String> column = new TableColumn<>(title);
    column.setCellValueFactory(cell -> new SimpleStringProperty(text.apply(cell.getValue())));
    column.setSortable(false);
    column.setReorderable(false);
    column.setPrefWidth(
        28
            + 8
                * Stream.concat(Stream.of(title), getItems().stream().map(text))
                    .mapToInt(String::length)
                    .max()
                    .orElse(0));
    getColumns().add(column);
    return this;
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
}
