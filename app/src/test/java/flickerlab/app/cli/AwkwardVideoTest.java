package flickerlab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.app.Fixtures;
import flickerlab.ingest.tables.DelimitedText;
import flickerlab.video.Box;
import flickerlab.video.Size;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Clips as phones, encoders and other programs write them. Each remedy is followed to the PSNR that
 * FFmpeg gives for the right frames.
 */
@Tag("slow")
class AwkwardVideoTest {
  private static final String X264 = " -c:v libx264 -crf 28 ";
  private static final String LOSSLESS = " -c:v libx264 -qp 0 ";

  @TempDir static Path folder;
  private static FfmpegProgram ffmpeg;

  @BeforeAll
  static void makeClips() throws Exception {
    ffmpeg = new FfmpegProgram(folder);
    Files.createDirectory(folder.resolve("frames"));
    for (String arguments :
        List.of(
            "-f lavfi -i testsrc2=192x176:30,scroll=h=0.01,lutyuv=y=clipval -frames:v 60 long.y4m",
            "-i long.y4m -frames:v 40 ref.y4m",
            "-i ref.y4m" + X264 + "d.mp4",
            "-i ref.y4m -vf settb=1/90000,setpts=(N/30+0.002*sin(N*2.1))/TB -fps_mode passthrough"
                + " -enc_time_base 1/90000"
                + LOSSLESS
                + "jitter.mp4",
            "-i ref.y4m -vf settb=1/600,setpts=N*20+floor(N/9) -fps_mode passthrough -enc_time_base"
                + " 1/600 -video_track_timescale 600"
                + LOSSLESS
                + "phone.mov",
            "-i ref.y4m -vf tpad=start=2:start_mode=clone -frames:v 40" + X264 + "late.mp4",
            "-i long.y4m -vf trim=start_frame=1,setpts=PTS-STARTPTS -frames:v 40"
                + X264
                + "early.mp4",
            "-i long.y4m -vf select=n-10,setpts=N/30/TB -r 30" + X264 + "dropped.mp4",
            "-i ref.y4m -vf trim=start_frame=2 -fps_mode passthrough" + X264 + "starts-late.mkv",
            "-i d.mp4 -c copy d.ts",
            "-i ref.y4m -vf fps=10" + X264 + "10fps.mp4",
            "-i d.mp4 -vf transpose=clock -c:v ffv1 sideways.mkv",
            "-i ref.y4m" + LOSSLESS + "upright.mp4",
            "-display_rotation 90 -i upright.mp4 -c copy turned-90.mp4",
            "-display_rotation 180 -i upright.mp4 -c copy turned-180.mp4",
            "-i ref.y4m -c:v libsvtav1 -preset 12 av1.mp4",
            "-i av1.mp4 -c copy av1.obu",
            "-i av1.mp4 -c copy av1.ivf",
            "-i ref.y4m -vf setsar=4/3 -c:v ffv1 anamorphic.mkv",
            "-i ref.y4m -vf setparams=color_trc=smpte2084" + X264 + "pq.mp4",
            "-i ref.y4m -vf setparams=color_trc=arib-std-b67" + X264 + "hlg.mp4",
            "-i ref.y4m -vf lutyuv=y=(val-16)*255/219,setparams=range=tv -c:v ffv1 mistagged.mkv",
            "-i ref.y4m -pix_fmt yuv420p10le a_192x176_30fps_10bit_420.yuv",
            "-i d.mp4 -pix_fmt yuv420p10le b_192x176_30fps_10bit_420.yuv",
            "-i ref.y4m pa1_25fps.yuv",
            "-i ref.y4m -frames:v 3 -s 1024x720 frames/frame_%04d.png",
            "-i frames/frame_%04d.png -pix_fmt yuv420p" + LOSSLESS + "from-rgb.mp4")) {
      ffmpeg.run(arguments);
    }
  }

  /** A word that starts with @ is a file in the folder. */
  private static Object[] command(String line) {
    return Stream.of(line.strip().split(" +", -1))
        .map(word -> word.replace("@", folder + File.separator))
        .toArray();
  }

  private static double psnr(String arguments) throws IOException {
    return Cli.json(command("score --metric psnr " + arguments))
        .at("/metrics/psnr/value")
        .asDouble();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@ref.y4m @late.mp4 | is 2 frames late | --align content | ref.y4m | trim=end_frame=38 |"
            + " late.mp4 | trim=start_frame=2",
        "@ref.y4m @early.mp4 | is 1 frame early; | --align content | ref.y4m | trim=start_frame=1 |"
            + " early.mp4 | trim=end_frame=39",
        "@long.y4m @dropped.mp4 | dropped frame 11 | --align content | long.y4m | select=n-10 |"
            + " dropped.mp4 | null",
        "@long.y4m @d.mp4 | has 40 frames | --align shortest | ref.y4m | null | d.mp4 | null",
        "@ref.y4m @starts-late.mkv | 2 frames early | --align content | ref.y4m |"
            + " trim=start_frame=2 | starts-late.mkv | null",
        "@ref.y4m @10fps.mp4 --match reference | frame 1 shows the reference's frame 2 | --align"
            + " content | ref.y4m | fps=10 | 10fps.mp4 | null",
        "@phone.mov @d.mp4 | plays at 30 | --match reference | ref.y4m | null | d.mp4 | null",
        "@phone.mov @d.mp4 | plays at 30 | --align time | ref.y4m | null | d.mp4 | null",
        "@phone.mov @d.mp4 | plays at 30 | --fps 29.833 | ref.y4m | null | d.mp4 | null",
        "@turned-180.mp4 @d.mp4 | rotation tag is 0 degrees and the reference's 180 | --rotation"
            + " ignore | ref.y4m | null | d.mp4 | null",
        "@turned-90.mp4 @d.mp4 | rotation tag | --rotation ignore | ref.y4m | null | d.mp4 | null",
        "@ref.y4m @sideways.mkv | turned by 90 degrees | --rotation 270 | ref.y4m | null | d.mp4 |"
            + " null"
      })
  void aFaultIsNamedAndItsRemedyGivesTheRightScore(
      String pair,
      String fault,
      String remedy,
      String reference,
      String referenceFilter,
      String distorted,
      String distortedFilter)
      throws Exception {
    assertThat(Cli.run(command("score --metric psnr " + pair)).err()).contains(fault, remedy);
    assertThat(psnr(pair + " " + remedy))
        .isCloseTo(
            ffmpeg.psnr(reference, referenceFilter, distorted, distortedFilter), within(0.005));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@jitter.mp4 @d.mp4 --align time | null | d.mp4 | ''",
        "@ref.y4m @starts-late.mkv --align time | trim=start_frame=2 | starts-late.mkv | scored"
            + " from its frame 3",
        "@ref.y4m @d.ts --align time | null | d.mp4 | timed from their first frames",
        "@ref.y4m @av1.obu | null | av1.mp4 | ''",
        "@ref.y4m @av1.obu --align time | null | av1.mp4 | ''",
        "@ref.y4m @av1.ivf | null | av1.mp4 | ''",
        "@ref.y4m @d.mp4 --align content | null | d.mp4 | is in step"
      })
  void timesAreFollowedWithNoFalseAlarm(
      String arguments, String referenceFilter, String distorted, String note) throws Exception {
    assertThat(psnr(arguments))
        .isCloseTo(ffmpeg.psnr("ref.y4m", referenceFilter, distorted, "null"), within(0.005));
    assertThat(Cli.ok(command("score --metric psnr " + arguments)).err())
        .contains(note)
        .doesNotContain("give ", "damaged", "ends first", "goes on");
  }

  @Test
  void framesKeepTheReferencesNumbersWhenSomeAreLeftOut() throws IOException {
    assertThat(
            Cli.numbers(
                Cli.json(command("score @long.y4m @dropped.mp4 --metric psnr --align content"))
                    .at("/metrics/psnr/per_frame"),
                "frame"))
        .containsSequence(9, 10, 12, 13)
        .endsWith(60);
  }

  @Test
  void transferFunctionsAndARangeThatBeliesItsTagAreNamed() {
    assertThat(Cli.ok(command("score @pq.mp4 @hlg.mp4 --metric psnr")).err())
        .contains("HDR (HLG)", "HDR (PQ)");
    assertThat(Cli.ok(command("score @ref.y4m @mistagged.mkv --metric psnr")).err())
        .contains("stretched from limited range to full");
    Path ramp =
        Fixtures.clip(folder.resolve("ramp.mp4"), new Size(256, 192), 2, frame -> (x, y) -> x);
    assertThat(Cli.ok("score", ramp, ramp, "--metric", "psnr").err())
        .contains("far outside 16 to 235");
  }

  @Test
  void fullRangeDepthsAreScaledByTheirLargestSamples() throws IOException {
    Path shallow =
        Files.write(
            folder.resolve("8.y4m"),
            "YUV4MPEG2 W1 H1 F30:1 C444 XCOLORRANGE=FULL\nFRAME\n\377\0\0"
                .getBytes(StandardCharsets.ISO_8859_1));
    Path deep =
        Files.write(
            folder.resolve("10.y4m"),
            "YUV4MPEG2 W1 H1 F30:1 C444p10 XCOLORRANGE=FULL\nFRAME\n\376\3\0\0\0\0"
                .getBytes(StandardCharsets.ISO_8859_1));
    // White is 255 and 1023, so 1022 is one step of ten bits from it.
    assertThat(
            Cli.json("score", shallow, deep, "--metric", "psnr")
                .at("/metrics/psnr/value")
                .asDouble())
        .isCloseTo(20 * Math.log10(1023), within(1e-3));
  }

  @Test
  void rgbTakesTheMatrixOfTheOtherClipAndRawFilesTheDepthInTheirNames() throws Exception {
    // Rounding alone leaves 10 log10(255² × 12) = 58.9 dB.
    assertThat(psnr("@frames/frame_%04d.png @from-rgb.mp4")).isGreaterThan(58.9);
    assertThat(psnr("@from-rgb.mp4 @frames")).isGreaterThan(58.9);
    assertThat(psnr("@a_192x176_30fps_10bit_420.yuv @b_192x176_30fps_10bit_420.yuv"))
        .isCloseTo(
            ffmpeg.psnr("ref.y4m", "format=yuv420p10le", "d.mp4", "format=yuv420p10le"),
            within(0.005));
  }

  @Test
  void aListOfPairsIsCheckedAndAligned() throws Exception {
    Fixtures.write(
        folder.resolve("pairs.csv"), "reference,distorted\nref.y4m,d.mp4\nref.y4m,late.mp4\n");
    Cli.ok(command("score --pairs @pairs.csv --out @scores.csv --metric psnr"));
    assertThat(DelimitedText.read(folder.resolve("scores.csv"), List.of("warnings")).rows())
        .extracting(row -> row.text("warnings").contains("2 frames late"))
        .containsExactly(false, true);
    Cli.ok(command("score --pairs @pairs.csv --out @scores.csv --metric psnr --align content"));
    assertThat(
            DelimitedText.read(folder.resolve("scores.csv"), List.of("psnr"))
                .rows()
                .get(1)
                .number("psnr")
                .orElseThrow())
        .isCloseTo(
            ffmpeg.psnr("ref.y4m", "trim=end_frame=38", "late.mp4", "trim=start_frame=2"),
            within(0.005));
  }

  @Test
  void addNamesAnOffsetAndItsRemedyKeepsFramesThatAreInStep() throws Exception {
    Cli.ok(command("init @votes --protocol acr-hr"));
    String add = "add @votes @ref.y4m --name a --distorted @late.mp4 ";
    String remedy = "--replace --align content --start 1 --frames 38";
    assertThat(Cli.ok(command(add)).err()).contains("is 2 frames late", remedy);
    assertThat(Cli.refused(command(add + "--replace --align content")))
        .contains("--start 1 --frames 38");
    String source = Cli.json(command(add + remedy)).get("file").asText();
    assertThat(psnr("@votes/" + source + " @votes/" + source.replace(".mp4", "_01-late.mp4")))
        .isCloseTo(
            ffmpeg.psnr("ref.y4m", "trim=end_frame=38", "late.mp4", "trim=start_frame=2"),
            within(0.005));
  }

  @Test
  void addTakesTheShapeOfPixelsAndTheRateFromWhereTheyAreGiven() throws IOException {
    Cli.ok(command("init @study --protocol acr-hr"));
    assertThat(Cli.ok(command("add @study @anamorphic.mkv --name a")).err())
        .contains("not square", "--resize 256x176");
    assertThat(Cli.ok(command("add @study @anamorphic.mkv --name b --resize 256x176")).err())
        .doesNotContain("not square");
    assertThat(
            Cli.json(
                    command(
                        "add @study @pa1_25fps.yuv --size 192x176 --name c --distorted"
                            + " @pa1_25fps.yuv"))
                .get("fps")
                .asDouble())
        .isEqualTo(25);
    assertThat(Cli.refused(command("add @study @frames --name d"))).contains("--fps 30");
    assertThat(Cli.json(command("add @study @frames --name d --fps 30")).get("frames").asInt())
        .isEqualTo(3);
  }

  @Test
  void predictNamesAnOffsetAndMeasuresTheGapOnMatchedFrames() throws IOException {
    Fixtures.boxes(folder.resolve("boxes.csv"), 40, frame -> new Box(40, 40, 60, 60));
    String predict =
        "predict @late.mp4 --reference @ref.y4m --roi @boxes.csv --model "
            + Fixtures.resource("format-1/model.json")
            + " ";
    assertThat(Cli.ok(command(predict)).err()).contains("is 2 frames late", "--align content");
    // An encode at one quality has next to no gap between good and poor frames.
    assertThat(Cli.json(command(predict + "--align content")).at("/settings/gap").asDouble())
        .isLessThan(0.002);
    assertThat(Cli.ok(command(predict + "--align content")).err())
        .contains("38 of its 40 frames are matched");
  }

  @Test
  void aStreamWhoseSizeChangesIsScaledFrameByFrame() throws Exception {
    ffmpeg.run("-i ref.y4m -frames:v 20" + X264 + "large.h264");
    ffmpeg.run(
        "-i ref.y4m -vf trim=start_frame=20,setpts=PTS-STARTPTS,scale=96:88" + X264 + "small.h264");
    ffmpeg.run("-r 30 -i concat:large.h264|small.h264 -c copy adaptive.h264");
    double expected =
        (ffmpeg.psnr("ref.y4m", "trim=end_frame=20", "large.h264", "null")
                + ffmpeg.psnr(
                    "ref.y4m",
                    "trim=start_frame=20",
                    "small.h264",
                    "scale=192:176:flags=bicubic+accurate_rnd"))
            / 2;

    assertThat(Cli.refused(command("score @ref.y4m @adaptive.h264 --metric psnr")))
        .contains("size changes at frame 21", "--match distorted");
    assertThat(psnr("@ref.y4m @adaptive.h264 --match distorted")).isCloseTo(expected, within(0.01));
  }

  @Test
  void aScoreSaysThatItLeavesTheColoursOut() throws Exception {
    ffmpeg.run("-i ref.y4m -vf swapuv swapped.y4m");

    assertThat(Cli.ok(command("score @ref.y4m @swapped.y4m --metric psnr")).out())
        .contains("of luma only");
    assertThat(
            Cli.json(command("score @ref.y4m @swapped.y4m --metric psnr")).get("planes").asText())
        .isEqualTo("luma");
  }

  @Test
  void aLongPairSaysWhereItsCheckStopped() throws Exception {
    ffmpeg.run("-f lavfi -i testsrc2=16x16:30 -frames:v 18010 endless.y4m");

    assertThat(Cli.ok(command("score @endless.y4m @endless.y4m --metric psnr")).err())
        .contains("only up to frame 18000 of 18010");
  }
}
