package flickerlab.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flickerlab.app.cli.Cli;
import flickerlab.app.results.WindowStatus;
import flickerlab.data.Study;
import flickerlab.protocols.ProtocolEdit;
import flickerlab.video.Box;
import flickerlab.video.Size;
import flickerlab.workbench.commands.Host;
import flickerlab.workbench.studies.StudyState;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is checked of footage as it is added, and of a design against the footage. */
class FootageChecksTest {
  private static final int FIRST_AFTER_CUT = 21;

  @TempDir Path folder;
  private Path study;
  private Path clip;

  private static Box objectOn(int frame) {
    return new Box(10 + 3 * frame, 30, 32, 32);
  }

  /** The object carries on where it was after the cut, so only the cut can end its track. */
  @BeforeEach
  void drawTwoShots() {
    study = folder.resolve("study");
    new Init(study).run();
    clip =
        Fixtures.clip(
            folder.resolve("shots.mp4"),
            new Size(160, 96),
            30,
            frame ->
                (x, y) ->
                    objectOn(frame).contains(x, y)
                        ? Fixtures.texture((x - objectOn(frame).x()) / 2, y / 2, 8)
                        : frame < FIRST_AFTER_CUT ? 30 + y / 2 : 230 - x / 2);
  }

  @Test
  void aBoxOnALaterFrameIsTrackedFromThereAndAsFarAsTheCut() {
    assertThat(
            Cli.ok("add", study, clip, "--name=a", "--box=" + objectOn(9), "--box-frame=9").err())
        .contains("lost at frame " + FIRST_AFTER_CUT);

    try (Study open = Study.open(study)) {
      assertThat(
              open.clips().regions(open.clips().sources().get(0)).stream()
                  .map(region -> region.frame()))
          .containsExactlyElementsOf(IntStream.range(9, FIRST_AFTER_CUT).boxed().toList());
    }
  }

  @Test
  void aResizeThatDistortsIsNamedWithTheSizeThatWouldNot() {
    assertThat(Cli.ok("add", study, clip, "--name=a", "--resize=64x48").err())
        .contains("stretched", "--resize 80x48");
    assertThat(Cli.ok("add", study, clip, "--name=b", "--resize=80x48").err())
        .doesNotContain("stretched");
  }

  @Test
  void aFrequencyThatASourceCannotShowIsNotSaved() {
    Cli.ok("add", study, clip, "--name=a");
    StudyState state = StudyState.read(study, new Host(List.of(), WindowStatus::of, line -> {}));
    Map<Path, String> before = Fixtures.snapshot(study);

    assertThatThrownBy(
            () ->
                state.editProtocol(
                    edit -> new ProtocolEdit(edit.text().replace("hz = 7.5", "hz = 10"))))
        .hasMessageContaining("do not suit the source 'a'");
    assertThat(Fixtures.snapshot(study)).isEqualTo(before);
  }

  @Test
  void theStimuliOfAConditionThatIsGoneAreMarkedAsRetired() {
    Path protocol = study.resolve(Study.PROTOCOL);
    Fixtures.write(protocol, "stimuli.conditions = [{qp=44, hz=5}]");
    Cli.ok("add", study, clip, "--name=a", "--box=" + objectOn(1));
    Cli.ok("stimuli", study);
    Fixtures.write(protocol, "stimuli.conditions = [{qp=38, hz=5}]");

    StudyState state = StudyState.read(study, new Host(List.of(), WindowStatus::of, line -> {}));

    assertThat(state.stimuli())
        .hasSize(2)
        .filteredOn(state::isRetired)
        .singleElement()
        .matches(stimulus -> stimulus.name().contains("44"));
  }
}
