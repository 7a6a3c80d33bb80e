package flickerlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flickerlab.data.Study;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.model.metrics.Metrics;
import flickerlab.model.scoring.ClipScore;
import flickerlab.model.scoring.Pooling;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.measure.MetricScores;
import flickerlab.pipeline.stimuli.Design;
import flickerlab.video.Box;
import flickerlab.video.Size;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Scoring and building: what is computed, what is told meanwhile, and what is kept when they are
 * stopped.
 */
@Tag("slow")
class LongWorkTest {
  private static final List<String> RIVALS =
      List.of("movie", "movie-region", "psnr", "psnr-region");

  @TempDir static Path shared;
  @TempDir Path folder;

  /** Keeps what it hears, and cancels at a fraction of the work. */
  private static final class Watcher implements Progress {
    private final List<String> lines = new CopyOnWriteArrayList<>();
    private final List<Double> fractions = new CopyOnWriteArrayList<>();
    private final String work;
    private final double cancelFrom;

    Watcher(String work, double cancelFrom) {
      this.work = work;
      this.cancelFrom = cancelFrom;
    }

    @Override
    public void working(String what) {
      lines.add(what);
    }

    @Override
    public void warning(String message) {
      lines.add(message);
    }

    @Override
    public void advanced(String what, double fraction) {
      if (what.equals(work)) {
        fractions.add(fraction);
      }
    }

    @Override
    public boolean isCancelled() {
      return !fractions.isEmpty() && fractions.get(fractions.size() - 1) >= cancelFrom;
    }

    List<String> passes() {
      return lines.stream().filter(line -> line.startsWith("Scoring")).toList();
    }
  }

  @BeforeAll
  static void buildStudy() {
    Path study = shared.resolve("study");
    new Init(study)
        .protocol(
            Fixtures.write(
                    shared.resolve("p.toml"), "stimuli.conditions = [{qp=44, hz=5}, {qp=38, hz=3}]")
                .toString())
        .run();
    for (int seed = 1; seed <= 2; seed++) {
      int texture = seed;
      Path clip =
          Fixtures.clip(
              shared.resolve(seed + ".mp4"),
              new Size(112, 80),
              150,
              frame -> (x, y) -> Fixtures.texture(x - frame, y, texture));
      new Add(study, clip, "s" + seed)
          .roi(
              Fixtures.boxes(
                  shared.resolve("boxes.csv"), 150, frame -> new Box(30 + frame / 10, 28, 30, 24)))
          .run();
    }
    Fixtures.copy(study, shared.resolve("unbuilt"));
    new Stimuli(study).threads(1).run();
    new Simulate(study).subjects(3).run();
  }

  private Path copy(String name) {
    return Fixtures.copy(shared.resolve(name), folder.resolve(name));
  }

  private static void assertNothingIsHalfDone(Path study) {
    assertThat(study.toFile().list()).noneMatch(name -> name.startsWith(".partial"));
  }

  @Test
  void aCancelledBuildKeepsItsFinishedSourcesAndEndsWithTheSameFiles() {
    Path study = copy("unbuilt");
    assertThatThrownBy(() -> new Stimuli(study).progress(new Watcher("Building", 0.6)).run())
        .isInstanceOf(CancellationException.class);
    assertNothingIsHalfDone(study);
    Watcher rest = new Watcher("Building", 2);
    assertThat(new Stimuli(study).threads(3).progress(rest).run().built()).isEqualTo(3);
    assertThat(rest.fractions).isSorted().startsWith(0.0).endsWith(1.0).hasSizeGreaterThan(100);
    assertThat(Fixtures.snapshot(study.resolve("stimuli")))
        .isEqualTo(Fixtures.snapshot(shared.resolve("study/stimuli")));
  }

  @Test
  void aCancelledSimulationExportOrMergeChangesNothing() throws IOException {
    Path study = copy("study");
    Path other = Fixtures.copy(study, folder.resolve("other"));
    Fixtures.rate(other, "p1", 600, stimulus -> frame -> frame % 50);
    Path tables = Files.createDirectory(folder.resolve("tables"));
    AtomicBoolean started = new AtomicBoolean();
    Progress cancelledOnceStarted =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return started.getAndSet(true);
          }
        };
    String before = new Status(study).run().asText();

    assertThat(
            List.<Step<?, ?>>of(
                new Simulate(study)
                    .subjects(4)
                    .replace(true)
                    .progress(new Watcher("Simulating", 0.5)),
                new Export(study, tables).resamples(0).progress(new Watcher("Writing", 0.5)),
                new Merge(study, other).progress(cancelledOnceStarted)))
        .allSatisfy(
            step -> assertThatThrownBy(step::run).isInstanceOf(CancellationException.class));

    assertThat(new Status(study).run().asText()).isEqualTo(before);
    assertThat(tables).isEmptyDirectory();
  }

  @Test
  void cancelledScoringCarriesOnWithTheSameResultAndOnePassServesBothPoolings() {
    Watcher whole = new Watcher("Scoring", 2);
    Evaluate.Result expected =
        new Evaluate(Fixtures.copy(shared.resolve("study"), folder.resolve("whole")))
            .rivals(RIVALS)
            .threads(1)
            .progress(whole)
            .run();
    assertThat(whole.passes())
        .startsWith(
            "Scoring 's1' with movie",
            "Scoring 's1' with psnr",
            "Scoring 's2' with movie",
            "Scoring 's2' with psnr")
        .doesNotHaveDuplicates();
    Path study = copy("study");
    assertThatThrownBy(
            () -> new Evaluate(study).rivals(RIVALS).progress(new Watcher("Scoring", 0.6)).run())
        .isInstanceOf(CancellationException.class);
    assertNothingIsHalfDone(study);
    Watcher rest = new Watcher("Scoring", 2);
    assertThat(new Evaluate(study).rivals(RIVALS).threads(3).progress(rest).run().asJson())
        .isEqualTo(expected.asJson());
    assertThat(rest.passes())
        .containsExactlyInAnyOrderElementsOf(whole.passes().subList(2, whole.passes().size()));
  }

  /**
   * A study reads a stimulus's frames from its encodes, and {@link Score} from the stimulus itself.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStudysScoresAreThoseOfItsStimuliByThePathThatWasAskedFor(boolean exact) {
    try (Study study = Study.open(copy("study"))) {
      Source source = study.clips().sources().get(0);
      List<Stimulus> stimuli =
          Design.stimuli(study).stream()
              .filter(each -> each.source().equals(source) && !each.isReference())
              .toList();
      MetricScores scores = new Measurements(study, exact, 2, Listener.SILENT).metrics();
      assertThat(
              scores.of(
                  new MetricScores.Wanted(Metrics.named("movie").orElseThrow(), Pooling.FRAME),
                  stimuli))
          .hasSize(2)
          .allSatisfy(
              (stimulus, score) ->
                  assertThat(score.value())
                      .isEqualTo(
                          new Score(study.path(source.file()), study.path(stimulus.file()))
                              .metrics(List.of("movie"))
                              .stride(7)
                              .fast(!exact)
                              .run()
                              .metrics()
                              .get("movie")
                              .value()));
    }
  }

  @Test
  void aFrameMetricsSplicedScoresAreThoseOfTheStimulusItself() {
    try (Study study = Study.open(copy("study"))) {
      Stimulus stimulus =
          Design.stimuli(study).stream()
              .filter(each -> each.runFrames() == 5)
              .findFirst()
              .orElseThrow();
      MetricScores.Wanted psnr =
          new MetricScores.Wanted(Metrics.named("psnr").orElseThrow(), Pooling.FRAME);
      Score ofTheFile =
          new Score(study.path(stimulus.source().file()), study.path(stimulus.file()))
              .metrics(List.of("psnr"));

      assertThat(
              new Measurements(study, 2, Listener.SILENT)
                  .metrics()
                  .of(psnr, List.of(stimulus))
                  .get(stimulus)
                  .frames())
          .extracting(ClipScore.OfFrame::value)
          .isEqualTo(
              ofTheFile.run().metrics().get("psnr").perFrame().stream()
                  .map(Score.FrameScore::value)
                  .toList());
    }
  }

  @Test
  void theReportSaysWhichPathItTookAndAnExportNeverMixesThem() throws IOException {
    Path study = copy("study");
    Path page = study.resolve("report/index.html");
    new Report(study).rivals(List.of("movie")).resamples(0).exact(true).run();
    assertThat(page)
        .content(UTF_8)
        .contains("MOVIE was computed by the exact path")
        .doesNotContain("fast path");
    Watcher export = new Watcher("", 2);
    new Export(study, folder.resolve("fast")).resamples(0).progress(export).run();
    assertThat(export.lines)
        .contains("the exact scores of movie are passed over; --exact takes them");
    assertThat(Files.readString(folder.resolve("fast/evaluation.csv"))).doesNotContain("movie");
    new Export(study, folder.resolve("exact")).resamples(0).exact(true).run();
    assertThat(Files.readString(folder.resolve("exact/evaluation.csv"))).contains("movie");
    new Report(study).rivals(List.of("movie")).resamples(0).run();
    assertThat(page)
        .content(UTF_8)
        .contains("MOVIE was computed by the fast path")
        .doesNotContain("exact path");
    assertThat(new Evaluate(study).rivals(List.of("movie")).run().fast())
        .containsExactly("movie", "movie-spatial", "movie-temporal", "movie-speed");
    Watcher both = new Watcher("", 2);
    new Export(study, folder.resolve("both")).resamples(0).progress(both).run();
    assertThat(both.lines)
        .contains("the exact scores of movie are passed over; --exact takes them");
    assertThat(Files.readAllLines(folder.resolve("both/evaluation.csv")))
        .filteredOn(line -> line.endsWith(",true"))
        .isNotEmpty()
        .allMatch(line -> line.contains("movie"));
  }

  /**
   * A process that is started in the background may ignore Ctrl+C's signal, and Java answers this
   * one in the same way.
   */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalStopsTheCommandTidily() throws IOException, InterruptedException {
    Path study = copy("study");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-cp",
                System.getProperty("java.class.path"),
                "flickerlab.app.cli.Main",
                "evaluate",
                study.toString(),
                "--exact")
            .redirectErrorStream(true)
            .start();
    try (BufferedReader said = process.inputReader(UTF_8)) {
      assertThat(said.lines().anyMatch(line -> line.startsWith("Scoring 's1' with fs-movie")))
          .isTrue();
      process.toHandle().destroy();
      assertThat(said.lines()).last().asString().startsWith("Stopped. What was finished is kept");
      assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertNothingIsHalfDone(study);
    Watcher rest = new Watcher("Scoring", 0.001);
    assertThatThrownBy(() -> new Evaluate(study).exact(true).progress(rest).run())
        .isInstanceOf(CancellationException.class);
    assertThat(rest.passes()).containsExactly("Scoring 's1' with fs-movie");
  }
}
