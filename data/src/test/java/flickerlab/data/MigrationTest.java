package flickerlab.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flickerlab.data.records.DisplayTiming;
import flickerlab.data.records.Sitting;
import flickerlab.data.records.Subject;
import flickerlab.protocols.Task;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How a study of format 1 is read, and how it becomes one of the current format. */
class MigrationTest {
  private static final Subject SECOND = new Subject("s2", "", "", "", true, null);

  @TempDir Path folder;

  @BeforeEach
  void makeStudy() throws IOException, SQLException {
    makeFormatOne(folder, "");
  }

  /**
   * Makes a database with the released script, stores one subject as release 1 did, and runs {@code
   * more}.
   */
  static void makeFormatOne(Path folder, String more) throws IOException, SQLException {
    Files.writeString(folder.resolve(Study.PROTOCOL), "");
    Files.writeString(folder.resolve("study.lock"), "");
    try (InputStream script = Schema.class.getResourceAsStream("format-1.sql")) {
      sql(
          folder,
          new String(script.readAllBytes(), UTF_8)
              + """
              PRAGMA application_id = 1179405138; PRAGMA user_version = 1;
              INSERT INTO subject VALUES ('withdrawn-one', '', '', '', 1, NULL);
              INSERT INTO session (subject, task, seed) VALUES ('withdrawn-one', 'follow', 1);
              INSERT INTO sitting VALUES (1, 'a', 1, '', '', '0.1.0', 'a screen', 640, 480, '');
              INSERT INTO sitting VALUES (2, 'b', 1, '', '', '0.1.0', 'imported', 0, 0, '');
              """
              + more);
    }
  }

  private static void sql(Path folder, String statements) throws SQLException {
    try (Connection connection =
            DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("study.db"));
        Statement run = connection.createStatement()) {
      run.executeUpdate(statements);
    }
  }

  /** SQLite keeps {@code user_version} at byte 60 of the file. */
  static int formatOf(Path file) throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(file)).getInt(60);
  }

  @Test
  void readingChangesNothingAndKnowsThatTheClockPacedTheFrames() throws IOException {
    byte[] before = Files.readAllBytes(folder.resolve("study.db"));

    for (Function<Path, Study> open :
        List.<Function<Path, Study>>of(Study::open, Study::openToChange)) {
      try (Study study = open.apply(folder)) {
        assertThat(study.ratings().sittings(1))
            .extracting(Sitting::timing)
            .containsExactly(
                new DisplayTiming(DisplayTiming.Pacing.CLOCK, null, OptionalDouble.empty()), null);
      }
    }

    assertThat(folder.resolve("study.db")).hasBinaryContent(before);
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @Test
  void theFirstChangeMigratesTheFileAndKeepsACopyOfTheOldOne() throws IOException {
    try (Study study = Study.openToChange(folder)) {
      study.ratings().begin(SECOND, Task.FOLLOW, 1, List.of());
    }

    assertThat(formatOf(folder.resolve("study.db"))).isEqualTo(4);
    assertThat(formatOf(folder.resolve("study.format-1.db"))).isOne();
    try (Study study = Study.open(folder)) {
      assertThat(study.ratings().subjects())
          .extracting(Subject::name)
          .containsExactly("withdrawn-one", "s2");
    }
    Files.move(
        folder.resolve("study.format-1.db"),
        folder.resolve("study.db"),
        StandardCopyOption.REPLACE_EXISTING);
    try (Study study = Study.open(folder)) {
      assertThat(study.ratings().subjects())
          .extracting(Subject::name)
          .containsExactly("withdrawn-one");
    }
  }

  @Test
  void aMigrationThatFailsHalfwayChangesNothingAndCanBeTriedAgain() throws Exception {
    try (Study study = Study.openToChange(folder)) {
      sql(
          folder,
          "CREATE TRIGGER no_room BEFORE UPDATE ON sitting BEGIN SELECT RAISE(FAIL, 'no room');"
              + " END");
      assertThatThrownBy(() -> study.ratings().begin(SECOND, Task.FOLLOW, 1, List.of()))
          .hasMessageContaining("no room");
      assertThat(formatOf(folder.resolve("study.db"))).isOne();
      assertThat(study.ratings().sittings(1)).hasSize(2);

      sql(folder, "DROP TRIGGER no_room");
      study.ratings().begin(SECOND, Task.FOLLOW, 1, List.of());
    }

    try (Study study = Study.open(folder)) {
      assertThat(study.ratings().subjects()).hasSize(2);
    }
  }

  @Test
  void erasingASubjectLeavesThemInNoCopy() throws IOException {
    try (Study study = Study.openToChange(folder)) {
      study.ratings().erase("withdrawn-one");
    }

    assertThat(folder.toFile().listFiles())
        .hasSize(3)
        .allSatisfy(
            file ->
                assertThat(file)
                    .content(StandardCharsets.ISO_8859_1)
                    .doesNotContain("withdrawn-one"));
  }
}
