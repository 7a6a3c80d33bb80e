package flickerlab.workbench.studies;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.data.Study;
import flickerlab.protocols.ProtocolFile;
import flickerlab.workbench.commands.Host;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyStateTest {
  private static final String STATUS =
      """
      {"sessions": [
        {"subject": "s01", "task": "follow", "finished": false},
        {"subject": "s02", "task": "free", "finished": false},
        {"subject": "s03", "task": "follow", "finished": true},
        {"subject": "sim01", "task": "follow", "finished": false, "simulated": true}]}
      """;

  @TempDir Path folder;

  private StudyState state() {
    Path study = folder.resolve("study");
    Study.create(study, ProtocolFile.readyMade(ProtocolFile.DEFAULT));
    return StudyState.read(study, new Host(List.of(), any -> STATUS, line -> {}));
  }

  @Test
  void anIdIsTakenForOneTaskWhateverItsCapitals() {
    StudyState state = state();

    assertThat(state.hasSession("S01", "follow")).isTrue();
    assertThat(state.hasSession("s01", "free")).isFalse();
    assertThat(state.hasSession("s04", "follow")).isFalse();
  }

  @Test
  void theLatestUnfinishedPersonIsOfferedForResuming() {
    assertThat(state().unfinishedSession().orElseThrow().get("subject").asText()).isEqualTo("s02");
  }
}
