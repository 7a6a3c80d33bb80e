package flickerlab.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.app.Add;
import flickerlab.app.Fixtures;
import flickerlab.app.Stimuli;
import flickerlab.data.records.Trial;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolFile;
import flickerlab.video.Box;
import flickerlab.video.Size;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Runs sessions through the launcher on a {@link VirtualMonitor}, with no {@code --override}, and
 * sets the monitor's log of uneven frames against the runner's.
 */
final class MonitorBenchmark {
  private static final Size SIZE = new Size(320, 240);
  private static final int FRAMES = 300;

  private record Case(double hertz, VirtualMonitor.Swaps swaps, int fps, int missEvery) {
    int refreshesPerFrame() {
      return (int) Math.round(hertz / fps);
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case(60, VirtualMonitor.Swaps.BLOCK, 30, 0),
          new Case(59.94, VirtualMonitor.Swaps.QUEUE, 30, 0),
          new Case(120, VirtualMonitor.Swaps.QUEUE, 30, 0),
          new Case(60, VirtualMonitor.Swaps.BLOCK, 60, 0),
          new Case(144, VirtualMonitor.Swaps.QUEUE, 24, 0),
          new Case(60, VirtualMonitor.Swaps.BLOCK, 30, 101),
          new Case(59.94, VirtualMonitor.Swaps.QUEUE, 30, 101),
          new Case(60, VirtualMonitor.Swaps.DEEP_QUEUE, 30, 101));

  private MonitorBenchmark() {}

  /**
   * Takes a work folder, the launcher and the numbers of any cases to run alone. It must be run
   * from the {@code app} folder.
   */
  public static void main(String[] arguments) throws Exception {
    System.out.println("    Hz swaps      fps misses frames uneven  named falsely skipped flagged");
    for (Case each :
        arguments.length > 2
            ? Stream.of(arguments)
                .skip(2)
                .map(number -> CASES.get(Integer.parseInt(number) - 1))
                .toList()
            : CASES) {
      Path folder = Files.createTempDirectory(Path.of(arguments[0]), "case");
      try {
        run(each, folder, arguments[1]);
      } catch (AssertionError e) {
        // A busy machine can be refused by the display check, and the other cases are still wanted.
        System.out.println(
            each + " failed: " + e.getMessage() + "\n" + Files.readString(folder.resolve("log")));
      }
    }
  }

  private static void run(Case setting, Path folder, String launcher) throws Exception {
    Path study =
        Lab.study(
            folder,
            "session.max_repeats = 0\ndisplay.refresh_hz = "
                + Math.round(setting.hertz)
                + "\nstimuli.conditions = [{qp=32, hz=3}, {qp=38, hz=3}, {qp=44, hz=3}]");
    new Add(study, VirtualMonitor.numberedClip(folder.resolve("clip.mp4"), SIZE, FRAMES), "numbers")
        .fps(Integer.toString(setting.fps))
        .roi(Fixtures.boxes(folder.resolve("boxes.csv"), FRAMES, frame -> new Box(100, 10, 50, 50)))
        .run();
    new Stimuli(study).run();
    Fixtures.rate(study, "s1", 600, stimulus -> null);
    VirtualMonitor monitor =
        new VirtualMonitor(folder, setting.hertz, setting.swaps, setting.missEvery);
    try (VirtualScreen screen = new VirtualScreen(640, 480, ScreenTime.REAL)) {
      Process session =
          screen.start(
              monitor.connect(
                  new ProcessBuilder(launcher, "run", study.toString(), "--subject", "s1")
                      .redirectErrorStream(true)
                      .redirectOutput(folder.resolve("log").toFile())));
      ScriptedSubject subject = new ScriptedSubject(screen, 1);
      for (int trial = 0; trial < 4; trial++) {
        subject.startClip();
        subject.waveUntilEndOfClip(20);
      }
      subject.leave(session);
    }
    assertThat(folder.resolve("log")).content(UTF_8).contains("paced by the monitor");
    print(setting, monitor.showings(FRAMES, setting.refreshesPerFrame()), Lab.trials(study));
  }

  private static void print(
      Case setting, List<VirtualMonitor.Showing> showings, List<Trial> trials) {
    Protocol.Timing limits = ProtocolFile.readyMade(ProtocolFile.DEFAULT).timing();
    int uneven = 0;
    int named = 0;
    int falselyNamed = 0;
    long skipped = 0;
    for (int i = 0; i < trials.size(); i++) {
      List<Integer> truth = showings.get(i).unevenFrames(setting.refreshesPerFrame());
      uneven += truth.size();
      for (int frame : trials.get(i).samples().lateFrames(limits)) {
        named += truth.contains(frame) ? 1 : 0;
        falselyNamed += truth.contains(frame) ? 0 : 1;
      }
      skipped +=
          Arrays.stream(showings.get(i).lasted()).filter(refreshes -> refreshes == 0).count();
      if (!showings.get(i).inOrder()) {
        System.out.println("A frame was shown out of order.");
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%6.2f %-10s %3d %6s %6d %6d %6d %7d %7d %2d of %d%n",
        setting.hertz,
        setting.swaps,
        setting.fps,
        setting.missEvery > 0 ? "made" : "none",
        trials.size() * FRAMES,
        uneven,
        named,
        falselyNamed,
        skipped,
        trials.stream().filter(trial -> trial.samples().isBadlyTimed(limits)).count(),
        trials.size());
  }
}
