package flickerlab.pipeline.clips;

import flickerlab.model.batch.BatchScorer;
import flickerlab.model.batch.BatchSettings;
import flickerlab.model.batch.Pair;
import flickerlab.model.batch.PairScore;
import flickerlab.model.batch.ScoreSheet;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Meter;
import flickerlab.report.text.Prose;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Scores pairs of clips into a sheet, and takes over whatever an earlier run has done. */
public record PairBatch(
    BatchSettings settings, ScoreSheet sheet, Path out, int threads, Listener progress) {
  /** Each pair's score or error, with the number of pairs and how many an earlier run had done. */
  public record Outcome(List<PairScore> scores, int pairs, int resumed) {}

  /** Scores the pairs that are not yet done. The pairs of each group must share a reference. */
  public Outcome score(List<List<Pair>> groups) {
    int total = groups.stream().mapToInt(List::size).sum();
    try (BatchJournal journal = new BatchJournal(out, settings)) {
      List<PairScore> done = new ArrayList<>();
      groups.forEach(group -> group.forEach(pair -> journal.find(pair).ifPresent(done::add)));
      int resumed = done.size();
      Set<Pair> earlier = done.stream().map(PairScore::pair).collect(Collectors.toSet());

      progress.working(
          "Scoring "
              + (total - resumed)
              + " of "
              + Prose.count(total, "pair")
              + (resumed == 0 ? "" : "; the rest are done already"));
      Meter meter = new Meter(progress, "Scoring", total - resumed);
      for (List<Pair> group : groups) {
        new BatchScorer(settings, threads, meter::advance)
            .score(
                group.stream().filter(pair -> !earlier.contains(pair)).toList(),
                pass -> {
                  journal.add(pass);
                  done.addAll(pass);
                  writeSoFar(done);
                  pass.forEach(
                      score ->
                          Stream.concat(score.warnings().stream(), Stream.ofNullable(score.error()))
                              .forEach(progress::warning));
                  progress.working(done.size() + " of " + total + " done");
                });
      }
      meter.finish();
      sheet.write(done, out);
      return new Outcome(done, total, resumed);
    }
  }

  /**
   * Writes the sheet as it stands, and only warns if that fails. Windows cannot replace a file that
   * a spreadsheet has open, and the journal has the scores anyway.
   */
  private void writeSoFar(List<PairScore> done) {
    try {
      sheet.write(done, out);
    } catch (UncheckedIOException e) {
      progress.warning(
          out + " could not be updated; if another program has it open, close it before the end");
    }
  }
}
