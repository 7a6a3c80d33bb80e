package flickerlab.pipeline;

import flickerlab.data.Study;
import flickerlab.data.files.StoredFile;
import flickerlab.data.records.Encode;
import flickerlab.data.records.Samples;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.StoredRegion;
import flickerlab.data.records.Trial;
import flickerlab.model.motion.ObjectMotion;
import flickerlab.pipeline.evaluation.HeldOut;
import flickerlab.pipeline.evaluation.OwnRivals;
import flickerlab.pipeline.evaluation.RivalMetric;
import flickerlab.pipeline.evaluation.Rivals;
import flickerlab.pipeline.fit.FitSettings;
import flickerlab.pipeline.fit.PanelFit;
import flickerlab.pipeline.measure.MadeUpMeasurements;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.simulation.ContinuousSimulation;
import flickerlab.pipeline.simulation.Subjects;
import flickerlab.pipeline.simulation.Truth;
import flickerlab.pipeline.trials.RatedTrials;
import flickerlab.protocols.Condition;
import flickerlab.protocols.ProtocolFile;
import flickerlab.protocols.Task;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A flicker study with no video, on which the statistics are tested in seconds. Its sources move as
 * the demo's scenes do, and what would be measured from their pictures comes from formulas. Its
 * panels are simulated, and exist only in memory.
 */
public final class SmallStudy implements AutoCloseable {
  /** The demo's truth. */
  public static final Truth.Model MODEL =
      new Truth.Model(new TreeMap<>(Map.of(32, 0.8, 38, 2.0, 44, 5.0)), 7.1, 0.4);

  public static final FitSettings PLAIN_FIT = FitSettings.usual(0, 1);

  private static final int FRAMES = 300;
  private static final int FPS = 30;

  /**
   * One source.
   *
   * @param speed the object's speed in pixels a frame, by the time in seconds
   * @param halvingSpeed the speed that halves its relative activation, which is lower for a smaller
   *     object
   */
  public record Scene(String name, DoubleUnaryOperator speed, double halvingSpeed) {}

  public static final List<Scene> SCENES =
      List.of(
          new Scene("sprint", t -> 18 * ease((t - 6) / 1.6), 10),
          new Scene("swing", t -> 13 * Math.abs(Math.sin(2 * Math.PI * (t - 5 / 3.0) / 3)), 8),
          new Scene("accelerate", t -> 1.6 * t, 14),
          new Scene(
              "run-and-stop",
              t ->
                  1.5 * ease(t) * (1 - ease(t - 6))
                      + 13 * (ease((t - 3.6) / 1.5) - ease((t - 5.5) / 1.2))
                      + 15 * ease((t - 7.4) / 1.4),
              11));

  private final Study study;
  private final Measurements measurements;
  private final Map<Source, BitSet> objectFrames;

  private SmallStudy(Study study) {
    this.study = study;
    measurements = new Measurements(study, 1, Listener.SILENT);
    objectFrames = RatedTrials.objectFrames(study, study.clips().sources().stream());
  }

  /** Makes a study of the four scenes, with the default protocol's five conditions. */
  public static SmallStudy create(Path folder) {
    return create(folder, "", SCENES);
  }

  public static SmallStudy create(Path folder, String protocol, List<Scene> scenes) {
    Study.create(folder, ProtocolFile.parse("small", protocol));
    Study study = Study.openToChange(folder);
    study.transaction(() -> scenes.forEach(scene -> add(study, scene)));
    return new SmallStudy(study);
  }

  /** Copies a real study whose clips have been measured, to try simulated panels on them. */
  public static SmallStudy copyOf(Path real, Path folder, String protocol) {
    try (Stream<Path> files = Files.walk(real)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(real.relativize(file)));
      }
      Files.writeString(folder.resolve(Study.PROTOCOL), protocol);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new SmallStudy(Study.open(folder));
  }

  /** Rises smoothly from 0 at 0 to 1 at 1. */
  public static double ease(double x) {
    double share = Math.max(0, Math.min(1, x));
    return share * share * (3 - 2 * share);
  }

  private static StoredFile file(String name) {
    return new StoredFile(name + ".mp4", name);
  }

  private static void add(Study study, Scene scene) {
    int id = study.clips().nextSourceId();
    Source source =
        new Source(
            id, scene.name, "the ball", false, file(scene.name), 480, 270, FPS, 1, FRAMES, "");
    study
        .clips()
        .add(
            source,
            IntStream.rangeClosed(1, FRAMES)
                .mapToObj(frame -> new StoredRegion(frame, 100, 100, 60, 60, null))
                .toList());
    List<Condition> conditions = study.protocol().conditions();
    List<Stimulus> flickering = new ArrayList<>();
    for (Condition condition : conditions) {
      String name = Stimulus.name(source.stem(), condition);
      flickering.add(
          new Stimulus(
              name,
              source,
              condition,
              null,
              condition.runFrames(FPS).orElseThrow(),
              file(name),
              name));
    }
    flickering.forEach(study.clips()::put);
    String reference = Stimulus.name(source.stem(), null);
    study.clips().put(new Stimulus(reference, source, null, null, 0, file(reference), reference));

    MadeUpMeasurements measured = new MadeUpMeasurements(study, source);
    measured.motion(motion(scene));
    // Sources differ in how well they encode, and the quality drifts a little through each.
    double hardness = 1 + 0.15 * (id % 3);
    conditions.stream()
        .flatMapToInt(condition -> IntStream.of(condition.poorQp(), condition.goodQp()))
        .distinct()
        .forEach(
            qp -> {
              StoredFile encode = file(scene.name + qp);
              study.clips().put(source, new Encode(qp, encode, false));
              measured.scores("ms-ssim", encode, frame -> 1 - hardness * 1e-4 * Math.exp(qp / 7.0));
              measured.scores(
                  "psnr", encode, frame -> 60 - 0.6 * qp * hardness + 0.3 * Math.sin(frame / 40.0));
            });
    for (Stimulus stimulus : flickering) {
      double loss = hardness * 1e-5 * Math.exp(stimulus.condition().poorQp() / 9.0);
      measured.scores("movie", stimulus.file(), frame -> loss * (1 + 0.1 * Math.sin(frame / 55.0)));
    }
  }

  private static ObjectMotion motion(Scene scene) {
    double[] speed =
        IntStream.range(0, FRAMES)
            .mapToDouble(i -> scene.speed.applyAsDouble((i + 0.5) / FPS))
            .toArray();
    double[] relative = Arrays.stream(speed).map(v -> 1 / (1 + v / scene.halvingSpeed)).toArray();
    double[] activation = Arrays.stream(relative).map(share -> 4000 * share).toArray();
    return new ObjectMotion(
        FPS, speed, activation, relative, new boolean[FRAMES], new boolean[FRAMES]);
  }

  public Study study() {
    return study;
  }

  public Measurements measurements() {
    return measurements;
  }

  public Workspace work() {
    return new Workspace(study, measurements, 1, Listener.SILENT);
  }

  public ContinuousSimulation simulation(Truth truth, Subjects subjects) {
    return new ContinuousSimulation(study, measurements, truth, subjects);
  }

  public static List<Trial> trials(ContinuousSimulation simulation, int subjects, long seed) {
    return IntStream.range(0, subjects)
        .boxed()
        .flatMap(i -> simulation.session("s" + i, seed).stream())
        .toList();
  }

  public static Trial rerated(Trial trial, double[] ratings) {
    Samples old = trial.samples();
    return new Trial(
        trial.session(),
        trial.planned(),
        new Samples(ratings, old.dueMillis(), old.shownMillis(), 0, OptionalDouble.empty()));
  }

  /** The same trial by a subject whose slider wanders about Medium, whatever is shown. */
  public static Trial wandering(Trial trial, double sd, Random random) {
    return rerated(
        trial,
        DoubleStream.iterate(
                random.nextGaussian(), last -> 0.98 * last + 0.2 * random.nextGaussian())
            .limit(trial.samples().frames())
            .map(wander -> 50 + sd * wander)
            .toArray());
  }

  public ContinuousPanel panel(List<Trial> trials) {
    return new ContinuousPanel(
        new RatedTrials(study.protocol(), Task.FOLLOW, trials, objectFrames, Map.of()),
        true,
        Listener.SILENT);
  }

  public PanelFit fit(List<Trial> trials) {
    return new PanelFit(panel(trials), measurements, PLAIN_FIT);
  }

  public HeldOut heldOut(List<Trial> trials, String... metrics) {
    return new HeldOut(
        work(),
        panel(trials),
        PLAIN_FIT,
        new Rivals(RivalMetric.named(List.of(metrics)), OwnRivals.NONE));
  }

  @Override
  public void close() {
    study.close();
  }
}
