package flickerlab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.app.Fixtures;
import flickerlab.app.Status;
import flickerlab.video.Size;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RemoveTest {
  @TempDir Path folder;

  @Test
  void aRemovedSourceLeavesNoFileAndTheOthersAreUntouched() {
    Path study = folder.resolve("study");
    Cli.ok("init", study, "--protocol", "acr-hr");
    Path clip =
        Fixtures.clip(
            folder.resolve("clip.mp4"),
            new Size(64, 48),
            30,
            frame -> (x, y) -> Fixtures.texture(x + frame, y, 1));
    Cli.ok("add", study, clip, "--name", "kept");
    Cli.ok("stimuli", study);
    Map<Path, String> withOne = Fixtures.snapshot(study);
    withOne.keySet().removeIf(file -> file.endsWith("study.db"));
    Cli.ok("add", study, clip, "--name", "wrong");
    Cli.ok("stimuli", study);
    Cli.ok("simulate", study, "--subjects", 2);
    Map<Path, String> withTwo = Fixtures.snapshot(study);

    assertThat(Cli.refused("remove", study, "wrong")).contains("give --yes");
    assertThat(Cli.refused("remove", study, "other", "--yes")).contains("no source named 'other'");
    assertThat(Fixtures.snapshot(study)).isEqualTo(withTwo);
    Cli.ok("remove", study, "wrong", "--yes");

    assertThat(Fixtures.snapshot(study)).containsAllEntriesOf(withOne);
    assertThat(Fixtures.snapshot(study).keySet())
        .noneMatch(file -> file.toString().contains("wrong"));
    Status.Result status = new Status(study).run();
    assertThat(status.sources()).extracting(Status.SourceStatus::name).containsExactly("kept");
    assertThat(status.sessions()).as("the simulated panel").isEmpty();
  }

  @Test
  void aSourceThatAPersonHasSeenStays() {
    Path study = Fixtures.copy(Fixtures.resource("format-1/votes"), folder.resolve("study"));
    Status.Result before = new Status(study).run();

    assertThat(Cli.refused("remove", study, before.sources().get(0).name(), "--yes"))
        .contains("part of a subject's session");
    assertThat(new Status(study).run().sources()).isEqualTo(before.sources());
  }
}
