package flickerlab.app.window;

import static flickerlab.app.window.ScriptedSubject.await;
import static flickerlab.app.window.ScriptedSubject.sleep;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.app.Fixtures;
import flickerlab.data.Study;
import flickerlab.data.records.Session;
import flickerlab.data.records.Source;
import flickerlab.protocols.ProtocolFile;
import flickerlab.video.Box;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** A whole study in the workbench, at 1366×768, by mouse and keys alone. */
@EnabledOnOs(OS.LINUX)
@EnabledIfEnvironmentVariable(named = Fixtures.DATA, matches = ".+")
@Tag("window")
@Execution(ExecutionMode.CONCURRENT)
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

  @Test
  void aStudyGoesFromNothingToAnOpenedReportAndEqualsOneMadeByTheCommands() throws Exception {
    Path study = folder.resolve("my study");
    Path opened = folder.resolve("opened");
    ProcessBuilder open =
        VirtualScreen.flickerlab(folder.resolve("log"), List.of("-Duser.home=" + folder), "open");
    open.environment().put("XDG_DATA_HOME", desktopWhoseBrowserWritesTo(opened).toString());
    String added;

    try (VirtualScreen started = new VirtualScreen(folder, 1366, 768)) {
      screen = started;
      screen.startWindowManager();
      user = new WorkbenchUser(screen, folder.resolve("log"));
      Process workbench = screen.start(open);
      user.awaitLine("Ready.");
      design();
      added = addFootage();
      user.goTo(3);
      user.press("b", "The stimuli are built");
      user.press("p", "Ready.");
      screen.screenshot("workbench-stimuli");
      rate();
      user.goTo(5);
      screen.key("alt+k");
      user.press("m", "The report is made");
      screen.screenshot("workbench-results");
      user.press("o", "Asked the system");
      await("the browser", () -> opened.toFile().length() > 0);
      screen.key("ctrl+q");
      assertThat(workbench.waitFor(30, TimeUnit.SECONDS)).isTrue();
      assertThat(workbench.exitValue()).isZero();
    }

    assertThat(Path.of(Files.readString(opened).strip()))
        .isEqualTo(study.resolve("report/index.html"))
        .content(UTF_8)
        .contains("the black cup", "s01", "viewing distance was 60 cm");
    assertEqualsOneMadeByCommands(study, added);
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
    await("the window", () -> screen.rgb(100, 700) == 0x1c2430);
    screen.pointAt(30);
    sleep(500);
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
        .forEach(removed -> screen.key("--delay 60 alt+g shift+Tab shift+Tab space"));
    screen.key("ctrl+2");
    user.awaitLine("Your changes are not saved");
    user.press("s", "Saved");
    screen.screenshot("workbench-study");
  }

  /** Returns the command that the window showed for it. */
  private String addFootage() {
    user.goTo(2);
    user.fill("c", Fixtures.write(folder.resolve("broken.mp4"), "not a clip"));
    assertThat(user.press("t", "That was not done")).contains("It is not a readable video");
    user.fill("c", Fixtures.data("footage/cup.mp4"));
    user.press("t", "Ready.");
    await("the picture", () -> screen.rgb(250, 300) == BACKDROP);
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
            user.drag(
                left + (int) (ZOOM * box.x()),
                top + (int) (ZOOM * box.y()),
                left + (int) (ZOOM * box.right()),
                top + (int) (ZOOM * box.bottom()));
    user.fill("t", "the black cup");
    user.fill("m", 130);
    screen.key("alt+c");
    drag.accept(new Box(240, 80, 240, 320));
    screen.key("alt+x");
    drag.accept(new Box(308, 120, 108, 264));
    String command = user.press("a", "$ flickerlab add");
    screen.screenshot("workbench-footage");
    user.awaitLine("Added “cup”");
    screen.screenshot("workbench-sources");
    return command;
  }

  private void rate() {
    user.goTo(4);
    screen.key("alt+g");
    user.press("s", "$ flickerlab run");
    assertThat(screen.rgb(100, 700)).as("the pages are hidden").isZero();
    ScriptedSubject subject = new ScriptedSubject(screen, 1);
    subject.giveDetails();
    subject.takeLagTest();
    subject.awaitInstruction();
    int lines = user.lines().size();
    while (subject.seesScale()) {
      subject.startClip();
      subject.waveUntilEndOfClip();
      sleep(500);
    }
    assertThat(user.lines()).as("the workbench has done nothing meanwhile").hasSize(lines);
    screen.key("space");
    user.awaitLine("The session has ended");
    user.press("b", "Subject s01 has finished");
    screen.screenshot("workbench-subjects");
  }

  private void assertEqualsOneMadeByCommands(Path study, String added) throws Exception {
    Matcher drawn = Pattern.compile("--crop (\\S+) --box (\\S+)").matcher(added);
    assertThat(drawn.find()).as(added).isTrue();
    assertThat(
            Stream.of((drawn.group(1) + "," + drawn.group(2)).split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray())
        .containsExactly(new double[] {240, 80, 240, 320, 68, 40, 108, 264}, within(4.0));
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
        Fixtures.data("footage/cup.mp4"),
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

  private void command(Object... arguments) throws Exception {
    Path log = folder.resolve("twin.log");
    assertThat(VirtualScreen.flickerlab(log, List.of(), arguments).start().waitFor())
        .as("%s", arguments[0])
        .isZero();
  }
}
