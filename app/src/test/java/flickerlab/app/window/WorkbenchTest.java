package flickerlab.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.app.Fixtures;
import flickerlab.app.cli.Cli;
import flickerlab.data.Study;
import flickerlab.data.records.Session;
import flickerlab.data.records.Source;
import flickerlab.protocols.ProtocolFile;
import flickerlab.video.Box;
import flickerlab.video.FrameRate;
import flickerlab.video.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A whole study in the workbench, at 1366×768, by mouse and keys alone. */
@EnabledOnOs(OS.LINUX)
@Tag("window")
class WorkbenchTest {
  /**
   * The colour behind a clip's picture, which is 360 pixels high and so three quarters of the
   * clip's size.
   */
  private static final int BACKDROP = 0x14181e;

  private static final double ZOOM = 0.75;

  @TempDir Path folder;
  private VirtualScreen screen;
  private WorkbenchUser user;
  private Path footage;

  @Test
  void aStudyGoesFromNothingToAnOpenedReportAndEqualsOneMadeByTheCommands() throws Exception {
    footage = drawCup();
    Path study = folder.resolve("my study");
    Path opened = folder.resolve("opened");
    ProcessBuilder open =
        VirtualScreen.flickerlab(folder.resolve("log"), List.of("-Duser.home=" + folder), "open");
    open.environment().put("XDG_DATA_HOME", desktopWhoseBrowserWritesTo(opened).toString());
    String added;

    try (VirtualScreen started = new VirtualScreen(1366, 768)) {
      screen = started;
      screen.startWindowManager(folder);
      user = new WorkbenchUser(screen, folder.resolve("log"));
      Process workbench = screen.start(open);
      user.awaitLine("Ready.");
      design();
      added = addFootage();
      user.goTo(3);
      user.press("b", "The stimuli are built");
      user.press("p", "Ready.");
      screen.screenshot("workbench-stimuli");
      rate(study);
      user.goTo(5);
      screen.key("alt+k");
      user.press("m", "The report is made");
      screen.screenshot("workbench-results");
      user.press("o", "Asked the system");
      screen.await("the browser", () -> opened.toFile().length() > 0);
      screen.key("ctrl+q");
      assertThat(screen.awaitExit(workbench)).isZero();
    }

    assertThat(Path.of(Files.readString(opened).strip()))
        .isEqualTo(study.resolve("report/index.html"))
        .content(UTF_8)
        .contains("the black cup", "p7", "viewing distance was 60 cm");
    assertEqualsOneMadeByCommands(study, added);
  }

  /** A patterned cup drifts over a plain table, at a frame rate that the study has to change. */
  private Path drawCup() {
    return Fixtures.clip(
        folder.resolve("cup.mp4"),
        new Size(640, 480),
        FrameRate.of(25),
        135,
        frame -> {
          Box cup = new Box(308 + frame / 4, 120, 60, 80);
          return (x, y) ->
              cup.contains(x, y) ? Fixtures.texture((x - cup.x()) / 3, y / 3, 8) : 150 + y / 8;
        });
  }

  /** Registers a browser as a desktop does, which notes the file that it is asked to open. */
  private Path desktopWhoseBrowserWritesTo(Path opened) throws IOException {
    Path applications = Files.createDirectories(folder.resolve("share/applications"));
    Path browser = Fixtures.write(folder.resolve("browser"), "echo \"$1\" > '" + opened + "'\n");
    Fixtures.write(
        applications.resolve("browser.desktop"),
        "[Desktop Entry]\nType=Application\nName=Browser\nExec=sh " + browser + " %f\n");
    Fixtures.write(
        applications.resolve("mimeapps.list"),
        "[Default Applications]\nx-scheme-handler/file=browser.desktop\n");
    return applications.getParent();
  }

  private void design() {
    screen.await("the window", () -> screen.rgb(100, 700) == 0x1c2430);
    screen.pointAt(30);
    screen.pass(500);
    screen.screenshot("workbench-start");
    user.fill("n", "my study");
    user.fill("f", folder);
    user.press("c", "Opened my study");
    user.fill("w", "40,98");
    user.fill("d", "far");
    assertThat(user.press("s", "That was not done"))
        .contains("“Viewing distance (cm)” must be a number");
    user.fill("d", "60");
    // Before the good QP come the button that adds a condition, and the one that removes the last.
    IntStream.range(0, 4)
        .forEach(
            removed -> Stream.of("alt+g", "shift+Tab", "shift+Tab", "space").forEach(screen::key));
    screen.key("ctrl+2");
    user.awaitLine("Asked: ");
    screen.screenshot("workbench-question");
    screen.key("Escape");
    screen.pass(700);
    user.press("s", "Saved");
    screen.screenshot("workbench-study");
  }

  /** Returns the command that the window showed for it. */
  private String addFootage() {
    user.goTo(2);
    user.fill("c", Fixtures.write(folder.resolve("broken.mp4"), "not a clip"));
    assertThat(user.press("t", "That was not done")).contains("is not a readable video");
    user.fill("c", footage);
    user.press("t", "Ready.");
    screen.await("the picture", () -> screen.rgb(250, 300) == BACKDROP);
    int left =
        IntStream.range(250, 500)
            .filter(x -> screen.rgb(x, 300) != BACKDROP)
            .findFirst()
            .orElseThrow();
    int top =
        IntStream.range(80, 300)
            .filter(y -> screen.rgb(255, y) == BACKDROP)
            .findFirst()
            .orElseThrow();
    Consumer<Box> drag =
        box ->
            screen.drag(
                left + (int) (ZOOM * box.x()),
                top + (int) (ZOOM * box.y()),
                left + (int) (ZOOM * box.right()),
                top + (int) (ZOOM * box.bottom()));
    user.fill("t", "the black cup");
    user.fill("m", 130);
    screen.key("alt+c");
    drag.accept(new Box(240, 80, 200, 184));
    screen.key("alt+x");
    drag.accept(new Box(308, 120, 60, 80));
    String command = user.press("a", "$ flickerlab add");
    screen.screenshot("workbench-footage");
    user.awaitLine("Added “cup”");
    screen.screenshot("workbench-sources");
    return command;
  }

  private void rate(Path study) {
    user.goTo(4);
    // The first start is refused, and the form must still hold the same person afterwards.
    user.fill("i", "p7");
    try (Study unused = Study.openToChange(study)) {
      user.press("s", "The session has ended");
    }
    user.press("b", "The session did not run");
    screen.screenshot("workbench-refused");
    screen.key("alt+g");
    assertThat(user.press("s", "$ flickerlab run")).contains("--subject p7", "--override");
    assertThat(screen.rgb(100, 700)).as("the pages are hidden").isZero();
    ScriptedSubject subject = new ScriptedSubject(screen, 1);
    subject.giveDetails();
    subject.takeLagTest();
    subject.awaitInstruction();
    int lines = user.lines().size();
    while (subject.seesScale()) {
      subject.startClip();
      subject.waveUntilEndOfClip(500);
      screen.pass(500);
    }
    assertThat(user.lines()).as("the workbench has done nothing meanwhile").hasSize(lines);
    screen.key("space");
    assertThat(user.awaitLine("The session has ended")).contains("Thank you");
    screen.screenshot("workbench-thanks");
    user.press("b", "Subject p7 has finished");
    screen.screenshot("workbench-subjects");
  }

  private void assertEqualsOneMadeByCommands(Path study, String added) throws Exception {
    Matcher drawn = Pattern.compile("--crop (\\S+) --box (\\S+)").matcher(added);
    assertThat(drawn.find()).as(added).isTrue();
    assertThat(
            Stream.of((drawn.group(1) + "," + drawn.group(2)).split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray())
        .containsExactly(new double[] {240, 80, 200, 184, 68, 40, 60, 80}, within(4.0));
    Path twin = folder.resolve("twin");
    command("init", twin);
    // 40.98 cm over 1366 pixels is 0.3 mm each.
    Fixtures.write(
        twin.resolve("protocol.toml"),
        ProtocolFile.readyMade(ProtocolFile.DEFAULT)
            .text()
            .replace("= 0.27", "= 0.3")
            .replace("= 87", "= 60")
            .replaceAll("  \\{ qp = (38|44).*\\n", ""));
    command(
        "add",
        twin,
        footage,
        "--name=cup",
        "--target=the black cup",
        "--frames=130",
        "--fps=30",
        "--crop=" + drawn.group(1),
        "--box=" + drawn.group(2));
    command("stimuli", twin);

    assertThat(study.resolve("protocol.toml"))
        .hasSameBinaryContentAs(twin.resolve("protocol.toml"));
    assertThat(List.of("sources", "encodes", "stimuli"))
        .allSatisfy(
            part ->
                assertThat(Fixtures.snapshot(study.resolve(part)))
                    .isEqualTo(Fixtures.snapshot(twin.resolve(part))));
    try (Study ours = Study.open(study);
        Study theirs = Study.open(twin)) {
      assertThat(ours.clips().stimuli()).hasSize(2).isEqualTo(theirs.clips().stimuli());
      Source source = ours.clips().sources().get(0);
      assertThat(ours.clips().regions(source)).isEqualTo(theirs.clips().regions(source));
      assertThat(ours.ratings().sessions()).singleElement().matches(Session::isFinished);
    }
  }

  private static void command(Object... arguments) {
    Cli.ok(arguments);
  }
}
