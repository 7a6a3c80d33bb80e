package flickerlab.app;

import flickerlab.data.Study;
import flickerlab.data.files.Checksum;
import flickerlab.data.files.Scratch;
import flickerlab.data.records.Attempt;
import flickerlab.data.records.DisplayTiming;
import flickerlab.data.records.LagAttempt;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Samples;
import flickerlab.data.records.Sitting;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Subject;
import flickerlab.pipeline.stimuli.Design;
import flickerlab.protocols.Task;
import flickerlab.video.Box;
import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.FrameRate;
import flickerlab.video.Size;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small clips and studies for tests. */
public final class Fixtures {
  public static final String DATA = "FLICKERLAB_TEST_DATA";

  private Fixtures() {}

  public static Path resource(String path) {
    return Path.of("src", "test", "resources", path);
  }

  public static Path data(String path) {
    return Path.of(System.getenv(DATA), path);
  }

  /** Writes a grey clip at 30 fps; {@code picture} gives each frame's luma by x and y. */
  public static Path clip(
      Path file, Size size, int frames, IntFunction<IntBinaryOperator> picture) {
    return clip(file, size, FrameRate.of(30), frames, picture);
  }

  public static Path clip(
      Path file, Size size, FrameRate rate, int frames, IntFunction<IntBinaryOperator> picture) {
    try (VideoWriter writer = VideoWriter.lossless(file, new VideoFormat(size, rate, Colour.HD))) {
      for (int number = 1; number <= frames; number++) {
        Frame frame = Frame.allocate(size);
        IntBinaryOperator luma = picture.apply(number);
        for (int i = 0; i < size.pixels(); i++) {
          frame.y()[i] = (byte) luma.applyAsInt(i % size.width(), i / size.width());
        }
        Arrays.fill(frame.u(), (byte) 128);
        Arrays.fill(frame.v(), (byte) 128);
        writer.write(frame);
      }
      writer.finish();
    }
    return file;
  }

  public static int texture(int x, int y, int seed) {
    return (int)
        (128
            + 35 * Math.sin(0.31 * x + seed) * Math.cos(0.23 * y)
            + 25 * Math.sin(0.11 * x + 0.53 * y * Math.cos(seed))
            + 18 * Math.sin(0.9 * x - 0.7 * y + 0.01 * x * y));
  }

  public static Path boxes(Path file, int frames, IntFunction<Box> boxOf) {
    return write(
        file,
        IntStream.rangeClosed(1, frames)
            .mapToObj(frame -> frame + "," + boxOf.apply(frame) + "\n")
            .collect(Collectors.joining("", "frame,x,y,width,height\n", "")));
  }

  public static Path write(Path file, String text) {
    try {
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds a source of 7 s whose object rests, then swings at up to {@code topSpeed}. */
  public static void addSwing(Path study, String name, int seed, double topSpeed) {
    IntFunction<Box> boxOf =
        frame ->
            new Box(
                10
                    + (int)
                        Math.round(
                            6
                                * topSpeed
                                * (1 - Math.cos(Math.max(0, frame - 110 - 9 * seed) / 6.0))),
                60,
                48,
                48);
    Path clip =
        clip(
            study.resolveSibling("clip" + seed + ".mp4"),
            new Size(256, 176),
            210,
            frame -> {
              Box box = boxOf.apply(frame);
              return (x, y) ->
                  box.contains(x, y) ? texture(x - box.x(), y, seed + 7) : texture(x, y, seed);
            });
    new Add(study, clip, name)
        .roi(boxes(study.resolveSibling("clip" + seed + ".csv"), 210, boxOf))
        .run();
  }

  /** Builds a study of two such sources, with one flicker clip of each. */
  public static void twoSwings(Path study) {
    new Init(study)
        .protocol(
            write(study.resolveSibling("p.toml"), "stimuli.conditions = [{qp=44, hz=5}]")
                .toString())
        .run();
    addSwing(study, "one", 1, 14);
    addSwing(study, "two", 2, 14);
    new Stimuli(study).run();
  }

  /** Every file under a folder with its checksum, and every folder. */
  public static Map<Path, String> snapshot(Path folder) {
    try (Stream<Path> tree = Files.walk(folder)) {
      return tree.collect(
          Collectors.toMap(
              folder::relativize, path -> Files.isDirectory(path) ? "folder" : Checksum.of(path)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path copy(Path from, Path to) {
    try (Stream<Path> tree = Files.walk(from)) {
      for (Path path : tree.toList()) {
        Files.copy(path, to.resolve(from.relativize(path)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return to;
  }

  /** Keeps a folder in {@code target/screenshots}, for a person to look at. */
  public static void keepForALook(Path folder, String name) throws IOException {
    Path kept = Files.createDirectories(Path.of("target", "screenshots")).resolve(name);
    Scratch.delete(kept);
    copy(folder, kept);
  }

  /** Stores the start of a person's session on a 1280×720 screen, and returns its id. */
  static long begin(Study study, String name, Task task, double lagMillis, List<Stimulus> order) {
    long id =
        study
            .ratings()
            .begin(new Subject(name, "", "", "", true, null), task, 1, PlannedTrial.ofEach(order));
    study
        .ratings()
        .addSitting(
            id,
            new Sitting(
                study.protocol().text(),
                "test",
                "none",
                1280,
                720,
                List.of(),
                DisplayTiming.byRefreshes("es2", 60)));
    if (task != Task.VOTE) {
      study
          .ratings()
          .saveLag(
              id,
              List.of(
                  new LagAttempt(true, LagAttempt.Outcome.VALID, OptionalDouble.of(lagMillis))));
    }
    return id;
  }

  /** Stores a person's session of votes. */
  public static void vote(Path folder, String name, ToDoubleFunction<Stimulus> voteOf) {
    try (Study study = Study.openToChange(folder)) {
      List<Stimulus> order = Design.stimuli(study);
      long id = begin(study, name, Task.VOTE, 0, order);
      for (int i = 0; i < order.size(); i++) {
        study
            .trials()
            .save(
                id,
                new Attempt(i + 1, i + 1, null),
                Samples.onTime(order.get(i).source()).withVote(voteOf.applyAsDouble(order.get(i))));
      }
    }
  }

  /** Stores a person's session of the follow task; a null trace ends it early. */
  public static void rate(
      Path folder,
      String name,
      double lagMillis,
      Function<Stimulus, IntToDoubleFunction> ratingByFrame) {
    try (Study study = Study.openToChange(folder)) {
      List<Stimulus> order = Design.stimuli(study);
      long id = begin(study, name, Task.FOLLOW, lagMillis, order);
      for (int i = 0; i < order.size(); i++) {
        IntToDoubleFunction trace = ratingByFrame.apply(order.get(i));
        if (trace == null) {
          return;
        }
        Samples samples = Samples.allocate(order.get(i).source().frames());
        Arrays.setAll(samples.ratings(), index -> trace.applyAsDouble(index + 1));
        study.trials().save(id, new Attempt(i + 1, i + 1, null), samples);
      }
    }
  }
}
