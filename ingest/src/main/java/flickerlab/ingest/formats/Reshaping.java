package flickerlab.ingest.formats;

import static flickerlab.ingest.options.LayoutOption.FILE_PATTERN;
import static flickerlab.ingest.options.LayoutOption.UNFOLD;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.tables.Cells;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.NamePattern;
import flickerlab.ingest.tables.Table;
import flickerlab.ingest.tables.Titles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes plain rows and columns of what a table keeps in its cells' lists and in its files' names.
 */
public final class Reshaping {
  /** Python writes its lists with other quotes, and its tuples with other brackets. */
  private static final JsonMapper LISTS =
      JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private static final Pattern TUPLE_MARK =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+'|[()]|None");

  private Reshaping() {}

  static TableFile apply(TableFile file, GivenLayout given) {
    Table table = file.table();
    // A column may come to be only when another has been unfolded.
    for (List<String> left = new ArrayList<>(given.list(UNFOLD)); !left.isEmpty(); ) {
      List<String> present = left.stream().filter(table::has).toList();
      table = unfolded(table, table.named(present.isEmpty() ? left : present));
      left.removeAll(present.isEmpty() ? List.copyOf(left) : present);
    }
    return file.with(
        given.has(FILE_PATTERN) ? withPartsOfNames(table, given.list(FILE_PATTERN).get(0)) : table);
  }

  private static Table withPartsOfNames(Table table, String text) {
    NamePattern pattern =
        new NamePattern("--file-pattern", text, List.of("subject", "session", "clip"));
    Map<String, Map<String, String>> partsOf =
        table.cells(Table.FILE_NAME).values().stream()
            .collect(
                Collectors.toMap(
                    name -> name,
                    name ->
                        pattern
                            .split(name)
                            .orElseThrow(
                                () -> pattern.refusal("does not match the file '" + name + "'"))));
    Table parted = table;
    for (String part : pattern.parts()) {
      parted =
          parted.with(
              part,
              row ->
                  partsOf.getOrDefault(row.text(Table.FILE_NAME), Map.of()).getOrDefault(part, ""));
    }
    return parted;
  }

  /** Whether most of a column's cells are lists or objects with a number in them. */
  public static boolean holdsLists(Column column) {
    return 2 * column.count(cell -> cell.matches("(?s)[\\[({].*\\d.*[\\])}]"))
        > column.count(cell -> !Cells.isMissing(cell));
  }

  /**
   * Gives each item of the lists in some columns a row of its own. Lists in one row are unfolded
   * side by side. An item that is a list or an object has a column for each of its parts, and
   * {@code COLUMN.position} or {@code COLUMN.key} says which item it is.
   */
  public static Table unfolded(Table table, List<Integer> columns) {
    Set<String> titles = new LinkedHashSet<>();
    table.forEach(row -> items(table, row, columns).forEach(item -> titles.addAll(item.keySet())));
    List<Integer> kept =
        IntStream.range(0, table.titles().size())
            .filter(column -> !columns.contains(column))
            .boxed()
            .toList();
    return table.replacingRows(
        Stream.concat(kept.stream().map(table.titles()::get), titles.stream()).toList(),
        row ->
            items(table, row, columns).stream()
                .map(
                    item ->
                        Stream.concat(
                                kept.stream().map(row::text),
                                titles.stream().map(title -> item.getOrDefault(title, "")))
                            .toList())
                .toList());
  }

  /** The new cells of each row that takes this one's place, by their titles. */
  private static List<Map<String, String>> items(
      Table table, Table.Row row, List<Integer> columns) {
    List<Map<String, String>> items = new ArrayList<>();
    for (int column : columns) {
      String title = table.label(column);
      List<Map.Entry<String, JsonNode>> entries = entries(row, column, title);
      if (column != columns.get(0) && entries.size() != items.size()) {
        throw row.refusal(
            "its lists under "
                + table.label(columns.get(0))
                + " and "
                + title
                + " differ in length, so their items cannot be paired");
      }
      for (int i = 0; i < entries.size(); i++) {
        if (i == items.size()) {
          items.add(
              new LinkedHashMap<>(
                  Map.of(
                      title + (row.text(column).startsWith("{") ? ".key" : Titles.POSITION),
                      entries.get(i).getKey())));
        }
        Map<String, String> item = items.get(i);
        JsonNode value = entries.get(i).getValue();
        if (value.isContainerNode()) {
          entries(value)
              .forEach(
                  part ->
                      item.put(
                          value.isArray() || table.has(part.getKey())
                              ? title + "." + part.getKey()
                              : part.getKey(),
                          JsonText.cell(part.getValue())));
        } else {
          item.put(title, JsonText.cell(value));
        }
      }
    }
    return items;
  }

  private static List<Map.Entry<String, JsonNode>> entries(
      Table.Row row, int column, String title) {
    if (Cells.isMissing(row.text(column))) {
      return List.of();
    }
    String json =
        TUPLE_MARK
            .matcher(row.text(column))
            .replaceAll(
                mark ->
                    Matcher.quoteReplacement(
                        Map.of("(", "[", ")", "]", "None", "null")
                            .getOrDefault(mark.group(), mark.group())));
    try {
      JsonNode cell = LISTS.readTree(json);
      return cell.isContainerNode() ? entries(cell) : List.of(Map.entry("1", cell));
    } catch (JsonProcessingException e) {
      throw row.refusal("has no list under " + title + "; correct the cell, or leave it empty");
    }
  }

  private static List<Map.Entry<String, JsonNode>> entries(JsonNode container) {
    return container.isObject()
        ? List.copyOf(container.properties())
        : IntStream.range(0, container.size())
            .mapToObj(i -> Map.entry("" + (i + 1), container.get(i)))
            .toList();
  }
}
