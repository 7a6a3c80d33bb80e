package flickerlab.pipeline.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.analysis.Pairs;
import flickerlab.analysis.SplitHalves;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Trial;
import flickerlab.model.metrics.Metrics;
import flickerlab.model.scoring.Pooling;
import flickerlab.pipeline.SmallStudy;
import flickerlab.pipeline.Warnings;
import flickerlab.pipeline.measure.MetricScores;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.simulation.Subjects;
import flickerlab.pipeline.simulation.Truth;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeldOutTest {
  @TempDir static Path folder;
  private static SmallStudy small;
  private static List<Trial> trials;

  @BeforeAll
  static void simulate() {
    small = SmallStudy.create(folder);
    trials = SmallStudy.trials(small.simulation(SmallStudy.MODEL, Subjects.LIKE_PEOPLE), 18, 1);
  }

  @AfterAll
  static void close() {
    small.close();
  }

  @Test
  void aSourcesRatingsCannotLeakIntoItsOwnPrediction() {
    HeldOut before = small.heldOut(trials, "movie", "psnr", "ms-ssim");
    Source changed = before.panel().sources().get(1);
    Random random = new Random(1);
    // The wildest of these also get their subjects rejected, which must not leak either.
    HeldOut after =
        small.heldOut(
            trials.stream()
                .map(
                    trial ->
                        trial.stimulus().source().equals(changed)
                            ? SmallStudy.wandering(
                                trial, trial.session().id() % 9 == 0 ? 400 : 5, random)
                            : trial)
                .toList(),
            "movie",
            "psnr",
            "ms-ssim");

    assertThat(after.panel().contributors().size())
        .isLessThan(before.panel().contributors().size());
    assertThat(before.models())
        .contains(FittedPredictor.NAME, "movie", "movie-speed", QpAndSpeedBaseline.NAME);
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
  void aModelThatIsRightIsNearerThanEveryRival() {
    HeldOut heldOut =
        small.heldOut(
            SmallStudy.trials(small.simulation(SmallStudy.MODEL, Subjects.TIDY), 43, 1),
            "movie",
            "psnr",
            "ms-ssim");
    ResampledErrors errors = new ResampledErrors(heldOut, 0, 1, 1);

    ContinuousPanel panel = heldOut.panel();
    SplitHalves halves = new SplitHalves(panel.scores(), panel.contributors(), panel.fitWindows());
    SplitHalves.Ceiling ceiling =
        SplitHalves.ceiling(
            IntStream.range(0, 20).mapToObj(seed -> halves.split(new Random(seed))).toList());
    assertThat(errors.of(FittedPredictor.NAME).rmse())
        .isGreaterThan(ceiling.samples().rmse().orElseThrow());
    assertThat(heldOut.models().subList(1, heldOut.models().size()))
        .allSatisfy(
            rival ->
                assertThat(errors.of(rival).rmse())
                    .as(rival)
                    .isGreaterThan(errors.of(FittedPredictor.NAME).rmse()));
  }

  @Test
  void theRivalsThatKnowTheSpeedPredictAPlainSpeedRuleToItsFrequency() {
    List<Trial> bySpeed =
        SmallStudy.trials(small.simulation(Truth.INDEPENDENT, Subjects.LIKE_PEOPLE), 43, 1);
    HeldOut heldOut = small.heldOut(bySpeed, "movie");
    ResampledErrors errors = new ResampledErrors(heldOut, 0, 1, 1);

    assertThat(errors.of("movie-speed").rmse()).isLessThan(0.8 * errors.of("movie").rmse());
    assertThat(errors.of("qp-speed").rmse()).isLessThan(0.6 * errors.of("qp").rmse());
    // The truth goes as the frequency to the power 0.15.
    Map<Double, Double> atRest = new HashMap<>();
    heldOut.panel().stimuli(heldOut.panel().sources().get(0)).stream()
        .filter(stimulus -> stimulus.condition().poorQp() == 38)
        .forEach(
            stimulus ->
                atRest.put(
                    stimulus.condition().hertz(),
                    heldOut.prediction("qp-speed", stimulus).orElseThrow()[150]));
    assertThat(atRest.get(7.5) / atRest.get(3.0)).isCloseTo(Math.pow(2.5, 0.15), within(0.07));
  }

  @Test
  void ratingsThatFollowAMetricArePredictedByIt() {
    HeldOut heldOut =
        small.heldOut(trials.stream().map(HeldOutTest::ratedByPsnr).toList(), "psnr", "ms-ssim");

    assertThat(
            heldOut.models().stream()
                .max(Comparator.comparingDouble(model -> clipPlcc(heldOut, model))))
        .contains("psnr");
    assertThat(clipPlcc(heldOut, "psnr")).isGreaterThan(0.95);
  }

  private static Trial ratedByPsnr(Trial trial) {
    Stimulus stimulus = trial.stimulus();
    double rating = stimulus.isReference() ? 0 : 90 / (1 + Math.exp((psnr(stimulus) - 38) / 3));
    // A slider that never moved would be screened out.
    return SmallStudy.rerated(
        trial,
        IntStream.range(0, trial.samples().frames()).mapToDouble(i -> i % 2 + rating).toArray());
  }

  private static double psnr(Stimulus stimulus) {
    MetricScores.Wanted psnr =
        new MetricScores.Wanted(Metrics.named("psnr").orElseThrow(), Pooling.FRAME);
    return small.measurements().metrics().of(psnr, List.of(stimulus)).get(stimulus).value();
  }

  private static double clipPlcc(HeldOut heldOut, String model) {
    ContinuousPanel panel = heldOut.panel();
    return Pairs.means(
            panel.stimuli().stream()
                .map(
                    stimulus ->
                        Pairs.at(
                            panel.fitWindow(stimulus.source()),
                            heldOut.prediction(model, stimulus).orElseThrow(),
                            panel.meanTrace(stimulus)))
                .toList())
        .pearson()
        .orElse(0);
  }

  @Test
  void aLoneSourceIsNotPredictedAndTheUserIsTold() {
    ContinuousPanel lone =
        small.panel(trials.stream().filter(trial -> trial.stimulus().source().id() == 1).toList());
    Warnings warnings = new Warnings();
    HeldOut heldOut =
        HeldOut.against(
            "psnr",
            new Workspace(small.study(), small.measurements(), 1, warnings),
            lone,
            SmallStudy.PLAIN_FIT);

    assertThat(heldOut.models()).containsExactly(FittedPredictor.NAME, "psnr");
    assertThat(heldOut.prediction(FittedPredictor.NAME, lone.stimuli().get(0))).isEmpty();
    assertThat(heldOut.find("psnr", lone.stimuli().get(0)).orElseThrow().scores()).isNull();
    assertThat(warnings.text()).contains("'sprint' cannot be predicted");
  }
}
