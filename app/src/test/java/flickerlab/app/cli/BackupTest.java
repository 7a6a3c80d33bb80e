package flickerlab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.app.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackupTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"continuous", "votes"})
  void aBackupIsAStudyWithEveryRatingWhoseStimuliCanBeRebuilt(String fixture) throws IOException {
    Path study = Fixtures.copy(Fixtures.resource("format-1/" + fixture), folder.resolve("study"));
    Map<Path, String> before = Fixtures.snapshot(study);

    Path copy =
        Path.of(Cli.json("backup", study, folder.resolve("safe/place")).get("folder").asText());

    assertThat(Fixtures.snapshot(study)).containsAllEntriesOf(before);
    assertThat(copy.getFileName().toString()).matches("study-\\d{4}-\\d\\d-\\d\\d-\\d{6}");
    assertThat(copy.resolve("study.db")).hasSameBinaryContentAs(study.resolve("study.db"));
    Cli.ok("stimuli", copy);
    assertThat(Cli.json("analyze", copy)).isEqualTo(Cli.json("analyze", study));
  }

  @Test
  void aDamagedSourceOrAPlaceInsideTheStudyIsRefusedAndLeavesNothing() {
    Path study = Fixtures.copy(Fixtures.resource("format-1/votes"), folder.resolve("study"));

    assertThat(Cli.refused("backup", study, study.resolve("backups"))).contains("inside the study");
    Fixtures.write(study.resolve("sources/01-grey_02-bad.mp4"), "damaged");
    assertThat(Cli.refused("backup", study, folder.resolve("safe")))
        .contains("01-grey_02-bad.mp4", "checksum");
    assertThat(folder.resolve("safe")).isEmptyDirectory();
  }
}
