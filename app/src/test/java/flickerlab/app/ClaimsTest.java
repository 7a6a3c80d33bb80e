package flickerlab.app;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.analysis.DifferenceScores;
import flickerlab.data.Study;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Trial;
import flickerlab.model.Workers;
import flickerlab.model.observer.SimulatedSubject;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.evaluation.FittedPredictor;
import flickerlab.pipeline.evaluation.HeldOut;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.simulation.ContinuousSimulation;
import flickerlab.protocols.Seeds;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * How often each claim is made, over seeded panels of 24 on the demo's scenes. See
 * docs/validation.md for the full run.
 */
@Tag("slow")
class ClaimsTest {
  private static final int PANELS = Integer.getInteger("panels", 20);
  private static final int SUBJECTS = 24;
  private static final String RIVAL = System.getProperty("rival", "movie-region");

  @TempDir static Path parent;
  private static SimulatedPanels panels;

  @BeforeAll
  static void open() {
    Study study = Study.open(DemoStudy.copyInto(parent));
    panels = new SimulatedPanels(study, new Measurements(study, 2, Listener.SILENT), RIVAL);
  }

  @AfterAll
  static void close() {
    panels.study().close();
  }

  private static <T> List<T> eachPanel(Function<Integer, T> outcome) {
    return Workers.map(2, IntStream.range(0, PANELS).boxed().toList(), outcome);
  }

  private static <T> double share(String what, List<T> outcomes, Predicate<T> holds) {
    long count = outcomes.stream().filter(holds).count();
    System.out.printf("%s: %d of %d%n", what, count, outcomes.size());
    return (double) count / outcomes.size();
  }

  private record Trialled(
      Evaluate.ClipsComparison claim, Evaluate.Comparison otherFootage, double trueDifference) {}

  @Test
  void aTrueModelWinsOnTheseClipsAndTheIntervalHoldsTheTrueDifference() {
    ContinuousSimulation simulation = panels.simulation(1);
    DifferenceScores noiseFree =
        panels.panel(SimulatedPanels.trials(panels.simulation(0), 200, -1)).scores();
    List<Trialled> outcomes =
        eachPanel(
            seed -> {
              HeldOut heldOut = panels.heldOut(SimulatedPanels.trials(simulation, SUBJECTS, seed));
              Evaluate.Result result = SimulatedPanels.evaluated(heldOut, RIVAL, seed);
              return new Trialled(
                  SimulatedPanels.onTheseClips(result, RIVAL),
                  SimulatedPanels.onOtherFootage(result, RIVAL),
                  rmse(heldOut, FittedPredictor.NAME, noiseFree) - rmse(heldOut, RIVAL, noiseFree));
            });
    share(
        "The model wins on other footage",
        outcomes,
        each -> FittedPredictor.NAME.equals(each.otherFootage.better()));
    double wins =
        share(
            "The model wins on these clips",
            outcomes,
            each -> FittedPredictor.NAME.equals(each.claim.better()));
    double covered =
        share(
            "The interval covers",
            outcomes,
            each ->
                each.claim.ci95().get(0) <= each.trueDifference
                    && each.trueDifference <= each.claim.ci95().get(1));
    assertThat(wins).isGreaterThanOrEqualTo(0.9);
    assertThat(covered).isGreaterThanOrEqualTo(0.88);
  }

  private static double rmse(HeldOut heldOut, String model, DifferenceScores scores) {
    return Math.sqrt(
        heldOut.panel().stimuli().stream()
            .flatMapToDouble(
                stimulus -> {
                  double[] predicted = heldOut.prediction(model, stimulus).orElseThrow();
                  double[] truth = scores.meanTrace(stimulus.name());
                  return heldOut.panel().fitWindow(stimulus.source()).stream()
                      .filter(i -> i < predicted.length)
                      .mapToDouble(i -> Math.pow(predicted[i] - truth[i], 2));
                })
            .filter(Double::isFinite)
            .average()
            .orElseThrow());
  }

  @Test
  void inPureNoiseAWinnerIsNamedNoMoreOftenThanChanceAllows() {
    List<Trial> layout = SimulatedPanels.trials(panels.simulation(1), SUBJECTS, 0);
    List<Evaluate.Result> results =
        eachPanel(
            seed -> {
              Random random = Seeds.stream(seed, "noise");
              return SimulatedPanels.evaluated(
                  panels.heldOut(
                      layout.stream()
                          .map(trial -> SimulatedPanels.rerated(trial, wandering(trial, random)))
                          .toList()),
                  RIVAL,
                  seed);
            });
    assertThat(
            List.of(
                share(
                    "A winner in noise on these clips",
                    results,
                    result ->
                        result.onTheseClips().stream().anyMatch(each -> each.better() != null)),
                share(
                    "A winner in noise on other footage",
                    results,
                    result ->
                        result.comparisons().stream().anyMatch(each -> each.better() != null)),
                share(
                    "The model predicts noise on these clips",
                    results,
                    result ->
                        FittedPredictor.NAME.equals(result.againstMeanOnTheseClips().better())),
                share(
                    "The model predicts noise on other footage",
                    results,
                    result -> FittedPredictor.NAME.equals(result.againstMean().better()))))
        .allMatch(share -> share <= 0.05);
  }

  /** A slider that wanders about Medium, whatever is shown. */
  private static double[] wandering(Trial trial, Random random) {
    return DoubleStream.iterate(
            random.nextGaussian(), last -> 0.98 * last + 0.2 * random.nextGaussian())
        .limit(trial.samples().frames())
        .map(wander -> 50 + 10 * wander)
        .toArray();
  }

  /**
   * Visibility is a level for each QP, less so many points for each pixel a frame. The baseline is
   * made the primary rival, which is the laxer test.
   */
  @ParameterizedTest
  @CsvSource({"qp, 0", "qp-speed, 0.8"})
  void theModelDoesNotBeatABaselineThatIsTheTruth(String baseline, double slope) {
    ContinuousSimulation simulation = panels.simulation(1);
    List<Evaluate.Result> results =
        eachPanel(
            seed -> {
              // The same seed gives each subject the lag that their session records.
              List<Trial> layout = SimulatedPanels.trials(simulation, SUBJECTS, seed);
              Map<String, SimulatedSubject> subjects = new HashMap<>();
              List<Trial> trials =
                  layout.stream()
                      .map(
                          trial -> {
                            Stimulus stimulus = trial.stimulus();
                            double[] visibility =
                                Arrays.stream(
                                        panels.measurements().motion(stimulus.source()).speed())
                                    .map(
                                        speed ->
                                            stimulus.isReference()
                                                ? 0
                                                : 2 * (stimulus.condition().poorQp() - 22)
                                                    - slope * speed)
                                    .toArray();
                            return SimulatedPanels.rerated(
                                trial,
                                subjects
                                    .computeIfAbsent(
                                        trial.session().subject().name(),
                                        name ->
                                            new SimulatedSubject(
                                                Seeds.stream(seed, "simulated", name), 1))
                                    .rate(visibility, 19, 30, 50));
                          })
                      .toList();
              return SimulatedPanels.evaluated(panels.heldOut(trials), baseline, seed);
            });
    assertThat(
            List.of(
                share(
                    "The model beats a true " + baseline + " on these clips",
                    results,
                    result ->
                        FittedPredictor.NAME.equals(
                            SimulatedPanels.onTheseClips(result, baseline).better())),
                share(
                    "The model beats a true " + baseline + " on other footage",
                    results,
                    result ->
                        FittedPredictor.NAME.equals(
                            SimulatedPanels.onOtherFootage(result, baseline).better()))))
        .allMatch(share -> share <= 0.05);
  }
}
