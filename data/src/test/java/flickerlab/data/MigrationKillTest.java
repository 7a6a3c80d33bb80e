package flickerlab.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.data.records.Sitting;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills a process that does nothing but migrate studies, so that every kill falls in or beside a
 * migration.
 */
@Tag("slow")
class MigrationKillTest {
  private static final int KILLS = 6;
  private static final int COPIES = 4;
  private static final int SITTINGS = 2000;

  public static void main(String[] arguments) {
    for (String folder : arguments) {
      try (Study study = Study.openToChange(Path.of(folder))) {
        System.out.println(folder);
        study.transaction(() -> {});
      }
    }
  }

  @Test
  void everyStudyOpensWholeAndCanBeMigratedAfterwards(@TempDir Path folder) throws Exception {
    Path original = Files.createDirectory(folder.resolve("original"));
    // The migration rewrites every sitting, so these make it last.
    MigrationTest.makeFormatOne(
        original,
        "WITH RECURSIVE n(i) AS (SELECT 3 UNION ALL SELECT i + 1 FROM n WHERE i < "
            + SITTINGS
            + ") INSERT INTO sitting SELECT i, i, 1, '', hex(randomblob(300)), '0.1.0', 'a screen',"
            + " 640, 480, '' FROM n");
    List<Sitting> expected = sittings(original);
    Random random = new Random(7);
    int cutShort = 0;

    for (int kill = 0; kill < KILLS; kill++) {
      List<Path> copies = new ArrayList<>();
      for (int number = 0; number < COPIES; number++) {
        Path copy = Files.createDirectory(folder.resolve(kill + "-" + number));
        for (String name : List.of("study.db", Study.PROTOCOL)) {
          Files.copy(original.resolve(name), copy.resolve(name));
        }
        copies.add(copy);
      }
      Path last = migrateAndKill(folder, copies, random.nextInt(25_000_000));
      cutShort +=
          Stream.of(last.toFile().list())
                  .anyMatch(name -> name.startsWith(".partial") || name.endsWith("-journal"))
              ? 1
              : 0;

      assertThat(sittings(last)).hasSize(SITTINGS).isEqualTo(expected);
      try (Study study = Study.openToChange(last)) {
        study.transaction(() -> {});
      }
      assertThat(MigrationTest.formatOf(last.resolve("study.db"))).isEqualTo(Schema.current());
      assertThat(sittings(last)).isEqualTo(expected);
      Files.move(
          last.resolve("study.format-1.db"),
          last.resolve("study.db"),
          StandardCopyOption.REPLACE_EXISTING);
      assertThat(MigrationTest.formatOf(last.resolve("study.db"))).isOne();
      assertThat(sittings(last)).isEqualTo(expected);
    }
    System.out.println(cutShort + " of " + KILLS + " kills left a half-written file");
  }

  private static List<Sitting> sittings(Path folder) {
    try (Study study = Study.open(folder)) {
      return study.ratings().sittings(1);
    }
  }

  /** Returns the study that the process had last begun to migrate. */
  private static Path migrateAndKill(Path folder, List<Path> studies, long afterNanos)
      throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                MigrationKillTest.class.getName()));
    studies.forEach(study -> command.add(study.toString()));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try (BufferedReader output = process.inputReader(UTF_8)) {
      String first = output.readLine();
      LockSupport.parkNanos(afterNanos);
      process.toHandle().destroyForcibly();
      process.waitFor();
      return Path.of(output.lines().reduce(first, (earlier, later) -> later));
    } finally {
      process.destroyForcibly();
    }
  }
}
