package flickerlab.ingest.logs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The CSV log of libvmaf. It is told from a lab's own table of frames by its first title and by the
 * comma that ends each line.
 */
final class VmafCsv {
  private static final Pattern HEADER = Pattern.compile("Frame,[^\\n]*,\\n");

  private VmafCsv() {}

  static Optional<MetricLog> read(Path file, String text, Consumer<String> warnings) {
    if (!HEADER.matcher(text).lookingAt()) {
      return Optional.empty();
    }
    MetricLog.Builder log = new MetricLog.Builder(file);
    List<String> titles = List.of(text.substring(0, text.indexOf('\n')).split(",", -1));
    text.lines()
        .skip(1)
        .filter(line -> !line.isBlank())
        .map(line -> line.split(",", -1))
        .forEach(
            cells -> {
              // libvmaf leaves no empty cell for a value that it lacks, so the cells of a short row
              // have shifted.
              if (cells.length != titles.size() || !cells[0].matches("\\d{1,9}")) {
                throw log.damaged();
              }
              IntStream.range(1, cells.length - 1)
                  .filter(i -> !titles.get(i).matches("Width|Height"))
                  .forEach(i -> log.add(titles.get(i), Integer.parseInt(cells[0]) + 1, cells[i]));
            });
    return Optional.of(log.build("libvmaf's CSV", warnings));
  }
}
