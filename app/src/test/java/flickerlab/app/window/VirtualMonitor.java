package flickerlab.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.app.Fixtures;
import flickerlab.video.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives a {@link VirtualScreen} a refresh on JavaFX's graphics-card path, and logs what each
 * refresh showed. The log is the monitor's own, and owes nothing to the runner's.
 *
 * @param missEvery every how many refreshes a swap is made to miss its own; 0 for never
 */
record VirtualMonitor(Path folder, double hertz, Swaps swaps, int missEvery) {
  /**
   * The side of the squares that spell a frame's number. They are large enough to survive QP 44.
   */
  private static final int SQUARE = 32;

  private static final int BITS = 10;

  /** When a buffer swap returns. */
  enum Swaps {
    /** It returns at once, and a {@link MonitorTimeline} moves the time on to its refresh. */
    DRIVEN,
    /** It returns at the refresh that shows it. */
    BLOCK,
    /** It returns once the swap before it is shown, as under a compositor. */
    QUEUE,
    /** It returns once the third swap before it is shown, as Direct3D allows. */
    DEEP_QUEUE;

    int queueLength() {
      return switch (this) {
        case DRIVEN -> -1;
        case BLOCK -> 0;
        case QUEUE -> 1;
        case DEEP_QUEUE -> 3;
      };
    }
  }

  /**
   * One showing of a numbered clip.
   *
   * @param lasted how many refreshes each frame was on the screen for; 0 for one that never was
   * @param inOrder whether no frame appeared before an earlier one
   */
  record Showing(int[] lasted, boolean inOrder) {
    /** The numbers of the frames that did not last {@code refreshes}. */
    List<Integer> unevenFrames(int refreshes) {
      return IntStream.range(0, lasted.length)
          .filter(i -> lasted[i] != refreshes)
          .mapToObj(i -> i + 1)
          .toList();
    }
  }

  /** A monitor that misses no refresh, on the time that a test drives. */
  VirtualMonitor(Path folder, double hertz) {
    this(folder, hertz, Swaps.DRIVEN, 0);
  }

  /** Writes a clip that spells each frame's number across its middle. */
  static Path numberedClip(Path file, Size size, int frames) {
    int left = (size.width() - BITS * SQUARE) / 2;
    return Fixtures.clip(
        file,
        size,
        frames,
        frame ->
            (x, y) ->
                x >= left && x < left + BITS * SQUARE && Math.abs(y - size.height() / 2) < SQUARE
                    ? 16 + 200 * (frame >> ((x - left) / SQUARE) & 1)
                    : 40 + (x + 2 * frame) % 64);
  }

  /** Makes a process draw through OpenGL, on this monitor. */
  ProcessBuilder connect(ProcessBuilder process) throws IOException, InterruptedException {
    Map<String, String> environment = process.environment();
    environment.put("LD_PRELOAD", library().toString());
    environment.put(
        "VIRTUAL_MONITOR",
        Math.round(1000 * hertz)
            + " "
            + swaps.queueLength()
            + " "
            + missEvery
            + " "
            + SQUARE
            + " "
            + log());
    // Mesa's drawing threads would take the processors from the program under test.
    environment.put("LP_NUM_THREADS", "0");
    // JavaFX would otherwise see that OpenGL runs in software here, and not use it.
    environment.put("FLICKERLAB_OPTS", "-Dprism.forceGPU=true");
    if (process.command().get(0).endsWith("java")) {
      process
          .command()
          .addAll(
              1,
              List.of(
                  environment.get("FLICKERLAB_OPTS"),
                  "-D" + MonitorTimeline.HERTZ + "=" + hertz,
                  "-D" + MonitorTimeline.SWAP_LOG + "=" + log()));
    }
    return process;
  }

  private Path library() throws IOException, InterruptedException {
    Path library = folder.resolve("virtual_monitor.so");
    if (!Files.exists(library)) {
      Process compiler =
          new ProcessBuilder(
                  "cc",
                  "-O2",
                  "-Wall",
                  "-Werror",
                  "-shared",
                  "-fPIC",
                  "-o",
                  library.toString(),
                  "src/test/c/virtual_monitor.c",
                  "-ldl")
              .redirectErrorStream(true)
              .start();
      String messages = new String(compiler.getInputStream().readAllBytes(), UTF_8);
      assertThat(compiler.waitFor()).as(messages).isZero();
    }
    return library;
  }

  private Path log() {
    return folder.resolve("swaps.txt");
  }

  /**
   * Each showing of a numbered clip of so many frames. The picture before a trial is frame 1 too,
   * so that frame's count says nothing, and is given as {@code firstLasts}.
   */
  List<Showing> showings(int frames, int firstLasts) throws IOException {
    List<long[]> swaps =
        Files.readAllLines(log()).stream()
            .map(line -> Stream.of(line.split(" ", -1)).mapToLong(Long::parseLong).toArray())
            .toList();
    List<Showing> showings = new ArrayList<>();
    for (int i = 1; i < swaps.size(); i++) {
      if (swaps.get(i - 1)[1] != 1 || swaps.get(i)[1] < 2) {
        continue;
      }
      int[] lasted = new int[frames];
      lasted[0] = firstLasts;
      boolean inOrder = true;
      for (; i + 1 < swaps.size() && swaps.get(i)[1] != 0; i++) {
        lasted[(int) swaps.get(i)[1] - 1] += (int) (swaps.get(i + 1)[0] - swaps.get(i)[0]);
        inOrder &= swaps.get(i)[1] >= swaps.get(i - 1)[1];
      }
      showings.add(new Showing(lasted, inOrder));
    }
    return showings;
  }
}
