package flickerlab.data.formats;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.data.files.DataException;
import flickerlab.data.tables.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A table as JSON: a list with an object for each row, alone or as the only such list in an object.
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
