package flickerlab.app.doctor;

import flickerlab.data.Study;
import flickerlab.data.files.Scratch;
import flickerlab.model.motion.MotionSaliency;
import flickerlab.pipeline.Refusal;
import flickerlab.protocols.ProtocolFile;
import flickerlab.report.figures.PredictionPlot;
import flickerlab.report.text.Prose;
import flickerlab.studyrunner.SessionRunner;
import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.FrameRate;
import flickerlab.video.Luma;
import flickerlab.video.Size;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoReader;
import flickerlab.video.VideoWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small real jobs for the doctor. Each returns what it found, or fails as a command would. */
public final class Probes implements AutoCloseable {
  private static final Size SIZE = new Size(96, 96);

  private final Scratch scratch = new Scratch(Path.of(System.getProperty("java.io.tmpdir")));

  public static String java() {
    for (String module : List.of("java.desktop", "java.sql", "java.xml")) {
      require(ModuleLayer.boot().findModule(module).isPresent(), "this Java lacks " + module);
    }
    return Runtime.version()
        + " on "
        + System.getProperty("os.name")
        + " "
        + System.getProperty("os.arch")
        + ", "
        + Prose.count(Runtime.getRuntime().availableProcessors(), "processor");
  }

  public String database() {
    Study.create(scratch.file("study"), ProtocolFile.readyMade(ProtocolFile.DEFAULT));
    return "SQLite made a study";
  }

  public String video() {
    Frame frame = noise();
    Path file = scratch.file("probe.mp4");
    try (VideoWriter writer =
        VideoWriter.lossless(file, new VideoFormat(SIZE, FrameRate.of(30), Colour.HD))) {
      writer.write(frame);
      writer.finish();
    }
    try (VideoReader reader = VideoReader.open(file)) {
      require(
          reader.next() && reader.frame().isIdenticalTo(frame),
          "a lossless clip came back changed");
    }
    return "FFmpeg and x264 wrote a clip and read it back";
  }

  public static String motion() {
    Luma still = noise().luma();
    require(
        new MotionSaliency(still, still, map -> {}).map().isEmpty(),
        "OpenCV found motion in a still picture");
    return "OpenCV tracked a picture";
  }

  public String figures() {
    double[] line = {0, 1};
    PredictionPlot.of("probe", line, line, line, 1, false).write(scratch.file("probe.png"));
    return "drew a figure";
  }

  public static String display() {
    List<String> monitors = SessionRunner.monitors();
    return IntStream.range(0, monitors.size())
        .mapToObj(i -> "monitor " + (i + 1) + " is " + monitors.get(i))
        .collect(Collectors.joining("; "));
  }

  private static Frame noise() {
    Frame frame = Frame.allocate(SIZE);
    new Random(1).nextBytes(frame.y());
    return frame;
  }

  @Override
  public void close() {
    scratch.close();
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      throw new Refusal(problem);
    }
  }
}
