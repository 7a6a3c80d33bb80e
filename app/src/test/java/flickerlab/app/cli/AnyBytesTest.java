package flickerlab.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.app.Fixtures;
import flickerlab.data.files.DataException;
import flickerlab.ingest.gaze.GazeFile;
import flickerlab.video.Size;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Whatever a file holds, its reader gives a result or a clear refusal. Each case is a good file
 * after seeded damage, or noise.
 */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class AnyBytesTest {
  private static final int CASES = Integer.getInteger("cases", 100);
  private static final List<String> TOKENS =
      List.of(
          ",",
          ";",
          "\t",
          "\n",
          "\"",
          "",
          " ",
          "-1",
          "0",
          "-0",
          "1e99",
          "1e-320",
          "2147483648",
          "99999999",
          "NaN",
          "Infinity",
          "0.5",
          "é",
          "null",
          "true",
          "[",
          "{",
          "<",
          "=",
          "%s",
          "frame",
          "subject");

  @TempDir Path folder;

  private static byte[] damaged(byte[] good, Random random) {
    if (random.nextInt(20) == 0) {
      byte[] noise = new byte[random.nextInt(300)];
      random.nextBytes(noise);
      return noise;
    }
    StringBuilder text = new StringBuilder(new String(good, StandardCharsets.ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + random.nextInt(30));
      String token = TOKENS.get(random.nextInt(TOKENS.size()));
      Matcher word = Pattern.compile("[\\w.]+").matcher(text);
      switch (random.nextInt(8)) {
        case 0 -> text.setCharAt(at, (char) random.nextInt(256));
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(at, text.substring(at, end));
        case 3 -> text.setLength(at);
        case 4 -> text.insert(at, token);
        default -> {
          if (word.find(at)) {
            text.replace(word.start(), word.end(), token);
          }
        }
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  /** {@code @} in the command is the file, and {@code #} a new name beside it. */
  private void check(Path file, String command) throws IOException {
    byte[] good = Files.readAllBytes(file);
    int refusals = 0;
    for (int seed = 0; seed <= CASES; seed++) {
      byte[] bytes = seed == 0 ? good : damaged(good, new Random(seed * 0x9e3779b97f4a7c15L));
      Files.write(file, bytes);
      Path made = folder.resolve("made" + seed);
      Cli result =
          Cli.run(
              Stream.of((command + " --json --debug").split(" ", -1))
                  .map(
                      word ->
                          word.equals("@")
                              ? file
                              : word.equals("#")
                                  ? made
                                  : word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                  .toArray());
      String what =
          "seed "
              + seed
              + ":\n"
              + new String(bytes, 0, Math.min(400, bytes.length), UTF_8)
              + "\n"
              + result.err();
      assertThat(result.status()).as(what).isIn(0, seed == 0 ? 0 : 2);
      assertThat(result.out())
          .as(what)
          .doesNotContainPattern(
              "\"(?!name|first|second|better|error)\\w+\" : \"?(NaN|-?Infinity)");
      refusals += result.status() == 0 ? 0 : 1;
    }
    assertThat(refusals).isPositive();
  }

  private Path text(String name, String text) {
    return Fixtures.write(folder.resolve(name), text.replace('~', '\n').replace('\'', '"'));
  }

  private Path clip() {
    return Fixtures.clip(
        folder.resolve("clip.mp4"),
        new Size(32, 32),
        3,
        frame -> (x, y) -> Fixtures.texture(x, y, frame));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mos @ --method p910 --screen bt500 |"
            + " video,content,is_reference,a,b,c~r,1,1,5,4,5~x,1,0,1,2,2~y,1,0,3,3,4~z,1,0,2,,1",
        "mos @ --method dmos --screen bt500 |"
            + " subject,session,stimulus,reference,vote~a,1,r,,5~a,1,x,r,1~a,1,y,r,3~b,1,r,,4~b,1,x,r,2~b,1,y,r,3",
        "traces @ |"
            + " subject,stimulus,time,rating,lag,reference~a,x,0,10,1,r~a,x,1,20,1,r~a,x,2,25,1,r~a,r,0,5,1,~a,r,1,6,1,~a,r,2,6,1,",
        "traces @ --step 1 | subject,stimulus,frame,rating~a,x,1,10~a,x,2,20~b,x,1,15~b,x,2,18",
        "correlate @ --subjective mos --by kind --resamples 0 |"
            + " video,kind,mos,ci,m,k~a,p,1,0.1,3,9~b,p,2,0.2,4,7~c,p,2.5,0.1,6,8~d,q,4,0.3,7,3~e,q,4.5,0.2,9,2~f,q,5,0.1,9.5,1",
        "score --pairs @ --out # --metric mse | reference,distorted~clip.mp4,clip.mp4",
        "score @clip.mp4 @clip.mp4 --metric mse --roi @ |"
            + " frame,x,y,width,height~1,2,2,9,9~2,3,3,9,9~3,4,4,9,9",
        "score @clip.mp4 @clip.mp4 --metric mse --roi @ | 2,2,9,9~3,3,9,9~4,4,9,9",
        "score @clip.mp4 @clip.mp4 --metric mse --roi @ |"
            + " 1,1,2,2,9,9,1,-1,-1,-1~2,1,3,3,9,9,1,-1,-1,-1~3,1,4,4,9,9,1,-1,-1,-1",
      })
  void tables(String command, String table) throws IOException {
    clip();
    check(text("table.csv", table), command);
  }

  @Test
  void cvatFiles() throws IOException {
    clip();
    check(
        text(
            "a.xml",
            "<annotations><track id='0' label='a'><box frame='0' xtl='2' ytl='2' xbr='12' ybr='12'"
                + " outside='0'/><box frame='1' xtl='3' ytl='3' xbr='13' ybr='13'"
                + " outside='0'/></track></annotations>"),
        "score @clip.mp4 @clip.mp4 --metric mse --roi @");
  }

  @Test
  void workbooks() throws IOException {
    check(
        Workbooks.write(folder.resolve("a.xlsx"), "", "video,a,b~x,1,2~y,3,4".replace('~', '\n')),
        "mos @");
  }

  @Test
  void libvmafLogs() throws IOException {
    text("mos.csv", "video,mos~a,1");
    check(
        text(
            "a.json",
            "{'frames': [{'frameNum': 0, 'metrics': {'vmaf': 50.5}}], 'pooled_metrics': {'vmaf':"
                + " {'mean': 50.5}}}"),
        "correlate @mos.csv @ --subjective mos");
  }

  @Test
  void protocols() throws IOException {
    check(
        text(
            "p.toml",
            "seed = 4~[stimuli]~good_qp = 26~conditions = [{ qp = 44, hz = 5 }, { qp = 38, hz = 7.5"
                + " }]~"),
        "init # --protocol @");
  }

  @Test
  void clips() throws IOException {
    check(
        text(
            "a.y4m",
            "YUV4MPEG2 W4 H2 F30:1 Ip A1:1 C420jpeg~FRAME~abcdefghijkl" + "FRAME~mnopqrstuvwx"),
        "score @ @ --metric mse");
    check(clip(), "score @ @ --metric mse");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,x,y~0,100,200~0.01,101,201~0.02,,~0.03,103,203",
        "gaze_timestamp,confidence,norm_pos_x,norm_pos_y~10,0.9,0.2,0.8~10.02,0.3,0.5,0.5~10.04,0.9,0.2,0.8",
        "** CONVERTED FROM a.edf~MSG 1 GAZE_COORDS 0 0 1279 719~START 1000 LEFT SAMPLES~SAMPLES"
            + " GAZE LEFT RATE 500.00~1000 10.0 20.0 900.0 ...~1002 . . 0.0 ...~1004 11.0 21.0"
            + " 900.0 ..."
      })
  void gazeFiles(String text) throws IOException {
    Path file = text("gaze.txt", text);
    byte[] good = Files.readAllBytes(file);
    assertThat(GazeFile.read(file).trace().validSamples()).isBetween(2, 3);
    for (int seed = 1; seed <= CASES; seed++) {
      Files.write(file, damaged(good, new Random(seed * 0x9e3779b97f4a7c15L)));
      try {
        assertThat(GazeFile.read(file).trace().millis()).as("seed %d", seed).isSorted();
      } catch (DataException refusal) {
        assertThat(refusal).hasMessageStartingWith(file.toString());
      }
    }
  }
}
