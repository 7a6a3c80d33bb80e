package flickerlab.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flickerlab.data.files.DataException;
import flickerlab.data.files.StoredFile;
import flickerlab.data.records.Attempt;
import flickerlab.data.records.DisplayTiming;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Samples;
import flickerlab.data.records.Session;
import flickerlab.data.records.Sitting;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.StoredRegion;
import flickerlab.data.records.Subject;
import flickerlab.data.records.Trial;
import flickerlab.protocols.Condition;
import flickerlab.protocols.ProtocolFile;
import flickerlab.protocols.Task;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {
  private static final String AWKWARD = "a'b\"; DROP TABLE sample; --";
  private static final StoredFile FILE = new StoredFile("sources/x.mp4", "0");
  private static final Source SOURCE =
      new Source(1, AWKWARD, "it", false, FILE, 16, 16, 30, 1, 3, "x");
  private static final Stimulus STIMULUS =
      new Stimulus("s", SOURCE, new Condition(44, 26, 7.5), null, 2, FILE, "0");
  private static final Samples SAMPLES =
      new Samples(
          new double[] {0, 1.0 / 3, 100},
          new double[] {0, 33, 67},
          new double[] {0, Double.NaN, 90},
          1.8e12 + 0.25,
          OptionalDouble.empty());

  @TempDir Path parent;
  private Path folder;
  private long session;

  @BeforeEach
  void makeStudy() {
    folder = parent.resolve("my study?#%41");
    Study.create(folder, ProtocolFile.readyMade(ProtocolFile.DEFAULT));
    try (Study study = Study.openToChange(folder)) {
      study.clips().add(SOURCE, List.of(new StoredRegion(2, 1, 2, 3, 4, new byte[] {5})));
      study.clips().put(STIMULUS);
      session =
          study
              .ratings()
              .begin(
                  new Subject(AWKWARD, "20–35", "normal", "normal", true, null),
                  Task.FREE,
                  Long.MAX_VALUE,
                  PlannedTrial.ofEach(List.of(STIMULUS, STIMULUS)));
      study
          .ratings()
          .addSitting(
              session,
              new Sitting("p", "1", "d", 640, 480, List.of(), DisplayTiming.byClock("sw")));
      study.trials().save(session, new Attempt(1, 1, null), SAMPLES);
    }
  }

  private void sql(String statement) throws SQLException {
    try (Connection connection =
            DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("study.db").toUri());
        Statement run = connection.createStatement()) {
      run.executeUpdate(statement);
    }
  }

  @Test
  void aMovedStudyGivesBackExactlyWhatWasStored() throws IOException {
    try (Study study = Study.open(Files.move(folder, parent.resolve("elsewhere")))) {
      Trial trial = study.trials().of(any -> true).get(0);
      assertThat(trial.samples())
          .extracting(Samples::ratings, Samples::dueMillis, Samples::shownMillis)
          .containsExactly(SAMPLES.ratings(), SAMPLES.dueMillis(), SAMPLES.shownMillis());
      assertThat(trial.stimulus()).isEqualTo(STIMULUS);
      assertThat(trial.session())
          .extracting(
              Session::seed, Session::task, Session::isFinished, stored -> stored.subject().name())
          .containsExactly(Long.MAX_VALUE, Task.FREE, false, AWKWARD);
      assertThat(study.clips().regions(SOURCE).get(0).mask()).containsExactly(5);
      assertThat(trial.samples().lateFrames(study.protocol().timing())).containsExactly(2, 3);
    }
  }

  @Test
  void aTrialIsStoredWholeOrNotAtAllAndNeverOverwritten() {
    try (Study study = Study.openToChange(folder)) {
      Samples offScale =
          new Samples(
              new double[] {1, 2, 101}, new double[3], new double[3], 0, OptionalDouble.empty());
      assertThatThrownBy(() -> study.trials().save(session, new Attempt(2, 2, null), offScale))
          .isInstanceOf(UncheckedIOException.class);
      assertThatThrownBy(
              () -> study.trials().save(session, new Attempt(1, 1, null), Samples.allocate(3)))
          .isInstanceOf(UncheckedIOException.class);
      assertThatThrownBy(() -> study.clips().remove(SOURCE))
          .isInstanceOf(UncheckedIOException.class);
      study.ratings().removeSimulated();
      assertThat(study.trials().of(any -> true))
          .singleElement()
          .extracting(trial -> trial.samples().ratings())
          .isEqualTo(SAMPLES.ratings());
    }
    assertThatThrownBy(() -> sql("UPDATE sample SET rating = 1"))
        .hasMessageContaining("never changed");
  }

  @Test
  void onlyOneProcessChangesAStudyButOthersCanRead() {
    try (Study first = Study.openToChange(folder);
        Study reader = Study.open(folder)) {
      assertThatThrownBy(() -> Study.openToChange(folder))
          .hasMessageContaining("another flickerlab");
      first.trials().save(session, new Attempt(2, 2, null), SAMPLES);
      assertThat(reader.ratings().sessions().get(0).isFinished()).isTrue();
    }
  }

  @Test
  void aNewerOrForeignDatabaseIsRefusedUntouched() throws Exception {
    Path database = folder.resolve("study.db");
    sql("PRAGMA user_version = 99");
    Files.writeString(folder.resolve("protocol.toml"), "key_of_a_later_version = 1");
    byte[] before = Files.readAllBytes(database);
    assertThatThrownBy(() -> Study.openToChange(folder)).hasMessageContaining("format 99");
    assertThat(database).hasBinaryContent(before);
    Files.writeString(database, "not a database, though long enough to be taken for one");
    assertThatThrownBy(() -> Study.open(folder))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @CsvSource({"../x, 03-x", "<script>, 03-script", "Été 1, 03-ete-1", "TITLE, 03-title", "杯, 03"})
  void aNameBecomesASafeFileName(String name, String stem) {
    assertThat(Source.stem(3, name)).isEqualTo(stem);
  }

  @Test
  void aFullDiskLeavesNothingHalfWrittenAndTheTrialCanBeSavedLater() {
    try (Study study = Study.openToChange(folder)) {
      Database database = study.database();
      // SQLite then fails exactly as it does when the disk is full.
      database.integer("PRAGMA max_page_count = " + database.integer("PRAGMA page_count"));
      assertThatThrownBy(
              () -> study.trials().save(session, new Attempt(2, 2, null), Samples.allocate(5000)))
          .hasMessageContaining("the disk is full");
      assertThat(study.trials().attempts(session)).hasSize(1);
      assertThat(database.integer("SELECT count(*) FROM sample")).isEqualTo(3);
      assertThat(database.query("PRAGMA integrity_check", row -> row.getString(1)))
          .containsExactly("ok");
      database.integer("PRAGMA max_page_count = 100000");
      study.trials().save(session, new Attempt(2, 2, null), SAMPLES);
      assertThat(study.trials().of(any -> true)).hasSize(2);
    }
  }

  @Test
  void aNetworkShareGoesInThePathOfTheDatabasesUrl() {
    assertThat(Database.url(URI.create("file://room2/my%20studies/study.db")))
        .isEqualTo("jdbc:sqlite:file:////room2/my%20studies/study.db");
  }
}
