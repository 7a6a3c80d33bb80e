package flickerlab.pipeline.importing;

import flickerlab.data.records.Choice;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Samples;
import flickerlab.data.records.Stimulus;
import flickerlab.ingest.choices.ChoiceTable;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import flickerlab.protocols.Protocol;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Reads a table of paired comparisons as trials of a study. A subject may compare a pair many
 * times.
 */
public final class ChoiceImport {
  private ChoiceImport() {}

  public static List<GivenTrial> read(Protocol protocol, RatingsFile ratings, Listener progress) {
    ChoiceTable table =
        ChoiceTable.read(List.of(ratings.path()), ratings.options(null), progress::warning);
    ratings.requirePeople(table.simulated());
    Refusal.require(
        table.hasSubjects(),
        table.file(),
        "does not say who made each choice; give a row for each trial, and name its column"
            + " of subjects with --subject");
    Refusal.require(
        table.hasSides(),
        table.file(),
        "names winners and losers, and a study also records which clip came first; give a table"
            + " with --first, --second and --choice");
    progress.working(
        "Read as "
            + table.columns()
            + ", which is taken for the "
            + (protocol.pairs().chosenIsBetter() ? "better" : "worse")
            + " one, as 'chosen' in the protocol says");
    return table.rows().stream().map(row -> trial(row, protocol, ratings)).toList();
  }

  private static GivenTrial trial(ChoiceTable.Row row, Protocol protocol, RatingsFile ratings) {
    Stimulus first = ratings.stimulus(row.first(), row.place());
    Stimulus second = ratings.stimulus(row.second(), row.place());
    Refusal.require(
        first.source().equals(second.source()) && !first.equals(second),
        row.place()
            + ": a study compares two different clips of one source, and "
            + first.name()
            + " and "
            + second.name()
            + " are not; remove the row");
    PlannedTrial trial =
        new PlannedTrial(0, second, PlannedTrial.Partner.of(first, protocol.pairs()));
    return new GivenTrial(
        row.subject(),
        trial,
        OptionalDouble.empty(),
        Samples.ofVoteAlone(trial, Choice.ofFirstShare(row.firstWins()).vote()));
  }
}
