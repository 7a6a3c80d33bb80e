package flickerlab.ingest.traces;

import static java.util.Objects.requireNonNull;

import flickerlab.data.files.DataException;
import flickerlab.ingest.layouts.RatingCounts;
import flickerlab.ingest.layouts.RatingLayout;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.ingest.rules.Advice;
import flickerlab.ingest.rules.RatingCells;
import flickerlab.ingest.tables.Cells;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Gathers a table's rows, which may come in any order, into a trace for each subject and stimulus.
 */
final class TraceCollector {
  private final RatingLayout layout;
  private final Table table;
  private final RatingCells cells;
  private final boolean strict;
  private final Consumer<String> warnings;
  private final OptionalInt lag;
  private final Map<List<String>, TraceTable.Trace> traces = new LinkedHashMap<>();
  private final Map<String, String> referenceCells = new LinkedHashMap<>();
  private int duplicates;

  TraceCollector(RatingLayout layout, RatingOptions options, Consumer<String> warnings) {
    this.layout = layout;
    this.warnings = warnings;
    table = layout.table();
    cells = new RatingCells(table, options);
    strict = options.strict();
    lag = table.column(List.of("lag"));
    if (lag.isPresent() && layout.inFrames() && table.columns().contains("time")) {
      warnings.accept(
          table.file()
              + " has both frame and time, so its lag is read in frames; give --time time if it is"
              + " a time");
    }
  }

  void add(int row) {
    layout
        .ratings()
        .forEach(
            rating ->
                add(
                    table.row(row),
                    layout.subjectAt(row, rating),
                    layout.clipAt(row, rating),
                    rating.index()));
  }

  private void add(Table.Row row, String subject, String stimulus, int column) {
    int position = requireNonNull(layout.time()).index();
    double late = lag.isEmpty() ? 0 : row.number(lag.getAsInt()).orElse(-1);
    double at = row.number(position).orElse(Double.NaN);
    if (Double.isNaN(at) || late < 0) {
      throw row.refusal(
          "needs a "
              + table.label(position)
              + (lag.isEmpty() ? "" : " and a lag that is not negative")
              + "; fill it in, or remove the row");
    }
    TraceTable.Trace trace =
        traces.computeIfAbsent(
            List.of(subject, stimulus),
            key -> new TraceTable.Trace(subject, stimulus, late, row.place(), new TreeMap<>()));
    if (trace.lag() != late
        || !referenceCells
            .computeIfAbsent(stimulus, key -> row.text("reference"))
            .equals(row.text("reference"))) {
      throw row.refusal(
          "has another lag or reference than the earlier rows of '"
              + stimulus
              + "'; each trace has one of each");
    }
    Double value = cells.read(row, column);
    Double earlier = trace.samples().put(at, value);
    if (earlier != null && (strict || !earlier.equals(value))) {
      throw row.refusal(
          "is a duplicate: subject "
              + subject
              + " already has a rating of '"
              + stimulus
              + "' there; remove one, or give a repeat a name of its own");
    }
    if (earlier != null && duplicates++ < 5) {
      warnings.accept(row.place() + ": is a duplicate of an earlier row, and counts once");
    }
  }

  TraceTable finish(String description, boolean simulated) {
    cells.finish(warnings);
    Names.warnOfLookAlikes(warnings, "clips", referenceCells.keySet());
    Names.warnOfLookAlikes(
        warnings, "subjects", traces.values().stream().map(TraceTable.Trace::subject).toList());
    Map<String, String> referenceOf = new LinkedHashMap<>(referenceCells);
    referenceOf
        .entrySet()
        .removeIf(
            entry -> Cells.isMissing(entry.getValue()) || entry.getValue().equals(entry.getKey()));
    referenceOf.forEach(
        (stimulus, reference) ->
            DataException.require(
                referenceCells.containsKey(reference) && !referenceOf.containsKey(reference),
                table.file(),
                "the reference '"
                    + reference
                    + "' of '"
                    + stimulus
                    + "' has no ratings, or has a reference itself; check its name"));
    RatingCounts counts = new RatingCounts();
    traces.values().forEach(trace -> counts.add(trace.stimulus(), trace.subject()));
    Advice.Outcome outcome = counts.outcome(layout, 1);
    return new TraceTable(
        table.file(),
        description + "; " + outcome.summary(),
        outcome,
        layout.inFrames(),
        List.copyOf(traces.values()),
        referenceOf,
        lag.isPresent(),
        simulated);
  }
}
