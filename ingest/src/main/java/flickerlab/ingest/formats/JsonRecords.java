package flickerlab.ingest.formats;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.data.files.DataException;
import flickerlab.ingest.tables.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A table as JSON: a list with an object for each row, alone or as the only such list in an object.
 * An object of other lists has a row for each, which can then be unfolded.
 */
final class JsonRecords {
  private JsonRecords() {}

  static TableFile read(Path file, JsonNode json) {
    List<JsonNode> lists =
        (json.isObject() ? json.valueStream() : Stream.of(json))
            .filter(
                list ->
                    list.isArray()
                        && !list.isEmpty()
                        && list.valueStream().allMatch(JsonNode::isObject))
            .toList();
    if (lists.isEmpty()
        && json.isObject()
        && !json.isEmpty()
        && json.valueStream().allMatch(JsonNode::isContainerNode)) {
      return new TableFile(
          Table.of(
              file,
              List.of("key", "items"),
              "record",
              1,
              json.properties().stream()
                  .map(entry -> List.of(entry.getKey(), JsonText.cell(entry.getValue())))
                  .toList()),
          "a JSON object");
    }
    DataException.require(
        lists.size() == 1,
        file,
        "is JSON, but not a list of records, a sureal dataset or a libvmaf log; write one object"
            + " for each row, as pandas does with orient='records'");
    JsonNode records = lists.get(0);
    List<String> titles =
        records
            .valueStream()
            .flatMap(record -> record.properties().stream())
            .map(Map.Entry::getKey)
            .distinct()
            .toList();
    return new TableFile(
        Table.of(
            file,
            titles,
            "record",
            1,
            records
                .valueStream()
                .map(
                    record ->
                        titles.stream().map(title -> JsonText.cell(record.path(title))).toList())
                .toList()),
        "JSON records");
  }
}
