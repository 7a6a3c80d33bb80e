package flickerlab.app;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.Bt500;
import flickerlab.analysis.DifferenceScores;
import flickerlab.analysis.Dmos;
import flickerlab.analysis.Mean;
import flickerlab.data.Source;
import flickerlab.data.Stimulus;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.Task;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A panel that voted after each clip: its DMOS, by the LIVE method. */
final class VotePanel extends ScoredPanel {
  private final List<Analyze.Subject> subjects;
  private final DifferenceScores differences;
  private final DifferenceScores scores;

  VotePanel(RatedTrials rated, boolean screen) {
    super(rated, screen);
    DifferenceScores all = Dmos.differences(votes(rated), rated.references());
    DifferenceScores standardised = Dmos.standardised(all);
    List<Analyze.Subject> alone =
        rated.bySession().values().stream()
            .map(trials -> Screening.alone(trials, rated, screen))
            .toList();
    DifferenceScores wellShown = standardised.ofSubjects(kept(alone)::contains);
    Map<String, Bt500> strays = Bt500.screen(Dmos.asVotes(wellShown));
    Map<String, Double> correlations = wellShown.correlationsWithOthers();
    subjects =
        alone.stream()
            .map(
                subject ->
                    judge(
                        subject,
                        strays.get(subject.name()),
                        correlations.get(subject.name()),
                        rated.protocol(),
                        screen))
            .toList();
    differences = all.ofSubjects(kept(subjects)::contains);
    scores = standardised.ofSubjects(kept(subjects)::contains);
  }

  private static List<Dmos.Vote> votes(RatedTrials rated) {
    return rated.trials().stream()
        .map(
            trial ->
                new Dmos.Vote(
                    trial.session().subject().name(),
                    trial.stimulus().name(),
                    trial.samples().vote().orElseThrow()))
        .toList();
  }

  private static Analyze.Subject judge(
      Analyze.Subject subject,
      @Nullable Bt500 strays,
      @Nullable Double correlation,
      Protocol protocol,
      boolean enforce) {
    if (strays == null) {
      return subject.rejected()
          ? subject
          : Screening.judged(
              subject,
              null,
              true,
              "votes that cannot be Z-scored: that needs two clips with their references, and"
                  + " differences that vary");
    }
    boolean fails = protocol.screening().bt500() && strays.isRejected();
    return Screening.judged(
        subject, correlation, fails && enforce, fails ? strays.reason().orElseThrow() : null);
  }

  /**
   * The panel as it would be had the source never been rated, with its own Z-scores and screening.
   */
  VotePanel without(Source source) {
    return new VotePanel(rated().without(source), isScreened());
  }

  Analyze.Result summary() {
    Set<String> kept = kept(subjects);
    Map<String, List<Dmos.Vote>> byStimulus =
        votes(rated()).stream()
            .filter(vote -> kept.contains(vote.subject()))
            .collect(Collectors.groupingBy(Dmos.Vote::stimulus));
    Function<String, Mean> mos =
        name ->
            Mean.of(
                    requireNonNull(byStimulus.get(name)).stream()
                        .mapToDouble(Dmos.Vote::value)
                        .toArray())
                .orElseThrow();
    List<Analyze.Stimulus> stimuli = new ArrayList<>();
    for (Stimulus stimulus : stimuli()) {
      Mean score = requireNonNull(scores.means(stimulus.name()).get(0));
      Mean own = mos.apply(stimulus.name());
      // The score is 100 (z + 3) / 6.
      Analyze.Point point =
          new Analyze.Point(
              stimulus.source().frames(),
              score.value(),
              Json.orNull(score.ci95()),
              score.n(),
              0.06 * score.value() - 3,
              Json.orNull(0.06 * score.ci95().orElse(Double.NaN)));
      stimuli.add(
          new Analyze.Stimulus(
              stimulus.name(),
              stimulus.source().name(),
              stimulus.treatment(),
              score.value(),
              null,
              null,
              List.of(),
              new Analyze.Votes(
                  own.value(),
                  Json.orNull(own.ci95()),
                  mos.apply(Stimulus.name(stimulus.source().stem(), null)).value(),
                  differences.meanTrace(stimulus.name())[0]),
              "a single vote has no course to correlate with speed"
                  + (score.n() < 2 ? "; an interval needs two subjects" : ""),
              List.of(point)));
    }
    return new Analyze.Result(
        isSimulated(),
        Task.VOTE.key(),
        "higher means worse quality",
        stimuli,
        subjects,
        Screening.limits(protocol()));
  }

  @Override
  List<Analyze.Subject> subjects() {
    return subjects;
  }

  @Override
  DifferenceScores scores() {
    return scores;
  }

  @Override
  BitSet window(Source source) {
    return BitSet.valueOf(new long[] {1});
  }

  @Override
  BitSet fitWindow(Source source) {
    return window(source);
  }
}
