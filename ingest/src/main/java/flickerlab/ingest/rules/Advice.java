package flickerlab.ingest.rules;

import flickerlab.data.files.DataException;
import flickerlab.ingest.options.Doubt;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.messages.Message;
import flickerlab.messages.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The fourth rule: advice is tried before it is given. When a reading ends in a {@link Doubt}, the
 * table is read again with each of its options, and then with those of any doubt that follows. The
 * refusal lists the options that led to a whole reading, each with what it gave.
 */
public final class Advice {
  private static final int MOST_TRIALS = 400;
  private static final int MOST_OFFERS = 12;

  /** A large table gets fewer trials, so that about this many cells are read in all. */
  private static final long MOST_CELLS = 100_000_000;

  /** Options that are this much less likely than some that work are not worth a line. */
  private static final int FAR_FETCHED = 4;

  /**
   * What a reading gave.
   *
   * @param summary its counts, in words
   * @param fit from 0 to 1, how near it comes to one rating by everyone of everything
   */
  public record Outcome(String summary, double fit) {}

  /**
   * Some options, with how unlikely they are, the order in which they came up, and what they do.
   */
  private record Attempt(GivenLayout options, int unlikeliness, int number, List<String> notes) {}

  private record Offer(Attempt attempt, Outcome outcome) {
    @Override
    public String toString() {
      return "\n  "
          + attempt.options
          + ": "
          + outcome.summary
          + attempt.notes.stream().map(note -> "; " + note).collect(Collectors.joining());
    }
  }

  private final Queue<Attempt> waiting =
      new PriorityQueue<>(
          Comparator.comparingInt(Attempt::unlikeliness).thenComparingInt(Attempt::number));
  private final Set<GivenLayout> seen = new HashSet<>();

  private Advice() {}

  /**
   * Returns the reading, or refuses with the options that pass a {@code trial}. {@code cells} gives
   * the size of the table as far as it is known.
   */
  public static <T> T readOrAsk(
      Supplier<T> reading,
      RatingOptions options,
      LongSupplier cells,
      Function<RatingOptions, Outcome> trial) {
    try {
      return reading.get();
    } catch (Doubt doubt) {
      throw new DataException(
          Message.of(
              Problem.messageOf(doubt),
              new Advice()
                  .on(
                      doubt,
                      cells,
                      more -> trial.apply(options.withLayout(options.layout().and(more))))));
    }
  }

  private String on(Doubt first, LongSupplier cells, Function<GivenLayout, Outcome> trial) {
    List<Offer> offers = new ArrayList<>();
    List<String> obstacles = new ArrayList<>();
    addCandidates(new Attempt(GivenLayout.NONE, 0, 0, List.of()), first);
    for (int trials = 0;
        trials < Math.min(MOST_TRIALS, MOST_OFFERS + MOST_CELLS / Math.max(1, cells.getAsLong()))
            && !waiting.isEmpty();
        trials++) {
      Attempt attempt = waiting.remove();
      if (!offers.isEmpty()
          && attempt.unlikeliness >= offers.get(0).attempt.unlikeliness + FAR_FETCHED) {
        break;
      }
      try {
        offers.add(new Offer(attempt, trial.apply(attempt.options)));
      } catch (DataException failure) {
        if (!(failure instanceof Doubt next && addCandidates(attempt, next))) {
          obstacles.add(
              ". With " + attempt.options + ", the next obstacle is this: " + failure.getMessage());
        }
      }
    }
    if (offers.isEmpty()) {
      return obstacles.stream().findFirst().orElse("");
    }
    offers.sort(
        Comparator.<Offer>comparingInt(offer -> offer.attempt.unlikeliness)
            .thenComparingDouble(offer -> -offer.outcome.fit));
    return (offers.size() == 1
            ? ". If this is how it should be read, add:"
            : ". Add the options of the reading that is right:")
        + offers.stream().limit(MOST_OFFERS).map(Offer::toString).collect(Collectors.joining())
        + (offers.size() > MOST_OFFERS
            ? "\nIf none is, give the options that you are sure of, and the list will narrow."
            : "");
  }

  /** Returns whether the doubt had any candidate. */
  private boolean addCandidates(Attempt before, Doubt doubt) {
    for (Doubt.Candidate candidate : doubt.candidates()) {
      GivenLayout options = before.options.and(candidate.options());
      if ((before.number == 0 || !candidate.isSideways()) && seen.add(options)) {
        waiting.add(
            new Attempt(
                options,
                before.unlikeliness + candidate.unlikeliness(),
                seen.size(),
                Stream.concat(before.notes.stream(), Stream.of(candidate.note()))
                    .filter(note -> !note.isEmpty())
                    .toList()));
      }
    }
    return !doubt.candidates().isEmpty();
  }
}
