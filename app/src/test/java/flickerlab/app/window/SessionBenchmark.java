package flickerlab.app.window;

import flickerlab.app.Add;
import flickerlab.app.Fixtures;
import flickerlab.app.Init;
import flickerlab.app.Status;
import flickerlab.app.Stimuli;
import flickerlab.video.Box;
import flickerlab.video.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Drives a whole session of 36 clips of 720p through the launcher, and reads each frame's number
 * off the X server's frame buffer.
 */
final class SessionBenchmark {
  private static final Size SIZE = new Size(1280, 720);
  private static final int FRAMES = 300;
  private static final int SOURCES = 6;
  private static final int BITS = 9;

  /**
   * Squares this large survive QP 44. They are in the bottom row, which is the last to be drawn.
   */
  private static final int SQUARE = 64;

  private static final double FRAME_MILLIS = 1000 / 30.0;
  private static final double REFRESH_MILLIS = 1000 / 60.0;

  private SessionBenchmark() {}

  /** Takes a work folder and the launcher. A study that is already there is used again. */
  public static void main(String[] arguments) throws Exception {
    Path folder = Path.of(arguments[0]);
    Path study = Files.exists(folder.resolve("study")) ? folder.resolve("study") : build(folder);
    String name = "s" + System.currentTimeMillis();
    try (VirtualScreen screen = new VirtualScreen(1920, 1080, ScreenTime.REAL)) {
      Process session =
          screen.start(
              new ProcessBuilder(arguments[1], "run", study.toString(), "--subject", name)
                  .inheritIO());
      ScriptedSubject subject = new ScriptedSubject(screen, 1);
      subject.giveDetails();
      subject.takeLagTest();
      List<double[]> seen = new ArrayList<>();
      List<Long> megabytes = new ArrayList<>();
      subject.awaitInstruction();
      while (subject.seesScale()) {
        seen.add(watchClip(screen, subject));
        megabytes.add(memory(session, "VmRSS"));
      }
      long peak = memory(session, "VmHWM");
      subject.leave(session);
      double[] lateness = seen.stream().flatMapToDouble(SessionBenchmark::lateness).toArray();
      System.out.printf(
          Locale.ROOT,
          "%d clips, %d frames: %d never seen, %.2f%% more than a refresh late, the latest by %.0f"
              + " ms%n",
          seen.size(),
          lateness.length,
          Arrays.stream(lateness).filter(Double::isNaN).count(),
          100.0
              * Arrays.stream(lateness).filter(millis -> millis > REFRESH_MILLIS).count()
              / lateness.length,
          Arrays.stream(lateness).filter(Double::isFinite).max().orElseThrow());
      System.out.println("Resident MB after each clip: " + megabytes + ", peak " + peak);
    }
    Status.Timing logged =
        new Status(study)
            .run().sessions().stream()
                .filter(session -> session.subject().equals(name))
                .findFirst()
                .orElseThrow()
                .timing();
    System.out.println(
        "The runner's own log has "
            + logged.lateFrames()
            + " late and "
            + logged.droppedFrames()
            + " dropped");
  }

  private static Path build(Path folder) {
    Path study = folder.resolve("study");
    new Init(study).run();
    for (int source = 1; source <= SOURCES; source++) {
      int seed = source;
      int[] texture =
          IntStream.range(0, SIZE.pixels())
              .map(i -> Fixtures.texture(i % SIZE.width() / 2, i / SIZE.width() / 2, seed))
              .toArray();
      Path clip =
          Fixtures.clip(
              folder.resolve("clip.mp4"),
              SIZE,
              FRAMES,
              frame ->
                  (x, y) ->
                      y >= SIZE.height() - SQUARE && x < BITS * SQUARE
                          ? 16 + 200 * (frame >> (x / SQUARE) & 1)
                          : texture[y * SIZE.width() + (x + seed * frame) % SIZE.width()]);
      new Add(study, clip, "source" + source)
          .roi(
              Fixtures.boxes(
                  folder.resolve("boxes.csv"), FRAMES, frame -> new Box(500, 200, 200, 300)))
          .run();
    }
    new Stimuli(study).run();
    return study;
  }

  /** When each frame was first seen; NaN if it never was. The mouse moves throughout. */
  private static double[] watchClip(VirtualScreen screen, ScriptedSubject subject) {
    double[] seen = new double[FRAMES];
    Arrays.fill(seen, Double.NaN);
    subject.startClip();
    double end = screen.nowMillis() + FRAMES * FRAME_MILLIS;
    screen.await(
        "the clip to end",
        () -> {
          int number = frameNumber(screen);
          // Reading twice keeps out a number that was caught half drawn.
          if (number >= 1
              && number <= FRAMES
              && Double.isNaN(seen[number - 1])
              && number == frameNumber(screen)
              && !subject.seesScale()) {
            seen[number - 1] = screen.nowMillis();
            screen.pointAt(540 + (int) (300 * Math.sin(number / 20.0)));
          }
          return screen.nowMillis() > end + 400;
        });
    subject.awaitEndOfClip();
    return seen;
  }

  private static int frameNumber(VirtualScreen screen) {
    int left = (screen.width - SIZE.width()) / 2 + SQUARE / 2;
    int y = (screen.height + SIZE.height()) / 2 - SQUARE / 2;
    return IntStream.range(0, BITS)
        .map(bit -> (screen.rgb(left + bit * SQUARE, y) & 0xff) > 110 ? 1 << bit : 0)
        .sum();
  }

  /** Against a steady 30 Hz through the clip's median frame. */
  private static DoubleStream lateness(double[] seen) {
    double[] offsets =
        IntStream.range(0, FRAMES).mapToDouble(i -> seen[i] - i * FRAME_MILLIS).toArray();
    double[] sorted = Arrays.stream(offsets).filter(Double::isFinite).sorted().toArray();
    return Arrays.stream(offsets).map(offset -> offset - sorted[sorted.length / 2]);
  }

  private static long memory(Process process, String field) throws IOException {
    return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
        .filter(line -> line.startsWith(field))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
        .sum();
  }
}
