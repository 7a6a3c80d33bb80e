package flickerlab.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.app.Fixtures;
import flickerlab.app.cli.FfmpegProgram;
import flickerlab.data.records.Choice;
import flickerlab.data.records.Trial;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Three real clips and twelve encodes go to a report, in the workbench alone. The scripted subject
 * judges how sharp the screen looks, and the imported ratings are made up.
 */
@EnabledOnOs(OS.LINUX)
@EnabledIfEnvironmentVariable(named = Fixtures.DATA, matches = ".+")
@Tag("window")
@Tag("thorough")
class EncoderStudyWindowTest {
  private static final Map<String, String> FOOTAGE =
      new TreeMap<>(
          Map.of(
              "cup",
              "footage/cup.mp4",
              "highway",
              "footage/highway.mp4",
              "runners",
              "pairs/runners.mp4"));

  /** The encodes' heights, from the best down. The sources have the first. */
  private static final List<Integer> HEIGHTS = List.of(288, 108, 54, 18);

  private static final int WIDTH = 1366;
  private static final int HEIGHT = 768;

  @TempDir Path folder;
  private VirtualScreen screen;
  private WorkbenchUser user;

  private void encode() throws Exception {
    Files.createDirectory(folder.resolve("encodes"));
    FfmpegProgram ffmpeg = new FfmpegProgram(folder);
    for (String name : FOOTAGE.keySet()) {
      Files.copy(
          Fixtures.data(FOOTAGE.get(name)),
          folder.resolve("whole.mp4"),
          StandardCopyOption.REPLACE_EXISTING);
      ffmpeg.run(
          "-i whole.mp4 -an -vf setpts=N/25/TB,scale=512:288,setsar=1 -r 25 -frames:v 15 -c:v"
              + " libx264 -qp 0 "
              + name
              + ".mp4");
      for (int height : HEIGHTS) {
        ffmpeg.run(
            "-i "
                + name
                + ".mp4 -vf scale=-2:"
                + height
                + " -c:v libx264 -crf 23 encodes/"
                + name
                + "_"
                + height
                + "p.mp4");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theReportRanksTheSettings(boolean pairs) throws Exception {
    encode();
    String name = pairs ? "pairs" : "votes";
    try (VirtualScreen started = new VirtualScreen(WIDTH, HEIGHT)) {
      screen = started;
      screen.startWindowManager(folder);
      user = new WorkbenchUser(screen, folder.resolve("log"));
      Process workbench =
          screen.start(
              VirtualScreen.flickerlab(
                  folder.resolve("log"), List.of("-Duser.home=" + folder), "open"));
      user.awaitLine("Ready.");
      create(name, pairs);
      addClips();
      rate(pairs);
      screen.send("mousemove 470 92 click 1");
      screen.pass(500);
      user.fill("t", madeUpRatings(pairs));
      screen.screenshot("encodes-import");
      user.press("r", "Imported the ratings of 12 subjects");
      user.goTo(5);
      user.press("m", "The report is made");
      screen.screenshot("encodes-results-" + name);
      screen.key("ctrl+q");
      assertThat(screen.awaitExit(workbench)).isZero();
    }
    Path study = folder.resolve(name);
    Fixtures.keepForALook(study.resolve("report"), "encodes-" + name);
    assertThat(study.resolve("report/index.html"))
        .content(UTF_8)
        .containsPattern("288p \\([^;]*; 108p \\([^;]*; 54p \\([^;]*; 18p \\(")
        .contains(
            "On these clips: every condition differs from every other",
            "at 25 frames a second",
            "9 had a lower resolution")
        .doesNotContain("flickered");
    assertThat(Lab.trials(study))
        .filteredOn(trial -> trial.session().subject().name().equals("s01"))
        .hasSize(pairs ? 30 : 15)
        .allSatisfy(EncoderStudyWindowTest::assertIsSensible);
  }

  /** The scripted subject can at least tell the smallest encode from the reference. */
  private static void assertIsSensible(Trial trial) {
    List<String> shown = trial.planned().clips().stream().map(clip -> clip.treatment()).toList();
    if (shown.size() == 2 && shown.contains("18p")) {
      assertThat(trial.choice())
          .contains(shown.get(0).equals("18p") ? Choice.SECOND : Choice.FIRST);
    } else if (shown.equals(List.of("18p"))) {
      assertThat(trial.samples().vote().orElseThrow()).isLessThan(3);
    } else if (shown.equals(List.of("reference"))) {
      assertThat(trial.samples().vote().orElseThrow()).isGreaterThan(3);
    }
  }

  private void create(String name, boolean pairs) {
    screen.await("the window", () -> screen.rgb(100, 700) == 0x1c2430);
    screen.pointAt(30);
    screen.pass(500);
    user.fill("n", name);
    user.fill("f", folder);
    screen.key(pairs ? "alt+m Down Down Down" : "alt+m Down");
    screen.pass(500);
    screen.screenshot("encodes-start");
    user.press("c", "Opened " + name);
    user.fill("w", "41");
    user.fill("d", "60");
    user.press("s", "Saved");
    screen.screenshot("encodes-study");
  }

  private void addClips() {
    user.goTo(2);
    for (String name : FOOTAGE.keySet()) {
      user.fill("c", folder.resolve(name + ".mp4"));
      user.press("t", "Ready.");
      screen.screenshot("encodes-footage");
      user.press("a", "Added “" + name + "”");
    }
    user.fill("f", folder.resolve("encodes"));
    user.press("n", "Found 12 new encodes");
    screen.screenshot("encodes-sources");
    user.press("e", "Added 12 encodes");
    user.goTo(3);
    user.press("b", "The stimuli are built");
  }

  private void rate(boolean pairs) {
    user.goTo(4);
    screen.key("alt+g");
    user.press("s", "$ flickerlab run");
    ScriptedSubject subject = new ScriptedSubject(screen, 1);
    subject.giveDetails();
    screen.await("the form to go", () -> !subject.seesPanelAt(0.5));
    for (int trial = 0; trial < (pairs ? 30 : 15); trial++) {
      screen.key("space");
      if (pairs) {
        choose();
      } else {
        vote();
      }
    }
    screen.pass(500);
    screen.key("space");
    user.awaitLine("The session has ended");
    user.press("b", "Subject s01 has finished");
  }

  /** The clip's left edge is near this column, which no text or scale reaches. */
  private boolean seesFootage() {
    return IntStream.range(0, 40)
            .map(y -> screen.rgb(WIDTH / 2 - 254, HEIGHT / 2 - 140 + 7 * y))
            .distinct()
            .count()
        > 4;
  }

  /** Fine detail as a share of coarse contrast, which depends little on what the clip shows. */
  private double sharpness() {
    screen.await("a clip", this::seesFootage);
    screen.pass(100);
    double fine = 0;
    double coarse = 0;
    for (int y = HEIGHT / 2 - 140; y < HEIGHT / 2 + 140; y += 4) {
      for (int x = WIDTH / 2 - 230; x < WIDTH / 2 + 230; x++) {
        fine += Math.pow(green(x - 2, y) - 2 * green(x, y) + green(x + 2, y), 2);
        coarse += Math.pow(green(x - 16, y) - 2 * green(x, y) + green(x + 16, y), 2);
      }
    }
    screen.await("the clip to end", 100, () -> !seesFootage());
    return Math.log10(fine / coarse);
  }

  private int green(int x, int y) {
    return screen.rgb(x, y) >> 8 & 0xff;
  }

  private void vote() {
    double sharpness = sharpness();
    long stepsDown =
        DoubleStream.of(-1.1, -1.5, -1.8, -2.1).filter(limit -> sharpness < limit).count();
    BooleanSupplier seesScale = () -> screen.rgb(WIDTH / 2 + 40, HEIGHT * 3 / 10) == 0x999999;
    screen.await("the scale", seesScale);
    screen.pointAt((int) (HEIGHT * (0.14 + 0.18 * stepsDown)));
    screen.pass(200);
    screen.send("click 1");
    screen.await("the scale to go", () -> !seesScale.getAsBoolean());
  }

  private void choose() {
    double ofFirst = sharpness();
    boolean first = ofFirst > sharpness();
    BooleanSupplier seesAnswers =
        () ->
            IntStream.of(-40, 40).anyMatch(x -> screen.rgb(WIDTH / 2 + x, HEIGHT / 2) == 0x303030);
    screen.await("the question", seesAnswers);
    screen.key(first ? "Left" : "Right");
    screen.pass(200);
    screen.key("space");
    screen.await("the question to go", () -> !seesAnswers.getAsBoolean());
  }

  /** The table names the clips by the lab's own files. */
  private Path madeUpRatings(boolean pairs) {
    Random random = new Random(1);
    StringBuilder table =
        new StringBuilder(pairs ? "subject,first,second,choice\n" : "subject,stimulus,vote\n");
    for (int subject = 0; subject < 12; subject++) {
      for (String name : FOOTAGE.keySet()) {
        List<String> bestFirst =
            Stream.concat(
                    Stream.of(name + ".mp4"),
                    HEIGHTS.stream().map(height -> name + "_" + height + "p.mp4"))
                .toList();
        for (int rank = 0; rank < bestFirst.size(); rank++) {
          if (!pairs) {
            long vote =
                Math.max(1, Math.min(5, Math.round(5 - 0.9 * rank + 0.6 * random.nextGaussian())));
            table
                .append(String.join(",", "p" + subject, bestFirst.get(rank), "" + vote))
                .append('\n');
          }
          for (int other = 0; pairs && other < rank; other++) {
            List<String> shown =
                random.nextBoolean()
                    ? List.of(bestFirst.get(rank), bestFirst.get(other))
                    : List.of(bestFirst.get(other), bestFirst.get(rank));
            String chosen =
                bestFirst.get(rank - other + 1.2 * random.nextGaussian() > 0 ? other : rank);
            table
                .append(String.join(",", "p" + subject, shown.get(0), shown.get(1), chosen))
                .append('\n');
          }
        }
      }
    }
    return Fixtures.write(folder.resolve("ratings.csv"), table.toString());
  }
}
