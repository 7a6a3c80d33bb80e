package flickerlab.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flickerlab.protocols.Condition;
import flickerlab.protocols.ProtocolFile;
import flickerlab.protocols.Task;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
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
      new Stimulus("s", SOURCE, new Condition(44, 26, 7.5), 2, FILE, "0");
  private static final Samples SAMPLES =
      new Samples(
          new double[] {0, 1.0 / 3, 100},
          new double[] {0, 33, 67},
          new double[] {0, Double.NaN, 90});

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
                  List.of(STIMULUS, STIMULUS));
      study.ratings().addSitting(session, new Sitting("p", "1", "d", List.of()));
      study.ratings().saveTrial(session, 1, SAMPLES);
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
      Trial trial = study.ratings().trials(any -> true).get(0);
      assertThat(trial.samples())
          .extracting(Samples::ratings, Samples::dueMillis, Samples::shownMillis)
          .containsExactly(SAMPLES.ratings(), SAMPLES.dueMillis(), SAMPLES.shownMillis());
      assertThat(trial.stimulus()).isEqualTo(STIMULUS);
      assertThat(trial.session())
          .extracting(
              Session::seed, Session::task, Session::isFinished, stored -> stored.subject().name())
          .containsExactly(Long.MAX_VALUE, Task.FREE, false, AWKWARD);
      assertThat(study.clips().regions(SOURCE).get(0).mask()).containsExactly(5);
      assertThat(trial.samples().lateFrames(20)).containsExactly(2, 3);
    }
  }

  @Test
  void aTrialIsStoredWholeOrNotAtAllAndNeverOverwritten() {
    try (Study study = Study.openToChange(folder)) {
      Samples offScale = new Samples(new double[] {1, 2, 101}, new double[3], new double[3]);
      assertThatThrownBy(() -> study.ratings().saveTrial(session, 2, offScale))
          .isInstanceOf(UncheckedIOException.class);
      assertThatThrownBy(() -> study.ratings().saveTrial(session, 1, Samples.allocate(3)))
          .isInstanceOf(UncheckedIOException.class);
      assertThatThrownBy(() -> study.clips().remove(SOURCE))
          .isInstanceOf(UncheckedIOException.class);
      study.ratings().removeSimulated();
      assertThat(study.ratings().trials(any -> true))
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
      first.ratings().saveTrial(session, 2, SAMPLES);
      assertThat(reader.ratings().sessions().get(0).isFinished()).isTrue();
    }
  }

  @Test
  void aNewerOrForeignDatabaseIsRefusedUntouched() throws Exception {
    Path database = folder.resolve("study.db");
    sql("PRAGMA user_version = 99");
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
}
