package flickerlab.model.batch;

import static java.util.Objects.requireNonNullElse;

import flickerlab.model.scoring.Metric;
import flickerlab.video.VideoException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * The CSV file of a batch's results, which has the list's own columns and then the scores. It is
 * the same whether one computer or a cluster did the work.
 *
 * @param listed the names of the list's columns
 */
public record ScoreSheet(List<String> listed, BatchSettings settings) {
  private static final String FRAMES = "frames_scored";

  public ScoreSheet {
    for (String column : added(settings)) {
      if (listed.stream().anyMatch(column::equalsIgnoreCase)) {
        throw new VideoException(
            "the list already has a column named '"
                + column
                + "'; rename it, so that it cannot be taken for the new one");
      }
    }
  }

  private static List<String> added(BatchSettings settings) {
    return Stream.of(
            List.of(FRAMES),
            settings.columns(),
            List.of("warnings", "error"),
            isFast(settings) ? List.of("fast_path") : List.<String>of())
        .flatMap(List::stream)
        .toList();
  }

  /** The fast path's scores are approximate, so a sheet that has any says so on every row. */
  private static boolean isFast(BatchSettings settings) {
    return settings.metrics().stream().anyMatch(Metric::isApproximate);
  }

  /** Refuses a file that holds something other than an earlier batch's scores. */
  public static void requireReplaceable(Path file) {
    if (file.toFile().length() == 0) {
      return;
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (!new String(in.readNBytes(1 << 16), StandardCharsets.ISO_8859_1).contains(FRAMES)) {
        throw new VideoException(
            file, "is not from an earlier batch, and would be replaced; give --out another file");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Replaces the file in one step, with the rows in the list's order. */
  public void write(Collection<PairScore> scores, Path file) {
    Path partial = file.resolveSibling("." + file.getFileName() + ".partial");
    try {
      try (CSVPrinter csv =
          new CSVPrinter(
              Files.newBufferedWriter(partial),
              CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
        csv.printRecord(
            Stream.concat(listed.stream(), added(settings).stream())
                .map(ScoreSheet::text)
                .toList());
        for (PairScore score :
            scores.stream()
                .sorted(Comparator.comparingInt(each -> each.pair().number()))
                .toList()) {
          csv.printRecord(row(score));
        }
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<String> row(PairScore score) {
    List<String> cells = new ArrayList<>();
    IntStream.range(0, listed.size())
        .forEach(
            i ->
                cells.add(
                    i < score.pair().cells().size() ? text(score.pair().cells().get(i)) : ""));
    if (score.error() == null) {
      cells.add(Integer.toString(score.frames()));
      score
          .values()
          .forEach(
              value -> cells.add(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()));
    } else {
      cells.addAll(Collections.nCopies(1 + settings.columns().size(), ""));
    }
    cells.add(text(String.join("; ", score.warnings())));
    cells.add(text(requireNonNullElse(score.error(), "")));
    if (isFast(settings)) {
      cells.add("true");
    }
    return cells;
  }

  /** Puts an apostrophe before a cell that a spreadsheet would otherwise run as a formula. */
  private static String text(String cell) {
    return cell.matches("(?s)[-=+@\t\r].*") && !cell.matches("[-+][0-9.,]+([eE][-+]?\\d+)?")
        ? "'" + cell
        : cell;
  }
}
