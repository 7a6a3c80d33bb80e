package flickerlab.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import flickerlab.data.files.DataException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** The database's format. A released step is never edited: a change is a new step at the end. */
final class Schema {
  /** "FLKR", which marks the file as a study. */
  static final int APPLICATION_ID = 0x464c4b52;

  /** Step n brings format n − 1 to format n. */
  private static final List<String> STEPS =
      List.of("format-1.sql", "format-2.sql", "format-3.sql", "format-4.sql");

  private Schema() {}

  /** The format that this version writes. */
  static int current() {
    return STEPS.size();
  }

  /** The format of an existing database. One that is newer, or is no study, is refused. */
  static int formatOf(Database database, Path file) {
    if (database.integer("PRAGMA application_id") != APPLICATION_ID) {
      throw new DataException(file, "is not a flickerlab database; restore it from a backup");
    }
    int format = database.integer("PRAGMA user_version");
    if (format > current()) {
      throw new DataException(
          file,
          "has format "
              + format
              + ", and this version reads up to "
              + current()
              + "; update flickerlab");
    }
    return format;
  }

  /** Brings a new or older database to the current format, wholly or not at all. */
  static void migrate(Database database) {
    database.transaction(
        () -> {
          // The format is read inside the transaction, so that no step can ever be run twice.
          int format = database.integer("PRAGMA user_version");
          if (format < current()) {
            STEPS.subList(format, current()).forEach(step -> database.script(read(step)));
            database.script(
                "PRAGMA application_id = "
                    + APPLICATION_ID
                    + "; PRAGMA user_version = "
                    + current());
          }
        });
  }

  private static String read(String step) {
    try (InputStream in = requireNonNull(Schema.class.getResourceAsStream(step), step)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
