package flickerlab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.app.Fixtures;
import flickerlab.video.Box;
import flickerlab.video.Size;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input gets one clear message and exit 2, and leaves everything as it was. */
class BadInputTest {
  @TempDir static Path folder;

  @BeforeAll
  static void makeFiles() throws IOException {
    Fixtures.clip(
        folder.resolve("clip.mp4"),
        new Size(64, 48),
        12,
        frame -> (x, y) -> Fixtures.texture(x, y, 1));
    Fixtures.clip(folder.resolve("short.mp4"), new Size(64, 48), 11, frame -> (x, y) -> 99);
    Fixtures.clip(folder.resolve("wide.mp4"), new Size(80, 48), 12, frame -> (x, y) -> 99);
    Fixtures.boxes(folder.resolve("boxes.csv"), 12, frame -> new Box(8, 8, 20, 20));
    Fixtures.write(folder.resolve("text.mp4"), "This is not a video.");
    Fixtures.write(folder.resolve("zero.csv"), "frame,x,y,width,height\n0,1,1,9,9\n");
    Fixtures.write(folder.resolve("twice.csv"), "frame,x,y,width,height\n1,1,1,9,9\n1,1,1,9,9\n");
    Fixtures.write(folder.resolve("typo.toml"), "\n[stimuli]\ngood_pq = 20\n");
    for (String study : List.of("empty", "added", "built", "broken", "retuned", "damaged")) {
      Cli.ok("init", folder.resolve(study));
      if (!study.equals("empty")) {
        Cli.ok(
            "add",
            folder.resolve(study),
            folder.resolve("clip.mp4"),
            "--name",
            "a",
            "--roi",
            folder.resolve("boxes.csv"));
      }
    }
    Cli.ok("stimuli", folder.resolve("built"));
    Cli.ok("stimuli", folder.resolve("damaged"));
    Files.writeString(folder.resolve("damaged/stimuli/01-a_reference.mp4"), "x");
    Files.writeString(folder.resolve("broken/protocol.toml"), "seed = ");
    Files.writeString(
        folder.resolve("retuned/protocol.toml"), "[stimuli]\nconditions = [{ qp = 44, hz = 4 }]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "init @added                                                  | already exists",
        "init @new --protocol @typo.toml                              | line 3: 'good_pq' is not a"
            + " known key; the nearest is 'good_qp'",
        "init @new --protocol nonsense                                | motion-silencing",
        "demo @added                                                  | holds another study",
        "status @nowhere                                              | no such study",
        "status @broken                                               | protocol.toml, line 1",
        "add @empty @none.mp4 --name b --box 1,1,20,20                | none.mp4: no such file",
        "add @empty @text.mp4 --name b --box 1,1,20,20                | not a readable video",
        "add @empty @clip.mp4 --name b --object 2                     | --roi",
        "add @empty @clip.mp4 --name b --box 50,1,20,20               | outside the 64x48 picture",
        "add @empty @clip.mp4 --name b --box 1,1,20                   | not a box",
        "add @empty @clip.mp4 --name b --box 1,1,20,20 --frames 13    | has 12 frames",
        "add @empty @clip.mp4 --name b --box 1,1,20,20 --start 0      | numbered from 1",
        "add @empty @clip.mp4 --name b --box 1,1,20,20 --fps 25       | 4.17 and 6.25 Hz. Play its"
            + " frames at another rate, as with --fps 30",
        "add @empty @clip.mp4 --name b --box 1,1,20,20 --fps 15       | 20 fps",
        "add @empty @clip.mp4 --name b --box 1,1,20,20 --resize 63x48 | --crop 0,0,62,48",
        "add @empty @clip.mp4 --name b --box 1,1,9,9 --encode 26=@clip.mp4 | not 26",
        "add @empty @clip.mp4 --name b --roi @none.csv                | no such file",
        "add @empty @clip.mp4 --name b --roi @zero.csv                | line 2",
        "add @empty @clip.mp4 --name b --roi @twice.csv               | line 3",
        "add @empty @clip.mp4 --name b --roi @boxes.csv --start 3     | number the first kept frame"
            + " 1",
        "add @added @clip.mp4 --name a --roi @boxes.csv               | --replace",
        "stimuli @empty                                               | flickerlab add",
        "stimuli @retuned                                             | 3.75 and 5 Hz",
        "run @added --subject s1                                      | flickerlab stimuli",
        "run @damaged --subject s1                                    | checksum",
        "run @built --subject s1 --task stare                         | follow or free",
        "simulate @added                                              | flickerlab stimuli",
        "simulate @built --gain 0.4                                   | --truth model",
        "simulate @built --truth model --gamma 40=1                   | [32, 38, 44]",
        "simulate @built --noise NaN                                  | --noise",
        "analyze @empty                                               | flickerlab add",
        "analyze @built                                               | no ratings",
        "fit @built                                                   | no ratings",
        "evaluate @built                                              | no ratings",
        "report @built                                                | no ratings",
        "export @built @clip.mp4                                      | cannot be made",
        "score @clip.mp4 @short.mp4 --metric psnr                     | has 11 frames but the"
            + " reference has 12",
        "score @clip.mp4 @wide.mp4                                    | 80x48 but the reference is"
            + " 64x48",
        "score @clip.mp4 @clip.mp4 --metric ms-ssim                   | 161x161",
        "score @clip.mp4 @clip.mp4 --metric movie-paper --maps @maps  | at least 33 frames",
        "score @clip.mp4 @clip.mp4 --metric movie                     | 54x54",
        "score @clip.mp4 @clip.mp4 --metric vmaf                      | not a metric",
        "score @clip.mp4 @clip.mp4 --threads 0                        | --threads",
        "predict @clip.mp4                                            | --box",
        "predict @clip.mp4 --roi @boxes.csv --model @boxes.csv        | model.json",
        "predict @clip.mp4 --roi @boxes.csv --plot @plot.pdf          | .png or .svg",
        "analyse @built                                               | Did you mean",
        "fit                                                          | STUDY",
      })
  void isRefusedAndChangesNothing(String command, String message) {
    Map<Path, String> before = Fixtures.snapshot(folder);
    Cli result =
        Cli.run(
            Stream.of(command.split(" ", -1))
                .map(word -> word.replace("@", folder + File.separator))
                .toArray());
    assertThat(result.status()).as(result.err()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err().substring(result.err().indexOf("error: ")))
        .contains(message)
        .doesNotContain("Exception")
        .satisfies(error -> assertThat(error.lines()).hasSizeBetween(1, 2));
    assertThat(Fixtures.snapshot(folder)).isEqualTo(before);
  }
}
