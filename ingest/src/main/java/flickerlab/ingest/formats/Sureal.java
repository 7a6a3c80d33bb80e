package flickerlab.ingest.formats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flickerlab.data.files.DataException;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A dataset of Netflix's sureal. Each of its {@code dis_videos} has its votes under {@code os}: a
 * list in the subjects' order or a map by their names, in which a list stands for repeated votes.
 */
final class Sureal {
  private static final String NAME = "a sureal dataset";

  private Sureal() {}

  static boolean isOne(JsonNode dataset) {
    return dataset.path("dis_videos").isArray();
  }

  static TableFile read(Path file, JsonNode dataset) {
    DataException.require(
        isOne(dataset),
        file,
        "is Python, but not a sureal dataset, since it has no list named dis_videos; export its"
            + " table as CSV");
    List<JsonNode> clips = dataset.path("dis_videos").valueStream().toList();
    List<String> paths = clips.stream().map(Sureal::path).toList();
    DataException.require(
        Set.copyOf(paths).size() == paths.size(),
        file,
        "has two dis_videos with one path; give each its own");
    // Datasets write one content's id as both 13 and 13.0.
    Map<Double, String> references = new HashMap<>();
    dataset
        .path("ref_videos")
        .forEach(
            reference -> references.put(reference.path("content_id").asDouble(), path(reference)));
    UnaryOperator<String> name =
        Names.shortening(Stream.concat(paths.stream(), references.values().stream()).toList());
    if (clips.stream().noneMatch(clip -> clip.has("os"))) {
      return new TableFile(JsonRecords.read(file, scoresOnly(clips, name)).table(), NAME);
    }
    if (clips.stream()
        .flatMap(clip -> clip.path("os").properties().stream())
        .anyMatch(vote -> vote.getKey().startsWith("["))) {
      return new TableFile(comparisons(file, clips, paths.stream().map(name).toList()), NAME);
    }
    List<List<String>> rows = new ArrayList<>();
    for (JsonNode clip : clips) {
      String reference =
          name.apply(references.getOrDefault(clip.path("content_id").asDouble(), ""));
      bySubject(clip.path("os"))
          .forEach(
              (subject, votes) -> {
                List<JsonNode> repeats =
                    votes.isArray() ? votes.valueStream().toList() : List.of(votes);
                for (int i = 0; i < repeats.size(); i++) {
                  rows.add(
                      List.of(
                          subject,
                          name.apply(path(clip)),
                          reference,
                          Integer.toString(i + 1),
                          JsonText.cell(repeats.get(i))));
                }
              });
    }
    return new TableFile(
        Table.of(
            file,
            List.of("subject", "stimulus", "reference", "repetition", "vote"),
            "vote",
            1,
            rows),
        Optional.of(NAME),
        1,
        clips.stream()
                .map(clip -> clip.path("os"))
                .filter(JsonNode::isArray)
                .map(JsonNode::size)
                .distinct()
                .count()
            > 1);
  }

  /**
   * In the paired format a key is a subject and the place of a clip that this one beat. A tie is a
   * half under both.
   */
  private static Table comparisons(Path file, List<JsonNode> clips, List<String> names) {
    List<List<String>> rows = new ArrayList<>();
    for (int own = 0; own < clips.size(); own++) {
      for (Map.Entry<String, JsonNode> vote : clips.get(own).path("os").properties()) {
        JsonNode key = JsonText.parse(file, vote.getKey().startsWith("[") ? vote.getKey() : "[]");
        int other = key.path(1).asInt(-1);
        double wins = vote.getValue().asDouble(Double.NaN);
        DataException.require(
            other >= 0 && other < clips.size() && (wins == 0 || wins == 0.5 || wins == 1),
            file,
            "has the comparison "
                + vote.getKey()
                + " of "
                + names.get(own)
                + ", which needs a subject and the place of another clip, with 1, 0.5 or 0");
        if (wins == 1 || (wins == 0.5 && own < other)) {
          rows.add(
              List.of(
                  key.path(0).asText(),
                  names.get(own),
                  names.get(other),
                  Boolean.toString(wins < 1)));
        }
      }
    }
    return Table.of(file, List.of("subject", "winner", "loser", "tie"), "comparison", 1, rows);
  }

  private static String path(JsonNode clip) {
    return JsonText.cell(clip.has("path") ? clip.path("path") : clip.path("asset_id"));
  }

  private static Map<String, JsonNode> bySubject(JsonNode votes) {
    Map<String, JsonNode> bySubject = new LinkedHashMap<>();
    if (votes.isArray()) {
      votes.forEach(own -> bySubject.put(Integer.toString(bySubject.size() + 1), own));
    }
    votes.properties().forEach(own -> bySubject.put(own.getKey(), own.getValue()));
    return bySubject;
  }

  /**
   * A dataset that has been averaged already has a score for each clip, such as {@code
   * groundtruth}.
   */
  private static JsonNode scoresOnly(List<JsonNode> clips, UnaryOperator<String> name) {
    ArrayNode records = JsonNodeFactory.instance.arrayNode();
    for (JsonNode clip : clips) {
      ObjectNode record = records.addObject().put("stimulus", name.apply(path(clip)));
      clip.properties().forEach(field -> record.set(field.getKey(), field.getValue()));
    }
    return records;
  }
}
