package flickerlab.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** An Xvfb server. Tests read its frame buffer, and work its mouse and keyboard through xdotool. */
final class VirtualScreen implements AutoCloseable {
  final int width;
  final int height;
  private final Process server;
  private final String display;
  private final Process input;
  private final ByteBuffer pixels;
  private final List<Process> clients = new ArrayList<>();

  VirtualScreen(Path folder, int width, int height) throws IOException {
    this.width = width;
    this.height = height;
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
                "-noreset")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    display = ":" + server.inputReader(UTF_8).readLine();
    try (FileChannel file = FileChannel.open(folder.resolve("Xvfb_screen0"))) {
      // An XWD file: a header that gives its own length, a colour table, then the pixels.
      ByteBuffer dump = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
      pixels =
          dump.position(dump.getInt(0) + 12 * dump.getInt(76))
              .slice()
              .order(ByteOrder.LITTLE_ENDIAN);
    }
    input = start(new ProcessBuilder("xdotool", "-"));
  }

  /** Gives windows frames and the focus as a desktop does, and returns once it is ready. */
  void startWindowManager() throws IOException {
    Process manager =
        start(
            new ProcessBuilder("openbox", "--startup", "echo ready")
                .redirectError(ProcessBuilder.Redirect.DISCARD));
    assertThat(manager.inputReader(UTF_8).lines().anyMatch("ready"::equals))
        .as("the window manager starts")
        .isTrue();
  }

  Process start(ProcessBuilder builder) throws IOException {
    builder.environment().put("DISPLAY", display);
    clients.add(builder.start());
    return clients.get(clients.size() - 1);
  }

  /** The command line of flickerlab as a process of its own. */
  static ProcessBuilder flickerlab(Path log, List<String> javaOptions, Object... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path")));
    if (arguments[0].equals("run")) {
      Optional.ofNullable(System.getProperty("sessions.javaOption")).ifPresent(command::add);
    }
    command.addAll(javaOptions);
    command.add("flickerlab.app.cli.Main");
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    return new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
  }

  Process run(Path log, List<String> javaOptions, Object... arguments) throws IOException {
    return start(flickerlab(log, javaOptions, arguments));
  }

  /** A busy machine can fail the display test, and most tests are not about that. */
  Process session(Path study, String subject, String... javaOptions) throws IOException {
    return run(
        study.resolveSibling("log"),
        List.of(javaOptions),
        "run",
        study,
        "--subject",
        subject,
        "--override");
  }

  /** As {@link #session(Path, String, String...)}, on the graphics-card path and a monitor. */
  Process session(Path study, String subject, VirtualMonitor monitor)
      throws IOException, InterruptedException {
    return start(
        monitor.connect(
            flickerlab(
                study.resolveSibling("log"),
                List.of(),
                "run",
                study,
                "--subject",
                subject,
                "--override")));
  }

  int rgb(int x, int y) {
    return pixels.getInt(4 * (y * width + x)) & 0xffffff;
  }

  void key(String name) {
    send("key " + name);
  }

  void pointAt(int y) {
    send("mousemove " + width / 2 + " " + y);
  }

  void send(String command) {
    try {
      input.getOutputStream().write((command + "\n").getBytes(UTF_8));
      input.getOutputStream().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
    server.destroy();
    server.onExit().join();
  }
}
