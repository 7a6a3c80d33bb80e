package flickerlab.ingest.logs;

import flickerlab.data.files.DataException;
import flickerlab.ingest.tables.Cells;
import flickerlab.ingest.tables.Names;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * One clip's scores, as another program logged them.
 *
 * @param format what the log was recognised as
 * @param clip the file's name without its extension, and without a word such as {@code vmaf} at
 *     either end
 * @param metrics the scores of each metric, by the metric's name
 */
public record MetricLog(Path file, String format, String clip, Map<String, Scores> metrics) {
  /**
   * One metric's scores. {@code byFrame} numbers the frames from 1, and is empty if the log holds
   * only pooled values.
   */
  public record Scores(double mean, SortedMap<Integer, Double> byFrame) {}

  /** Gathers a log's values. */
  static final class Builder {
    private final Path file;
    private final Map<String, SortedMap<Integer, Double>> frames = new LinkedHashMap<>();
    private final Map<String, Double> pooled = new LinkedHashMap<>();
    private final Set<String> withBadValues = new LinkedHashSet<>();

    Builder(Path file) {
      this.file = file;
    }

    /**
     * Takes a value as it is written. One that is not finite, such as the PSNR of two equal frames,
     * is left out.
     */
    void add(String metric, int frame, String value) {
      double number = Cells.numberOrNaN(value);
      if (Math.abs(number) < 1e100) {
        DataException.require(
            frames.computeIfAbsent(metric, name -> new TreeMap<>()).put(frame, number) == null,
            file,
            "gives frame " + frame + " twice, so it holds more than one run; write it again");
      } else {
        withBadValues.add(metric);
      }
    }

    void addMean(String metric, String value) {
      if (Math.abs(Cells.numberOrNaN(value)) < 1e100) {
        pooled.put(metric, Cells.toNumber(value));
      }
    }

    DataException damaged() {
      return new DataException(file, "is a log that is damaged or cut short; write it again");
    }

    /** A metric's mean is the log's own if it gives one, and otherwise that of its frames. */
    MetricLog build(String format, Consumer<String> warnings) {
      Map<String, Scores> metrics = new LinkedHashMap<>();
      frames.forEach(
          (name, own) ->
              metrics.put(
                  name,
                  new Scores(
                      own.values().stream().mapToDouble(value -> value).average().orElseThrow(),
                      own)));
      pooled.forEach(
          (name, mean) ->
              metrics.put(name, new Scores(mean, frames.getOrDefault(name, new TreeMap<>()))));
      DataException.require(
          !metrics.isEmpty(), file, "is a log with no finite score in it; write it again");
      Names.warn(
          warnings,
          file + ": frames whose value is not a finite number are left out of the mean of",
          List.copyOf(withBadValues));
      String name =
          String.valueOf(file.getFileName())
              .replaceFirst("(?i)\\.(json|xml|csv|log|txt|stats)$", "");
      return new MetricLog(
          file,
          format,
          name.replaceFirst("(?i)[._-](vmaf|psnr|ssim)$|^(vmaf|psnr|ssim)[._-]", ""),
          metrics);
    }
  }
}
