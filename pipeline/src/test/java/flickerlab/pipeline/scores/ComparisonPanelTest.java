package flickerlab.pipeline.scores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.data.files.StoredFile;
import flickerlab.data.records.Choice;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Trial;
import flickerlab.data.sessions.TrialDesign;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.comparisons.JodIntervals;
import flickerlab.pipeline.screening.Verdict;
import flickerlab.pipeline.simulation.ChoiceSimulation;
import flickerlab.pipeline.trials.RatedTrials;
import flickerlab.protocols.Condition;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolFile;
import flickerlab.protocols.Task;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ComparisonPanelTest {
  private static final StoredFile FILE = new StoredFile("x", "0");
  private static final Protocol PC = ProtocolFile.readyMade("pc");

  /** Sources with a reference and the ready-made protocol's five flicker clips each. */
  private static List<Stimulus> stimuli(int sources) {
    return IntStream.rangeClosed(1, sources)
        .mapToObj(id -> new Source(id, "source" + id, "", false, FILE, 16, 16, 30, 1, 10, ""))
        .flatMap(
            source ->
                Stream.concat(Stream.of((Condition) null), PC.conditions().stream())
                    .map(
                        condition ->
                            new Stimulus(
                                Stimulus.name(source.stem(), condition),
                                source,
                                condition,
                                null,
                                3,
                                FILE,
                                "0")))
        .toList();
  }

  private static List<Trial> simulated(
      Protocol protocol, List<Stimulus> stimuli, int subjects, double noise, long seed) {
    ChoiceSimulation simulation =
        new ChoiceSimulation(protocol, TrialDesign.of(protocol, List::of), stimuli, noise);
    return IntStream.range(0, subjects)
        .mapToObj(i -> simulation.session("s" + i, seed))
        .flatMap(List::stream)
        .toList();
  }

  private static ComparisonPanel panel(Protocol protocol, List<Trial> trials, boolean screen) {
    return new ComparisonPanel(
        new RatedTrials(protocol, Task.COMPARE, trials, Map.of(), Map.of()),
        new Questions(protocol, Map.of(), Set.of()),
        screen);
  }

  /** Gives the subject s0 other answers. */
  private static List<Trial> rewriting(List<Trial> trials, Function<Trial, Choice> answer) {
    return trials.stream()
        .map(
            trial ->
                trial.session().subject().name().equals("s0")
                    ? new Trial(
                        trial.session(),
                        trial.planned(),
                        trial.samples().withVote(answer.apply(trial).vote()))
                    : trial)
        .toList();
  }

  private static Choice opposite(Trial trial) {
    return trial.choice().orElseThrow() == Choice.FIRST ? Choice.SECOND : Choice.FIRST;
  }

  /** The share of the intervals that hold the truth, over 200 panels. */
  static double coverage(Protocol protocol, int subjects, int resamples) {
    Map<String, Stimulus> stimuli =
        stimuli(2).stream().collect(Collectors.toMap(Stimulus::name, clip -> clip));
    return IntStream.range(0, 200)
        .boxed()
        .flatMap(
            seed ->
                new JodIntervals(resamples, seed, 1, Listener.SILENT)
                        .of(
                            panel(
                                    protocol,
                                    simulated(protocol, stimuli(2), subjects, 1, seed),
                                    true)
                                .scales())
                        .stream())
        .filter(jod -> !stimuli.get(jod.clip()).isReference())
        .mapToInt(
            jod ->
                jod.ci95()
                        .filter(
                            interval ->
                                interval.contains(
                                    ChoiceSimulation.trueJod(stimuli.get(jod.clip()))))
                        .isPresent()
                    ? 1
                    : 0)
        .average()
        .orElseThrow();
  }

  @Test
  @Tag("slow")
  void theIntervalsOfPanelsOfTwentyCoverTheTruth() {
    double coverage = coverage(PC, 20, 200);

    System.out.println("The JOD intervals covered the truth in " + 100 * coverage + "%");
    assertThat(coverage).isBetween(0.88, 0.99);
  }

  @ParameterizedTest
  @EnumSource(names = {"FIRST", "SECOND"})
  void aSubjectWhoKeepsToOneSideIsLeftOut(Choice side) {
    List<Trial> honest = simulated(PC, stimuli(2), 6, 1, 1);
    ComparisonPanel panel = panel(PC, rewriting(honest, trial -> side), true);

    assertThat(Verdict.kept(panel.verdicts())).containsOnly("s1", "s2", "s3", "s4", "s5");
    assertThat(panel.verdicts().get(0).reason()).contains("the same side in 100% of 30 trials");
    assertThat(panel.firstShare("s0")).isEqualTo(side.firstShare());
    Stimulus clip = panel.stimuli().get(0);
    assertThat(panel.meanTrace(clip))
        .containsExactly(
            panel(PC, honest.subList(30, honest.size()), false).meanTrace(clip), within(1e-9));
    assertThat(panel(PC, rewriting(honest, trial -> side), false).verdicts().get(0))
        .extracting(Verdict::rejected, verdict -> verdict.reason() != null)
        .containsExactly(false, true);
  }

  @Test
  void nobodyIsFaultedForASideWhereTheBetterClipAlwaysCameFirst() {
    List<Trial> sorted =
        simulated(PC, stimuli(2), 6, 0, 1).stream()
            .map(
                trial -> {
                  List<Stimulus> pair =
                      trial.planned().clips().stream()
                          .sorted(Comparator.comparingDouble(ChoiceSimulation::trueJod))
                          .toList();
                  return new Trial(
                      trial.session(),
                      new PlannedTrial(
                          trial.planned().position(),
                          pair.get(0),
                          PlannedTrial.Partner.of(pair.get(1), PC.pairs())),
                      trial.samples().withVote(Choice.FIRST.vote()));
                })
            .toList();

    assertThat(panel(PC, sorted, true).verdicts()).extracting(Verdict::reason).containsOnlyNulls();
  }

  @ParameterizedTest
  @CsvSource({"1, false", "2, true"})
  void oneWrongAnswerOnThePoorestClipIsNamedAndTwoReject(int wrong, boolean rejected) {
    Predicate<Trial> spoilt =
        trial ->
            trial.planned().source().id() <= wrong
                && trial.planned().label().contains("reference")
                && trial.planned().label().contains("qp44");
    ComparisonPanel panel =
        panel(
            PC,
            rewriting(
                simulated(PC, stimuli(3), 8, 0, 1),
                trial -> spoilt.test(trial) ? opposite(trial) : trial.choice().orElseThrow()),
            true);

    assertThat(panel.verdicts().get(0).reason())
        .contains("the poorest clip to its hidden reference in " + wrong + " of 3 trials");
    assertThat(panel.verdicts().get(0).rejected()).isEqualTo(rejected);
    assertThat(panel.verdicts().subList(1, 8)).extracting(Verdict::reason).containsOnlyNulls();
  }

  @Test
  void whereNobodyCanSeeTheFlickerHardlyAnyoneIsRejectedForGuessing() {
    assertThat(
            IntStream.range(0, 10)
                .mapToLong(
                    seed ->
                        panel(PC, simulated(PC, stimuli(6), 20, 100, seed), true)
                            .verdicts()
                            .stream()
                            .filter(Verdict::rejected)
                            .count())
                .sum())
        .isLessThanOrEqualTo(10);
  }

  @Test
  void aQuestionForTheWorseClipGivesTheSameScoresOnceTheProtocolSaysSo() {
    Protocol worse = ProtocolFile.parse("p", "method = 'pc'\nsession.chosen = 'worse'");
    ComparisonPanel usual = panel(PC, simulated(PC, stimuli(1), 10, 1, 1), true);
    List<Trial> answers = simulated(worse, stimuli(1), 10, 1, 1);
    ComparisonPanel turned = panel(worse, answers, true);

    assertThat(usual.stimuli())
        .hasSize(5)
        .allSatisfy(
            clip ->
                assertThat(turned.meanTrace(clip))
                    .containsExactly(usual.meanTrace(clip), within(1e-9)));
    assertThat(turned.firstShare("s0")).isCloseTo(1 - usual.firstShare("s0"), within(1e-12));
    assertThat(turned.cautions()).isEmpty();
    assertThat(panel(PC, answers, true).cautions()).singleElement().asString().contains("'chosen'");
  }

  @Test
  void clipsThatNeverMetTheirReferenceAreNotComparedWithTheMetrics() {
    ComparisonPanel panel =
        panel(
            PC,
            simulated(PC, stimuli(1), 4, 1, 1).stream()
                .filter(
                    trial ->
                        trial.planned().clips().stream()
                                .map(clip -> clip.name().contains("qp38"))
                                .distinct()
                                .count()
                            == 1)
                .toList(),
            true);

    assertThat(panel.stimuli())
        .extracting(Stimulus::name)
        .containsExactly("01-source1_qp32-26_5hz", "01-source1_qp44-26_5hz");
    assertThat(panel.cautions().get(0)).contains("scaled apart", "qp38-26_3hz");
  }

  @Test
  void editingTheProtocolTurnsRoundOnlyThoseWhoReadItsPresentQuestion() {
    Protocol corrected = ProtocolFile.parse("p", "method = 'pc'\nsession.chosen = 'worse'");
    Protocol reworded =
        ProtocolFile.parse("p", "method = 'pc'\ntexts.vote = 'Which was steadier?'");
    Questions questions =
        new Questions(corrected, Map.of(1L, PC, 2L, reworded, 3L, PC), Set.of(1L, 2L));

    assertThat(Stream.of(1L, 2L, 3L).map(questions::chosenIsBetter))
        .as("the same question, another, and an import")
        .containsExactly(false, true, true);
    assertThat(questions.cautions())
        .satisfiesExactly(
            one -> assertThat(one).contains("different questions", "steadier"),
            other -> assertThat(other).contains("correction"));
  }

  @Test
  void unanimousChoicesGetNoInterval() {
    assertThat(
            new JodIntervals(100, 1, 1, Listener.SILENT)
                .of(panel(PC, simulated(PC, stimuli(1), 20, 0, 1), true).scales()))
        .hasSize(6)
        .allMatch(jod -> jod.ci95().isEmpty())
        .anyMatch(jod -> jod.reason().contains("unanimous"));
  }
}
