package flickerlab.ingest.votes;

import flickerlab.data.files.DataException;
import flickerlab.ingest.tables.Cells;
import flickerlab.ingest.tables.RowMarks;
import flickerlab.ingest.tables.Table;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * Finds each stimulus's hidden reference. A table either names the reference in a column, or gives
 * each stimulus's content and flags one stimulus of each content as the reference.
 */
final class VoteReferences {
  private static final Pattern FLAG = Pattern.compile("(?i)true|false|yes|no|[yn]|[01](\\.0*)?|");

  private final Table table;
  private final OptionalInt reference;
  private final OptionalInt content;
  private final Map<String, List<String>> byStimulus = new LinkedHashMap<>();

  VoteReferences(Table table) {
    this.table = table;
    reference = table.column(List.of("reference", "is_reference", "is reference", "is_ref", "ref"));
    content = table.column(List.of("content_id", "content", "src", "source"));
  }

  void note(String stimulus, Table.Row row) {
    if (reference.isPresent()) {
      List<String> own = List.of(row.text(reference.getAsInt()), row.text(content.orElse(-1)));
      if (!byStimulus.computeIfAbsent(stimulus, name -> own).equals(own)) {
        throw row.refusal(
            "gives '"
                + stimulus
                + "' another reference or content than an earlier row; one name must mean one"
                + " clip");
      }
    }
  }

  /** Maps each stimulus to the name of its reference. A reference is mapped to itself. */
  Map<String, String> resolve() {
    Map<String, String> referenceOf = new LinkedHashMap<>();
    if (content.isEmpty()
        || !byStimulus.values().stream().allMatch(own -> FLAG.matcher(own.get(0)).matches())) {
      byStimulus.forEach(
          (stimulus, own) ->
              referenceOf.put(stimulus, Cells.isMissing(own.get(0)) ? stimulus : own.get(0)));
      return referenceOf;
    }
    Map<String, String> ofContent = new HashMap<>();
    byStimulus.forEach(
        (stimulus, own) ->
            DataException.require(
                !RowMarks.isTrue(own.get(0)) || ofContent.put(own.get(1), stimulus) == null,
                table.file(),
                "content '" + own.get(1) + "' has two references; flag one"));
    byStimulus.forEach(
        (stimulus, own) ->
            Optional.ofNullable(ofContent.get(own.get(1)))
                .ifPresent(found -> referenceOf.put(stimulus, found)));
    return referenceOf;
  }
}
