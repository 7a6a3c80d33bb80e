package flickerlab.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.app.cli.Main;
import flickerlab.data.files.Scratch;
import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** An Xvfb server. Tests read its frame buffer, and work its mouse and keyboard through xdotool. */
final class VirtualScreen implements AutoCloseable {
  /** Only a fault makes a test wait this long, in real time, however slow the computer is. */
  private static final double PATIENCE_MILLIS = 1000.0 * Integer.getInteger("patience", 600);

  private static final double MILLIS_BETWEEN_LOOKS = 2;

  final int width;
  final int height;
  private final ScreenTime time;
  private final Path frameBuffer;
  private final Process server;
  private final String display;
  private final Process input;
  private final BufferedReader inputReplies;
  private final ByteBuffer pixels;
  private final List<Process> clients = new ArrayList<>();

  /** A screen for a test, which drives its time. */
  VirtualScreen(int width, int height) throws IOException {
    this(width, height, new DrivenTime());
  }

  VirtualScreen(int width, int height, ScreenTime time) throws IOException {
    this.time = time;
    this.width = width;
    this.height = height;
    // The server writes its frame buffer out after every request, so that must not be on a disk.
    Path folder = Files.createTempDirectory(Path.of("/dev/shm"), "flickerlab-screen");
    frameBuffer = folder.resolve("Xvfb_screen0");
    server =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-screen",
                "0",
                width + "x" + height + "x24",
                "-fbdir",
                folder.toString(),
                "-nolisten",
                "tcp",
                "-nocursor",
                // Without key repeat, a key that is let go late is still pressed once.
                "-r",
                "-noreset")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    display = ":" + server.inputReader(UTF_8).readLine();
    try (FileChannel file = FileChannel.open(frameBuffer)) {
      // An XWD file: a header that gives its own length, a colour table, then the pixels.
      ByteBuffer dump = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
      pixels =
          dump.position(dump.getInt(0) + 12 * dump.getInt(76))
              .slice()
              .order(ByteOrder.LITTLE_ENDIAN);
    }
    input = start(new ProcessBuilder("xdotool", "-"));
    inputReplies = input.inputReader(UTF_8);
  }

  /**
   * Gives windows frames and the focus as a desktop does, and returns once it is ready. It is given
   * no mouse bindings, since it would hold back a click while later keys went past.
   */
  void startWindowManager(Path folder) throws IOException {
    Path settings =
        Files.writeString(
            folder.resolve("openbox.xml"),
            "<openbox_config xmlns='http://openbox.org/3.4/rc'><mouse><context name='Root'>"
                + "<mousebind button='Right' action='Press'><action name='Focus'/></mousebind>"
                + "</context></mouse></openbox_config>");
    Process manager =
        start(
            new ProcessBuilder(
                    "openbox", "--config-file", settings.toString(), "--startup", "echo ready")
                .redirectError(ProcessBuilder.Redirect.DISCARD));
    assertThat(manager.inputReader(UTF_8).lines().anyMatch("ready"::equals))
        .as("the window manager starts")
        .isTrue();
  }

  Process start(ProcessBuilder builder) throws IOException {
    builder.environment().put("DISPLAY", display);
    if (builder.command().get(0).endsWith("java")) {
      builder.command().addAll(1, time.javaOptions());
    }
    clients.add(builder.start());
    return clients.get(clients.size() - 1);
  }

  /** The command line of flickerlab as a process of its own. */
  static ProcessBuilder flickerlab(Path log, List<String> javaOptions, Object... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@src/main/launcher/jvm.options",
                // The optimising compiler would take a third of the processor time of so short a
                // run.
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path")));

    // With -Pcoverage, what the window's process runs counts too.
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.contains("jacoco"))
        .forEach(command::add);
    command.addAll(javaOptions);
    command.add(
        (List.of("open", "mark").contains(arguments[0].toString()) ? LinkedMain.class : Main.class)
            .getName());
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    return new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
  }

  Process run(Path log, List<String> javaOptions, Object... arguments) throws IOException {
    return start(flickerlab(log, javaOptions, arguments));
  }

  Process session(Path study, String subject, String... javaOptions) throws IOException {
    return run(
        study.resolveSibling("log"), List.of(javaOptions), "run", study, "--subject", subject);
  }

  /** As {@link #session(Path, String, String...)}, on the graphics-card path and a monitor. */
  Process session(Path study, String subject, VirtualMonitor monitor)
      throws IOException, InterruptedException {
    return start(
        monitor.connect(
            flickerlab(
                study.resolveSibling("log"), List.of(), "run", study, "--subject", subject)));
  }

  double nowMillis() {
    return time.nowMillis();
  }

  void pass(double millis) {
    time.pass(millis);
  }

  /** Lets time pass until a condition holds, and returns the time at which it was first seen to. */
  double await(String what, BooleanSupplier condition) {
    return await(what, MILLIS_BETWEEN_LOOKS, condition);
  }

  double await(String what, double millisBetweenLooks, BooleanSupplier condition) {
    double start = ScreenTime.REAL.nowMillis();
    while (!condition.getAsBoolean()) {
      if (ScreenTime.REAL.nowMillis() - start > PATIENCE_MILLIS) {
        screenshot("gave-up");
        throw new AssertionError("gave up waiting for " + what);
      }
      time.pass(millisBetweenLooks);
    }
    return time.nowMillis();
  }

  /** Lets time pass until a process has ended, and returns its exit status. */
  int awaitExit(Process process) {
    await("the process to end", 100, () -> !process.isAlive());
    return process.exitValue();
  }

  int rgb(int x, int y) {
    return pixels.getInt(4 * (y * width + x)) & 0xffffff;
  }

  void key(String name) {
    send("key " + name);
  }

  void drag(int fromX, int fromY, int toX, int toY) {
    send("mousemove " + fromX + " " + fromY + " mousedown 1");
    send("mousemove " + toX + " " + toY);
    send("mouseup 1");
  }

  void pointAt(int y) {
    send("mousemove " + width / 2 + " " + y);
  }

  /** Runs a command of xdotool, and returns once the window in front has been given its input. */
  void send(String command) {
    try {
      // The reply to this question shows that the server has carried out the command before it.
      input.getOutputStream().write((command + "\ngetmouselocation\n").getBytes(UTF_8));
      input.getOutputStream().flush();
      assertThat(inputReplies.readLine()).as(command).startsWith("x:");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    time.deliverInput();
  }

  /** Keeps a picture of the screen in {@code target/screenshots}, for a person to look at. */
  void screenshot(String name) {
    var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.setRGB(
        0,
        0,
        width,
        height,
        IntStream.range(0, width * height).map(i -> pixels.getInt(4 * i)).toArray(),
        0,
        width);
    try {
      ImageIO.write(
          image,
          "png",
          Files.createDirectories(Path.of("target", "screenshots"))
              .resolve(name + ".png")
              .toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    clients.forEach(client -> client.descendants().forEach(ProcessHandle::destroyForcibly));
    clients.forEach(client -> client.destroyForcibly().onExit().join());
    time.close();
    server.destroy();
    server.onExit().join();
    Scratch.delete(frameBuffer.getParent());
  }
}
