package flickerlab.workbench.studies;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.data.Study;
import flickerlab.protocols.ProtocolFile;
import flickerlab.protocols.Task;
import flickerlab.workbench.commands.Host;
import flickerlab.workbench.commands.StudyStatus;
import flickerlab.workbench.commands.StudyStatus.SessionRow;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyStateTest {
  private static final List<SessionRow> SESSIONS =
      List.of(
          person("s01", Task.FOLLOW, 1, false),
          person("s02", Task.FREE, 1, false),
          person("s03", Task.FOLLOW, 4, false),
          person("s03", Task.FREE, 4, false),
          person("pilot", Task.FOLLOW, 2, true),
          new SessionRow("sim01", Task.FOLLOW, true, 0, 4, null, 0, false));

  @TempDir Path folder;

  private static SessionRow person(String id, Task task, int finishedOfFour, boolean excluded) {
    return new SessionRow(id, task, false, finishedOfFour, 4, null, 0, excluded);
  }

  private StudyState state() {
    Path study = folder.resolve("study");
    Study.create(study, ProtocolFile.readyMade(ProtocolFile.DEFAULT));
    StudyStatus status =
        new StudyStatus(
            StudyStatus.Due.RUN, List.of(), SESSIONS, 0, List.of(), List.of(), List.of(), false);
    return StudyState.read(study, new Host(List.of(), any -> status, line -> {}));
  }

  @Test
  void anIdIsTakenForOneTaskWhateverItsCapitals() {
    StudyState state = state();

    assertThat(state.hasSession("S01", Task.FOLLOW)).isTrue();
    assertThat(state.hasSession("s01", Task.FREE)).isFalse();
    assertThat(state.hasSession("s04", Task.FOLLOW)).isFalse();
  }

  @Test
  void theLatestUnfinishedPersonWhoIsNotExcludedIsOfferedForResuming() {
    assertThat(state().unfinishedSession().orElseThrow().subject()).isEqualTo("s02");
  }

  @Test
  void onePersonWithTwoTasksIsOneSubject() {
    StudyState state = state();

    assertThat(state.subjects()).containsExactly("s01", "s02", "s03", "pilot");
    assertThat(state.finishedSubjects()).isOne();
  }
}
