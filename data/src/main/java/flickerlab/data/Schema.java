package flickerlab.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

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
  private static final List<String> STEPS = List.of("format-1.sql");

  private Schema() {}

  /** Brings a new or older database to the current format, and refuses a newer one untouched. */
  static void migrate(Database database, Path file, boolean isNew) {
    int version = database.integer("PRAGMA user_version");
    if (!isNew && database.integer("PRAGMA application_id") != APPLICATION_ID) {
      throw new DataException(file, "is not a flickerlab database; restore it from a backup");
    }
    if (version > STEPS.size()) {
      throw new DataException(
          file,
          "has format "
              + version
              + ", and this version reads up to "
              + STEPS.size()
              + "; update flickerlab");
    }
    if (version < STEPS.size()) {
      database.transaction(
          () -> {
            STEPS.subList(version, STEPS.size()).forEach(step -> database.script(read(step)));
            database.script(
                "PRAGMA application_id = "
                    + APPLICATION_ID
                    + "; PRAGMA user_version = "
                    + STEPS.size());
          });
    }
  }

  private static String read(String step) {
    try (InputStream in = requireNonNull(Schema.class.getResourceAsStream(step), step)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
