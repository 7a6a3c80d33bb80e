package flickerlab.app;

import flickerlab.analysis.Votes;
import flickerlab.data.tables.RatingScale;
import flickerlab.data.tables.VoteTable;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The votes of a table.
 *
 * @param all as given, with repeats
 * @param bySession the same votes, where each subject's name has their session after a line feed
 */
record GivenVotes(Votes all, Votes bySession, VoteTable table) {
  static GivenVotes read(
      Path file,
      OptionalDouble missing,
      @Nullable RatingScale scale,
      List<String> ignored,
      Consumer<String> warnings) {
    Votes.Builder votes = new Votes.Builder();
    Votes.Builder sessions = new Votes.Builder();
    VoteTable table =
        VoteTable.read(
            file,
            missing,
            scale,
            ignored,
            warnings,
            (stimulus, subject, session, vote) -> {
              votes.add(stimulus, subject, vote);
              if (session != null) {
                sessions.add(stimulus, subject + "\n" + session, vote);
              }
            });
    Votes all = votes.build();
    Votes bySession = sessions.build();
    return new GivenVotes(all, bySession.size() == 0 ? all : bySession, table);
  }
}
