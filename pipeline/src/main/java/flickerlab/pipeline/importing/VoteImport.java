package flickerlab.pipeline.importing;

import flickerlab.analysis.Votes;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Samples;
import flickerlab.data.records.Stimulus;
import flickerlab.ingest.tables.RatingScale;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.votes.GivenVotes;
import flickerlab.protocols.Protocol;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Reads a table of votes as trials of a study. */
public final class VoteImport {
  private VoteImport() {}

  /** {@code trialOf} gives the trial in which a stimulus is voted on. */
  public static List<GivenTrial> read(
      Protocol.Session design,
      Function<Stimulus, PlannedTrial> trialOf,
      RatingsFile ratings,
      Listener progress) {
    RatingScale scale =
        design.categories()
            ? new RatingScale(1, design.scaleLabels().size())
            : new RatingScale(0, 100);
    GivenVotes given =
        GivenVotes.read(List.of(ratings.path()), ratings.options(scale), progress::warning);
    Path file = given.table().file();
    ratings.requirePeople(given.table().simulated());
    Refusal.require(
        given.table().hasSubjects(),
        file + ": does not say who cast each vote, which a study needs");
    progress.working("Read as " + given.table().columns());
    Votes votes = given.all();
    List<GivenTrial> rated = new ArrayList<>();
    for (int i = 0; i < votes.size(); i++) {
      String subject = votes.subjects().get(votes.subject()[i]);
      Stimulus stimulus =
          ratings.stimulus(votes.stimuli().get(votes.stimulus()[i]), file.toString());
      PlannedTrial trial = trialOf.apply(stimulus);
      rated.add(
          new GivenTrial(
              subject,
              trial,
              OptionalDouble.empty(),
              Samples.ofVoteAlone(trial, votes.value()[i])));
    }
    return GivenTrial.requireSingle(ratings.path(), rated);
  }
}
