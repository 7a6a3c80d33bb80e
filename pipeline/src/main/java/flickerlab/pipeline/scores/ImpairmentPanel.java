package flickerlab.pipeline.scores;

import flickerlab.analysis.ClipScores;
import flickerlab.analysis.FittedScores;
import flickerlab.analysis.PanelScores;
import flickerlab.analysis.VoteScores;
import flickerlab.analysis.Votes;
import flickerlab.data.records.Source;
import flickerlab.ingest.tables.Names;
import flickerlab.pipeline.screening.Screening;
import flickerlab.pipeline.screening.Verdict;
import flickerlab.pipeline.trials.RatedTrials;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A panel that voted on each clip's impairment, having seen its reference just before. */
public final class ImpairmentPanel extends ClipPanel {
  private final List<Verdict> verdicts;
  private final Votes kept;
  private final VoteScores voteScores;
  private final PanelScores scores;

  public ImpairmentPanel(RatedTrials rated, boolean screen) {
    super(rated, screen);
    ClipScores all = ClipScores.of(rated.votes());
    Screening screening = new Screening(rated, screen);
    List<Verdict> alone = screening.eachAlone();
    verdicts =
        screening.bySameVotes(
            screening.byBt500(alone, all.ofSubjects(Verdict.kept(alone)::contains)));
    kept = all.ofSubjects(Verdict.kept(verdicts)::contains).asVotes();
    boolean p910 = protocol().analysis().p910();
    voteScores = VoteScores.of(kept, p910);
    // A reference has a score, but no metric can score it against itself, so it is not compared.
    Set<String> references = Set.copyOf(rated.references().values());
    scores =
        new FittedScores(
            Set.copyOf(kept.subjects()),
            copies ->
                VoteScores.of(kept.withCopies(copies), p910).clips().stream()
                    .filter(clip -> !references.contains(clip.name()))
                    .collect(Collectors.toMap(VoteScores.Clip::name, VoteScores.Clip::score)));
  }

  /** The kept subjects' votes. */
  public Votes votes() {
    return kept;
  }

  /** Each clip that a kept subject voted on, references included, by its name. */
  public Map<String, VoteScores.Clip> clips() {
    return voteScores.clips().stream()
        .collect(Collectors.toMap(VoteScores.Clip::name, clip -> clip));
  }

  @Override
  public ImpairmentPanel without(Source source) {
    return new ImpairmentPanel(rated().without(source), isScreened());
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
    List<String> cautions = new ArrayList<>(doubtsAboutScreening(kept));
    if (protocol().analysis().p910()) {
      Names.warn(
          cautions::add,
          "P.910 has collapsed, as it can with few clips, so set score = \"mean\" in the protocol;"
              + " the scores follow the votes of these subjects alone",
          voteScores.model().dominant(kept));
    }
    return cautions;
  }
}
