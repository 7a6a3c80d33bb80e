package flickerlab.pipeline.evaluation;

import static flickerlab.analysis.Finding.MODEL_IS_BETTER;
import static flickerlab.analysis.Finding.RIVAL_IS_BETTER;
import static flickerlab.pipeline.SeededPanels.share;
import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.analysis.DifferenceScores;
import flickerlab.analysis.Finding;
import flickerlab.analysis.Pairs;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Trial;
import flickerlab.model.observer.SimulatedSubject;
import flickerlab.pipeline.SeededPanels;
import flickerlab.pipeline.SmallStudy;
import flickerlab.pipeline.simulation.ContinuousSimulation;
import flickerlab.pipeline.simulation.Subjects;
import flickerlab.protocols.Seeds;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How often each claim is made, over seeded panels of 24. */
@Tag("slow")
class ClaimsTest {
  private static final int PANELS = 20;
  private static final int SUBJECTS = 24;
  private static final String RIVAL = System.getProperty("rival", "psnr");

  @TempDir static Path folder;
  private static SmallStudy small;
  private static ContinuousSimulation fromTheModel;

  @BeforeAll
  static void open() {
    small = SeededPanels.study(folder, "");
    fromTheModel = small.simulation(SmallStudy.MODEL, Subjects.LIKE_PEOPLE);
  }

  @AfterAll
  static void close() {
    small.close();
  }

  private record Trialled(Claims claims, double trueDifference) {}

  @Test
  void aTrueModelWinsOnTheseClipsAndTheIntervalHoldsTheTrueDifference() {
    // So large a panel has next to no noise.
    DifferenceScores noiseFree =
        small
            .panel(
                SmallStudy.trials(
                    small.simulation(SmallStudy.MODEL, Subjects.LIKE_PEOPLE), 600, -1))
            .scores();
    List<Trialled> outcomes =
        SeededPanels.each(
            PANELS,
            seed -> {
              HeldOut heldOut =
                  HeldOut.against(
                      RIVAL,
                      small.work(),
                      small.panel(SmallStudy.trials(fromTheModel, SUBJECTS, seed)),
                      SmallStudy.PLAIN_FIT);
              return new Trialled(
                  Claims.of(heldOut, RIVAL, seed),
                  rmse(heldOut, FittedPredictor.NAME, noiseFree) - rmse(heldOut, RIVAL, noiseFree));
            });

    share(
        "The model wins on other footage",
        outcomes,
        each -> each.claims.onOtherFootage(RIVAL).finding() == MODEL_IS_BETTER);
    double wins =
        share(
            "The model wins on these clips",
            outcomes,
            each -> each.claims.onTheseClips(RIVAL).finding() == MODEL_IS_BETTER);
    double covered =
        share(
            "The interval covers",
            outcomes,
            each ->
                each.claims.onTheseClips(RIVAL).ci95().orElseThrow().contains(each.trueDifference));
    assertThat(wins).isGreaterThanOrEqualTo(0.9);
    assertThat(covered).isGreaterThanOrEqualTo(0.88);
  }

  private static double rmse(HeldOut heldOut, String model, DifferenceScores scores) {
    return Pairs.joined(
            heldOut.panel().stimuli().stream()
                .map(
                    stimulus ->
                        Pairs.at(
                            heldOut.panel().fitWindow(stimulus.source()),
                            heldOut.prediction(model, stimulus).orElseThrow(),
                            scores.meanTrace(stimulus.name())))
                .toList())
        .rmse()
        .orElseThrow();
  }

  @Test
  void inPureNoiseAWinnerIsNamedNoMoreOftenThanChanceAllows() {
    List<Trial> layout = SmallStudy.trials(fromTheModel, SUBJECTS, 0);
    List<Claims> results =
        SeededPanels.each(
            PANELS,
            seed -> {
              Random random = Seeds.stream(seed, "noise");
              List<Trial> noise =
                  layout.stream().map(trial -> SmallStudy.wandering(trial, 10, random)).toList();
              return Claims.of(small.heldOut(noise, RIVAL), RIVAL, seed);
            });

    assertThat(
            List.of(
                share(
                    "A winner in noise on these clips",
                    results,
                    claims ->
                        claims.onTheseClips().stream()
                            .anyMatch(each -> namesAWinner(each.finding()))),
                share(
                    "A winner in noise on other footage",
                    results,
                    claims ->
                        claims.onOtherFootage().stream()
                            .anyMatch(each -> namesAWinner(each.finding()))),
                share(
                    "The model predicts noise on these clips",
                    results,
                    claims -> claims.againstChanceOnTheseClips().finding() == MODEL_IS_BETTER),
                share(
                    "The model predicts noise on other footage",
                    results,
                    claims -> claims.againstChanceOnOtherFootage().finding() == MODEL_IS_BETTER)))
        .allMatch(share -> share <= 0.05);
  }

  private static boolean namesAWinner(Finding finding) {
    return finding == MODEL_IS_BETTER || finding == RIVAL_IS_BETTER;
  }

  /**
   * Visibility is a level for each QP, less so many points for each pixel a frame. The baseline is
   * made the primary rival, which is the laxer test.
   */
  @ParameterizedTest
  @CsvSource({"qp, 0", "qp-speed, 0.8"})
  void theModelDoesNotBeatABaselineThatIsTheTruth(String baseline, double slope) {
    List<Claims> results =
        SeededPanels.each(
            PANELS,
            seed ->
                Claims.of(
                    HeldOut.against(
                        baseline,
                        small.work(),
                        small.panel(byQpAndSpeed(slope, seed)),
                        SmallStudy.PLAIN_FIT),
                    baseline,
                    seed));

    assertThat(
            List.of(
                share(
                    "The model beats a true " + baseline + " on these clips",
                    results,
                    claims -> claims.onTheseClips(baseline).finding() == MODEL_IS_BETTER),
                share(
                    "The model beats a true " + baseline + " on other footage",
                    results,
                    claims -> claims.onOtherFootage(baseline).finding() == MODEL_IS_BETTER)))
        .allMatch(share -> share <= 0.05);
  }

  private static List<Trial> byQpAndSpeed(double slope, int seed) {
    // The same seed gives each subject the lag that their session records.
    Map<String, SimulatedSubject> subjects = new HashMap<>();
    return SmallStudy.trials(fromTheModel, SUBJECTS, seed).stream()
        .map(
            trial -> {
              Stimulus stimulus = trial.stimulus();
              double[] visibility =
                  Arrays.stream(small.measurements().motion(stimulus.source()).speed())
                      .map(
                          speed ->
                              stimulus.isReference()
                                  ? 0
                                  : 2 * (stimulus.condition().poorQp() - 22) - slope * speed)
                      .toArray();
              SimulatedSubject subject =
                  subjects.computeIfAbsent(
                      trial.session().subject().name(),
                      name ->
                          new SimulatedSubject(
                              Seeds.stream(seed, "simulated", name),
                              1,
                              Subjects.LIKE_PEOPLE.habits()));
              return SmallStudy.rerated(trial, subject.rate(visibility, 19, 30, 50));
            })
        .toList();
  }
}
