package flickerlab.pipeline.scores;

import flickerlab.analysis.ClipScores;
import flickerlab.analysis.DifferenceScores;
import flickerlab.analysis.Dmos;
import flickerlab.analysis.Mean;
import flickerlab.analysis.Votes;
import flickerlab.data.records.Source;
import flickerlab.pipeline.screening.Screening;
import flickerlab.pipeline.screening.Verdict;
import flickerlab.pipeline.trials.RatedTrials;
import flickerlab.protocols.Protocol;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A panel that voted after each clip. Its scores are DMOS, by the LIVE method. */
public final class VotePanel extends ClipPanel {
  private final List<Verdict> verdicts;
  private final ClipScores differences;
  private final ClipScores dmos;

  public VotePanel(RatedTrials rated, boolean screen) {
    super(rated, screen);
    ClipScores all = Dmos.differences(rated.votes(), rated.references());
    ClipScores standardised = Dmos.standardised(all);
    Screening screening = new Screening(rated, screen);
    List<Verdict> alone = screening.eachAlone();
    verdicts = screening.byBt500(alone, standardised.ofSubjects(Verdict.kept(alone)::contains));
    differences = all.ofSubjects(Verdict.kept(verdicts)::contains);
    dmos = standardised.ofSubjects(Verdict.kept(verdicts)::contains);
  }

  @Override
  public VotePanel without(Source source) {
    return new VotePanel(rated().without(source), isScreened());
  }

  @Override
  public boolean higherIsBetter() {
    return false;
  }

  @Override
  List<String> cautions() {
    return Stream.concat(
            PanelWarnings.unmatched(scores()).stream(),
            doubtsAboutScreening(dmos.asVotes()).stream())
        .toList();
  }

  /** Each kept subject's differential score of ITU-T P.910. */
  public ClipScores differential() {
    Protocol.Session design = protocol().session();
    return Dmos.differential(differences, design.categories() ? design.scaleLabels().size() : 100);
  }

  public ClipScores dmos() {
    return dmos;
  }

  /** Returns each kept subject's vote on the hidden reference minus their vote on the clip. */
  public ClipScores differences() {
    return differences;
  }

  /** The kept subjects' plain votes. */
  public Votes votes() {
    return ClipScores.of(rated().votes()).ofSubjects(Verdict.kept(verdicts)::contains).asVotes();
  }

  /** The plain mean of the kept subjects' votes on each clip, references included, by its name. */
  public Map<String, Mean> meanVotes() {
    Set<String> kept = Verdict.kept(verdicts);
    return rated().votes().stream()
        .filter(vote -> kept.contains(vote.subject()))
        .collect(
            Collectors.groupingBy(
                Dmos.Vote::stimulus,
                Collectors.collectingAndThen(
                    Collectors.toList(),
                    own ->
                        Mean.of(own.stream().mapToDouble(Dmos.Vote::value).toArray())
                            .orElseThrow())));
  }

  @Override
  public List<Verdict> verdicts() {
    return verdicts;
  }

  @Override
  public DifferenceScores scores() {
    return dmos.asSamples();
  }
}
