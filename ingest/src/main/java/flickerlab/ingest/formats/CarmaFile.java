package flickerlab.ingest.formats;

import flickerlab.ingest.tables.DelimitedText;
import flickerlab.ingest.tables.Table;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An annotation file of CARMA or DARMA, which has its settings above its samples, and a row of
 * percent signs between them. It is read into the flat table that early versions of CARMA wrote.
 */
final class CarmaFile {
  private static final int MAX_HEADER_LINES = 12;

  private CarmaFile() {}

  static Optional<Table> read(Path file, String text) {
    List<String> top = text.lines().limit(MAX_HEADER_LINES).toList();
    int divider =
        IntStream.range(1, top.size())
            .filter(i -> top.get(i).replace("\"", "").startsWith("%%%%%%"))
            .findFirst()
            .orElse(-1);
    if (divider < 0) {
      return Optional.empty();
    }
    // CARMA quotes nothing, so a setting is all that follows its name.
    Map<String, String> settings = new HashMap<>();
    top.subList(0, divider).stream()
        .map(line -> line.replace("\"", "").split("[,;\\t]", 2))
        .filter(parts -> parts.length == 2)
        .forEach(
            parts ->
                settings.put(
                    parts[0].strip().toLowerCase(Locale.ROOT),
                    parts[1].replaceFirst("[,;\\t\\s]+$", "").strip()));
    String magnitude = settings.getOrDefault("magnitude", "");
    return new DelimitedText(file, text)
        .find(names -> names.size() > 1 && names.get(0).equals("second"))
        .map(
            samples ->
                samples
                    .where(row -> !row.text(0).startsWith("%"))
                    .with("Filename", row -> settings.getOrDefault("multimedia file", ""))
                    .with(
                        "Minimum Value",
                        row -> settings.getOrDefault("minimum value", "-" + magnitude))
                    .with(
                        "Maximum Value", row -> settings.getOrDefault("maximum value", magnitude)));
  }
}
