package flickerlab.data.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Names a file that is not text by its first bytes, so that its refusal can say what to do. */
final class BinaryFormat {
  private static final String AS_CSV = "; export its table as CSV";

  /** Each format's signature, as ISO 8859-1, and what is said of it. */
  private static final Map<String, String> BY_SIGNATURE =
      Map.ofEntries(
          Map.entry(
              "\320\317\021\340",
              "an old or password-protected Office file, such as .xls; save it as .xlsx with no"
                  + " password, or as CSV"),
          Map.entry("$FL2", "an SPSS file" + AS_CSV),
          Map.entry("$FL3", "an SPSS file" + AS_CSV),
          Map.entry("<stata_dta>", "a Stata file" + AS_CSV),
          Map.entry("SQLite format 3", "an SQLite database" + AS_CSV),
          Map.entry("PAR1\025", "a Parquet file" + AS_CSV),
          Map.entry("ARROW1\0", "an Arrow or Feather file" + AS_CSV),
          Map.entry("\211HDF", "an HDF5 file" + AS_CSV),
          Map.entry(
              "MATLAB 7.3", "a MAT file of version 7.3; save it again with MATLAB's option -v7"),
          Map.entry("MATLAB 5.0", "a MAT file" + AS_CSV),
          Map.entry("\223NUMPY", "a NumPy array" + AS_CSV),
          Map.entry("%PDF-", "a PDF document; give the table that it was made from"),
          Map.entry(
              "\037\213",
              "compressed with gzip, as R's .rds and .RData files are; unpack it, or export its"
                  + " table as CSV"));

  private BinaryFormat() {}

  /** Refuses a file of a format that is known and not read. */
  static void requireNone(Path file, byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, 100), StandardCharsets.ISO_8859_1);
    Optional<String> format =
        BY_SIGNATURE.entrySet().stream()
            .filter(entry -> head.startsWith(entry.getKey()))
            .map(Map.Entry::getValue)
            .findFirst();
    if (head.matches("(?s)\200[\2-\5].*")) {
      format =
          Optional.of(
              "a Python pickle, as PsychoPy's .psydat files are; give the CSV file instead");
    } else if (head.startsWith("PK\3\4") && head.contains("opendocument")) {
      format = Optional.of("an OpenDocument file, such as .ods; save it as .xlsx or CSV");
    }
    format.ifPresent(
        found -> {
          throw new DataException(file, "is " + found);
        });
  }
}
