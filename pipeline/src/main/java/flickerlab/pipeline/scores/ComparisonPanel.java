package flickerlab.pipeline.scores;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.FittedScores;
import flickerlab.analysis.PanelScores;
import flickerlab.analysis.comparisons.Contest;
import flickerlab.analysis.comparisons.JodScale;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Trial;
import flickerlab.ingest.tables.Names;
import flickerlab.pipeline.comparisons.GroupScales;
import flickerlab.pipeline.screening.Catches;
import flickerlab.pipeline.screening.ChoiceConduct;
import flickerlab.pipeline.screening.Screening;
import flickerlab.pipeline.screening.Verdict;
import flickerlab.pipeline.trials.RatedTrials;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * A panel that chose between pairs of clips. Its scores are JODs within each source, with the
 * reference at 0 and higher better, whichever way round the question was put.
 */
public final class ComparisonPanel extends ClipPanel {
  private final Map<String, ChoiceConduct> conduct;
  private final Questions questions;
  private final List<Verdict> verdicts;
  private final GroupScales scales;
  private final PanelScores scores;

  public ComparisonPanel(RatedTrials rated, Questions questions, boolean screen) {
    super(rated, screen);
    this.questions = questions;
    Map<String, Stimulus> stimuli = rated.stimuli();
    List<Verdict> alone = new Screening(rated, screen).eachAlone();
    conduct =
        scalesOf(rated, questions, subject -> true)
            .bySubject(
                Verdict.kept(alone)::contains,
                1,
                subject ->
                    new ChoiceConduct(
                        subject.habits(), Catches.of(subject.own(), subject.others(), stimuli)),
                ChoiceConduct::plus);
    verdicts =
        alone.stream()
            .map(
                verdict ->
                    conduct(verdict.name()).judge(verdict, rated.protocol().screening(), screen))
            .toList();
    scales = scalesOf(rated, questions, Verdict.kept(verdicts)::contains);
    scores = new FittedScores(Verdict.kept(verdicts), copies -> linkedToReferences(scales, copies));
  }

  private static GroupScales scalesOf(
      RatedTrials rated, Questions questions, Predicate<String> kept) {
    Map<String, List<Contest>> bySource = new LinkedHashMap<>();
    rated.trials().stream()
        .filter(trial -> kept.test(trial.session().subject().name()))
        .sorted(Comparator.comparingInt(trial -> trial.planned().source().id()))
        .forEach(
            trial ->
                bySource
                    .computeIfAbsent(trial.planned().source().name(), name -> new ArrayList<>())
                    .add(contest(trial, questions)));
    Set<String> references = Set.copyOf(rated.references().values());
    return GroupScales.of(bySource, clips -> references);
  }

  /** The clip that wins is the one that the subject found better. */
  private static Contest contest(Trial trial, Questions questions) {
    double chosen = trial.choice().orElseThrow().firstShare();
    double firstWins = questions.chosenIsBetter(trial.session().id()) ? chosen : 1 - chosen;
    return new Contest(
        trial.session().subject().name(),
        trial.planned().clips().get(0).name(),
        trial.stimulus().name(),
        firstWins,
        1 - firstWins);
  }

  /**
   * Only a distance from the reference can be set against a metric, or against another source's.
   */
  private static Map<String, Double> linkedToReferences(
      GroupScales scales, ToIntFunction<String> copies) {
    Map<String, Double> scores = new HashMap<>();
    for (JodScale scale : scales.byGroup().values()) {
      JodScale again = scale.with(copies);
      scale.tournament().clips().stream()
          .filter(clip -> again.reachesReference(clip) && !again.isReference(clip))
          .forEach(clip -> scores.put(clip, again.score(clip)));
    }
    return scores;
  }

  /** The kept subjects' scales, by the source's name. */
  public GroupScales scales() {
    return scales;
  }

  public ChoiceConduct conduct(String subject) {
    return requireNonNull(conduct.get(subject));
  }

  /** The share of a subject's answers that named the first or left clip. */
  public double firstShare(String subject) {
    return rated().trials().stream()
        .filter(trial -> trial.session().subject().name().equals(subject))
        .mapToDouble(trial -> trial.choice().orElseThrow().firstShare())
        .average()
        .orElseThrow();
  }

  @Override
  public ComparisonPanel without(Source source) {
    return new ComparisonPanel(rated().without(source), questions, isScreened());
  }

  @Override
  public boolean higherIsBetter() {
    return true;
  }

  @Override
  public List<Verdict> verdicts() {
    return verdicts;
  }

  @Override
  public PanelScores scores() {
    return scores;
  }

  @Override
  List<String> cautions() {
    List<String> cautions = new ArrayList<>(scales.unlinked());
    cautions.addAll(questions.cautions());
    Names.warn(
        cautions::add,
        "no chain of comparisons links these clips to their reference, so they are not compared"
            + " with the metrics",
        scales.byGroup().values().stream()
            .flatMap(
                scale ->
                    scale.tournament().clips().stream()
                        .filter(clip -> !scale.reachesReference(clip)))
            .toList());
    if (stimuli().stream().mapToDouble(stimulus -> meanTrace(stimulus)[0]).average().orElse(0)
        > 1) {
      cautions.add(
          "the test clips come out well above their references; check that 'chosen' in the protocol"
              + " says whether its question asks for the better clip or the worse");
    }
    return cautions;
  }
}
