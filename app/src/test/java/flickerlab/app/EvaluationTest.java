package flickerlab.app;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.app.results.Evaluation;
import flickerlab.data.Study;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Trial;
import flickerlab.model.fit.Holds;
import flickerlab.model.flicker.Scaling;
import flickerlab.model.metrics.Metrics;
import flickerlab.model.scoring.ClipScore;
import flickerlab.model.scoring.Metric;
import flickerlab.model.scoring.Pooling;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.evaluation.FittedPredictor;
import flickerlab.pipeline.evaluation.HeldOut;
import flickerlab.pipeline.evaluation.OwnRivals;
import flickerlab.pipeline.evaluation.RivalMetric;
import flickerlab.pipeline.evaluation.Rivals;
import flickerlab.pipeline.fit.FitSettings;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.measure.MetricScores;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.simulation.ContinuousSimulation;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.pipeline.trials.RatedTrials;
import flickerlab.protocols.Task;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a careful reviewer would ask of the evaluation, on the demo's scenes. */
@Tag("slow")
class EvaluationTest {
  private static final List<RivalMetric> RIVALS =
      RivalMetric.named(List.of("movie-region", "psnr", "ms-ssim"));
  private static final FitSettings SETTINGS =
      new FitSettings(Scaling.RELATIVE, Holds.DEFAULT, 0, 1);

  @TempDir static Path parent;
  private static Study study;
  private static Measurements measurements;
  private static RatedTrials rated;

  @BeforeAll
  static void open() {
    study = Study.open(DemoStudy.copyInto(parent));
    measurements = new Measurements(study, 2, Listener.SILENT);
    rated = RatedTrials.load(study, Task.FOLLOW, true, Listener.SILENT);
  }

  @AfterAll
  static void close() {
    study.close();
  }

  private static HeldOut heldOut(Stream<Trial> trials, int threads) {
    ContinuousPanel panel =
        new ContinuousPanel(
            new RatedTrials(
                rated.protocol(), Task.FOLLOW, trials.toList(), rated.objectFrames(), Map.of()),
            true,
            Listener.SILENT);
    return new HeldOut(
        new Workspace(study, measurements, threads, Listener.SILENT),
        panel,
        SETTINGS,
        new Rivals(RIVALS, OwnRivals.read(List.of(), warning -> {})));
  }

  private static Trial rerated(Trial trial, IntToDoubleFunction rating) {
    return SimulatedPanels.rerated(
        trial, IntStream.range(0, trial.samples().frames()).mapToDouble(rating).toArray());
  }

  /** A slider that wanders about Medium, whatever is shown. */
  private static Trial noise(Trial trial, Random random, double sd) {
    double[] wander = {random.nextGaussian()};
    return rerated(
        trial,
        i -> {
          wander[0] = 0.98 * wander[0] + 0.2 * random.nextGaussian();
          return 50 + sd * wander[0];
        });
  }

  @Test
  void aSourcesRatingsCannotChangeItsOwnPrediction() {
    HeldOut before = heldOut(rated.trials().stream(), 2);
    Source changed = before.panel().sources().get(1);
    Random random = new Random(1);
    // The wildest of these also get their subjects rejected, which must not leak either.
    HeldOut after =
        heldOut(
            rated.trials().stream()
                .map(
                    trial ->
                        trial.stimulus().source().equals(changed)
                            ? noise(trial, random, trial.session().id() % 9 == 0 ? 400 : 5)
                            : trial),
            2);
    assertThat(after.panel().contributors().size())
        .isLessThan(before.panel().contributors().size());
    for (String model : before.models()) {
      for (Stimulus stimulus : before.panel().stimuli()) {
        assertThat(
                Arrays.equals(
                    before.prediction(model, stimulus).orElseThrow(),
                    after.prediction(model, stimulus).orElseThrow()))
            .as("%s on %s is unchanged", model, stimulus.name())
            .isEqualTo(stimulus.source().equals(changed));
      }
    }
  }

  @Test
  void aModelThatIsRightIsFoundToBeBetter() {
    ContinuousSimulation simulation =
        new Power(study.folder())
            .gamma(44, 5)
            .threshold(7.1)
            .gain(0.4)
            .simulation(study, measurements);
    Evaluate.Result result =
        evaluated(
            heldOut(
                IntStream.range(0, 43)
                    .boxed()
                    .flatMap(i -> simulation.session("s" + i, 1).stream()),
                2),
            1,
            2);
    assertThat(result.againstMean().better()).isEqualTo(FittedPredictor.NAME);
    assertThat(result.comparisons()).allMatch(comparison -> comparison.rmseDifference() < 0);
    assertThat(result.noiseCeiling().rmse()).isLessThan(result.models().get(0).rmse());
  }

  @Test
  void ratingsThatFollowAMetricArePredictedByIt() {
    Metric psnr = Metrics.named("psnr").orElseThrow();
    Map<Stimulus, ClipScore> scores = new HashMap<>();
    heldOut(rated.trials().stream(), 2)
        .panel()
        .stimuliBySource()
        .values()
        .forEach(
            stimuli ->
                scores.putAll(
                    measurements
                        .metrics()
                        .of(new MetricScores.Wanted(psnr, Pooling.FRAME), stimuli)));
    Stream<Trial> trials =
        rated.trials().stream()
            .map(
                trial -> {
                  ClipScore own = scores.get(trial.stimulus());
                  // A slider that never moved would be screened out.
                  return rerated(
                      trial,
                      i ->
                          own == null
                              ? i % 2
                              : i % 2 + 90 / (1 + Math.exp((own.value() - 33) / 3)));
                });
    assertThat(
            evaluated(heldOut(trials, 2), 1, 2).models().stream()
                .filter(model -> model.clipPlcc() != null)
                .max(Comparator.comparingDouble(Evaluate.Model::clipPlcc))
                .orElseThrow())
        .satisfies(
            best -> assertThat(best.name()).isEqualTo("psnr"),
            best -> assertThat(best.clipPlcc()).isGreaterThan(0.95));
  }

  @Test
  void splicedScoresAreThoseOfTheStimulusItself() {
    Stimulus stimulus =
        rated.stimuli().values().stream()
            .filter(each -> each.runFrames() == 5)
            .findFirst()
            .orElseThrow();
    assertThat(
            measurements
                .metrics()
                .of(
                    new MetricScores.Wanted(Metrics.named("psnr").orElseThrow(), Pooling.FRAME),
                    List.of(stimulus))
                .get(stimulus)
                .frames())
        .extracting(ClipScore.OfFrame::value)
        .isEqualTo(
            new Score(
                    Sources.verifiedPath(study, stimulus.source()),
                    Sources.verifiedPath(study, stimulus.file()))
                .metrics(List.of("psnr")).run().metrics().get("psnr").perFrame().stream()
                    .map(Score.FrameScore::value)
                    .toList());
  }

  private static Evaluate.Result evaluated(HeldOut heldOut, long seed, int threads) {
    return new Evaluation(heldOut, Evaluation.UsualMeasure.WITHIN_EACH_CLIP)
        .result(Optional.of("movie-region"), 200, seed, threads);
  }
}
