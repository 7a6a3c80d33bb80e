package flickerlab.pipeline.votes;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.Votes;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.RatingScale;
import flickerlab.ingest.votes.VoteTable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The votes of a table.
 *
 * @param all the votes as given, with repeats
 * @param byRater the same votes, in which each session of a subject counts as a rater of its own
 * @param raters the subject and session behind each rater's name in {@code byRater}
 * @param scale the scale that the user stated; null if none was
 */
public record GivenVotes(
    Votes all,
    Votes byRater,
    Map<String, Rater> raters,
    VoteTable table,
    @Nullable RatingScale scale) {
  /** One subject in one session. The session is null where the table has no sessions. */
  record Rater(String subject, @Nullable String session) {
    @Override
    public String toString() {
      return session == null ? subject : subject + " " + session;
    }
  }

  public static GivenVotes read(
      List<Path> files, RatingOptions options, Consumer<String> warnings) {
    Votes.Builder votes = new Votes.Builder();
    Votes.Builder sessions = new Votes.Builder();
    Map<Rater, String> names = new HashMap<>();
    VoteTable table =
        VoteTable.read(
            files,
            options,
            warnings,
            (stimulus, subject, session, vote) -> {
              votes.add(stimulus, subject, vote);
              if (session != null) {
                sessions.add(
                    stimulus,
                    names.computeIfAbsent(
                        new Rater(subject, session), rater -> "rater " + names.size()),
                    vote);
              }
            });
    Votes all = votes.build();
    Names.warnOfLookAlikes(warnings, "clips", all.stimuli());
    Names.warnOfLookAlikes(warnings, "subjects", all.subjects());
    Votes bySession = sessions.build();
    return bySession.size() == 0
        ? new GivenVotes(
            all,
            all,
            all.subjects().stream()
                .collect(Collectors.toMap(name -> name, name -> new Rater(name, null))),
            table,
            options.scale())
        : new GivenVotes(
            all,
            bySession,
            names.keySet().stream().collect(Collectors.toMap(names::get, rater -> rater)),
            table,
            options.scale());
  }

  Rater rater(String name) {
    return requireNonNull(raters.get(name));
  }
}
