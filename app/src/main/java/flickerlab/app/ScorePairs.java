package flickerlab.app;

import flickerlab.ingest.tables.DelimitedText;
import flickerlab.ingest.tables.Table;
import flickerlab.model.batch.BatchSettings;
import flickerlab.model.batch.Pair;
import flickerlab.model.batch.ScoreSheet;
import flickerlab.pipeline.clips.PairBatch;
import flickerlab.report.text.Prose;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Scores a list of pairs into a CSV file. It goes on past a bad pair, and run again it does only
 * what is missing.
 */
public final class ScorePairs extends ScoringStep<ScorePairs, ScorePairs.Result> {
  private static final List<String> COLUMNS = List.of("reference", "distorted");

  /** A pair that could not be scored, by its line in the list. */
  public record Failure(long line, String error) {}

  /**
   * The batch, or this shard of it.
   *
   * @param resumed how many of the scored pairs an earlier run had done
   */
  public record Result(String out, int pairs, int scored, int resumed, List<Failure> failures)
      implements StepResult {
    @Override
    public String asText() {
      return "Scored "
          + scored
          + " of "
          + Prose.count(pairs, "pair")
          + (resumed == 0 ? "" : ", " + resumed + " of them earlier,")
          + " into "
          + out
          + "\n"
          + failures.stream()
              .map(failure -> "Failed, line " + failure.line + ": " + failure.error + "\n")
              .collect(Collectors.joining());
    }
  }

  private final Path list;
  private final Path out;
  private int shard = 1;
  private int shards = 1;

  /**
   * Takes a list with the columns {@code reference} and {@code distorted}, whose paths are relative
   * to the list's folder.
   */
  public ScorePairs(Path pairs, Path out) {
    this.list = pairs;
    this.out = out;
  }

  /**
   * Scores only the pairs of every nth reference, starting with the ith, counted from 1. Each shard
   * needs an output file of its own.
   */
  public ScorePairs shard(int i, int n) {
    require(i >= 1 && i <= n, "--shard I/N needs I from 1 to N");
    return with(
        () -> {
          shard = i;
          shards = n;
        });
  }

  @Override
  Result execute() {
    BatchSettings settings = prepare();
    Table table = DelimitedText.read(list, COLUMNS);
    List<Table.Row> rows = table.rows();
    require(!rows.isEmpty(), list + ": has no pair under its header; add some");
    require(
        !Files.isDirectory(out) && Files.isDirectory(out.toAbsolutePath().resolveSibling("")),
        out + ": --out needs a file in a folder that exists");
    require(
        !out.toAbsolutePath().normalize().equals(list.toAbsolutePath().normalize()),
        out + ": is the list itself; give --out another file");
    ScoreSheet.requireReplaceable(out);
    ScoreSheet sheet = new ScoreSheet(table.titles(), settings);
    List<List<Pair>> all =
        Pair.byReference(
            IntStream.range(0, rows.size())
                .mapToObj(
                    i ->
                        Pair.inList(
                            list,
                            i + 1,
                            rows.get(i).cellsWithPoints(),
                            rows.get(i).text("reference"),
                            rows.get(i).text("distorted")))
                .toList());
    List<List<Pair>> groups =
        IntStream.range(0, all.size())
            .filter(i -> i % shards == shard - 1)
            .mapToObj(all::get)
            .toList();
    PairBatch.Outcome outcome =
        new PairBatch(settings, sheet, out, threads, progress).score(groups);
    List<Failure> failures =
        outcome.scores().stream()
            .flatMap(
                score ->
                    Stream.ofNullable(score.error())
                        .map(
                            error ->
                                new Failure(rows.get(score.pair().number() - 1).line(), error)))
            .sorted(Comparator.comparingLong(Failure::line))
            .toList();
    return new Result(
        out.toString(),
        outcome.pairs(),
        outcome.pairs() - failures.size(),
        outcome.resumed(),
        failures);
  }
}
