package flickerlab.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.app.Fixtures;
import flickerlab.data.Study;
import flickerlab.protocols.Protocol;
import flickerlab.video.FrameRate;
import flickerlab.video.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A study of the lab's own encodes, from its folder to its report. */
class EncodesTest {
  private static final int FRAMES = 12;

  @TempDir Path folder;

  /** A wave that drifts, drawn at some size. */
  private Path clip(String name, int width, int height, int frames) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Fixtures.clip(
        folder.resolve(name),
        new Size(width, height),
        FrameRate.of(25),
        frames,
        frame ->
            (x, y) ->
                (int)
                    (128
                        + 60
                            * Math.sin(
                                12 * (x + 0.5) / width + 5 * (y + 0.5) / height + 0.4 * frame)));
  }

  private Path study(String... sources) throws IOException {
    Path study = folder.resolve("study");
    Cli.ok("init", study, "--own-clips", "--five-point");
    for (String source : sources) {
      Cli.ok(
          "add",
          study,
          clip(source + ".mp4", 128, 96, FRAMES),
          "--name",
          source,
          "--start=3",
          "--frames=8",
          "--crop=16,8,96,80");
    }
    return study;
  }

  @Test
  void aFolderOfEncodesGoesToAReportThatRanksThem() throws IOException {
    Path study = study("park", "sea");
    Path full = clip("encodes/park_full.mp4", 128, 96, FRAMES);
    clip("encodes/park_small.mp4", 64, 48, FRAMES);
    clip("encodes/full/sea.mp4", 128, 96, FRAMES);
    assertThat(Cli.json("status", study).get("next").asText()).isEqualTo("encodes");

    Map<Path, String> before = Fixtures.snapshot(study);
    assertThat(Cli.ok("encodes", study, full.getParent(), "--dry-run").out())
        .containsPattern("sea +yes +MISSING");
    assertThat(Fixtures.snapshot(study)).isEqualTo(before);
    Cli.ok("encodes", study, full.getParent());
    clip("encodes/sea_small.mp4", 64, 48, FRAMES);
    assertThat(Cli.json("encodes", study, full.getParent()).get("clips")).hasSize(1);
    Cli.ok("stimuli", study);

    // The small encode has the source's frames and crop, and differs only by its scaling.
    assertThat(
            Cli.ok(
                    "score",
                    study.resolve("sources/02-sea.mp4"),
                    study.resolve("sources/02-sea_02-small.mp4"),
                    "--metric=psnr")
                .out())
        .containsPattern("psnr +[45]\\d\\.");
    for (int subject = 0; subject < 6; subject++) {
      int odd = subject % 2;
      Fixtures.vote(
          study,
          "s" + subject,
          clip ->
              Map.of("reference", 5, "full", 4, "small", 1 + odd * clip.source().id())
                  .get(clip.treatment()));
    }
    JsonNode best = Cli.json("analyze", study).at("/conditions/0");
    assertThat(best.get("name").asText()).isEqualTo("full");
    assertThat(best.get("mos").asDouble()).isEqualTo(4);
    // The container adds about a kilobyte to the video's packets.
    assertThat(best.get("kbps").asDouble())
        .isCloseTo(8e-3 * (Files.size(full) - 900) * 25 / FRAMES, withinPercentage(5));

    assertThat(Cli.ok("report", study, "--rivals=psnr").err())
        .contains("BT.500's screening needs 40 clips, and has 4");
    assertThat(study.resolve("report/index.html"))
        .content(UTF_8)
        .contains(
            "On these clips: every condition differs from every other",
            "bit rate of its encode",
            "2 had a lower resolution (64×48)",
            "at 25 frames a second");
  }

  @ParameterizedTest
  @CsvSource({
    "64, 96, 12, the 64x96 picture",
    "256, 192, 12, but its reference is",
    "128, 96, 6, too few"
  })
  void oneBadEncodeAddsNone(int width, int height, int frames, String message) throws IOException {
    Path study = study("park");
    clip("encodes/park_a.mp4", 128, 96, FRAMES);
    clip("encodes/park_b.mp4", width, height, frames);
    Map<Path, String> before = Fixtures.snapshot(study);

    assertThat(Cli.refused("encodes", study, folder.resolve("encodes")))
        .contains("park_b.mp4", message);
    assertThat(Fixtures.snapshot(study)).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"acr-hr", "dcr", "pc"})
  void subjectsOfSuchAStudyReadNothingAboutFlicker(String method) {
    Cli.ok("init", folder.resolve("study"), "--own-clips", "--protocol", method);
    Protocol protocol = Study.readProtocol(folder.resolve("study/protocol.toml"));

    assertThat(protocol.conditions()).isEmpty();
    assertThat(protocol.details().photosensitivity()).isEmpty();
    assertThat(protocol.texts().byKey().values()).noneMatch(text -> text.contains("flicker"));
  }

  @Test
  void ownClipsInAFlickerStudyBringAWarningOfItsQuestion() throws IOException {
    Cli.ok("init", folder.resolve("study"), "--protocol=pc");

    assertThat(
            Cli.ok(
                    "add",
                    folder.resolve("study"),
                    clip("a.mp4", 128, 96, FRAMES),
                    "--name=a",
                    "--distorted",
                    clip("b.mp4", 64, 48, FRAMES))
                .err())
        .contains("will be asked which clip flickered less", "will be told that the clips flicker");
  }
}
