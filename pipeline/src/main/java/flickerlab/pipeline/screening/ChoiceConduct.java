package flickerlab.pipeline.screening;

import flickerlab.analysis.comparisons.Habits;
import flickerlab.analysis.comparisons.Surprise;
import flickerlab.protocols.Protocol;
import flickerlab.report.text.Prose;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How one subject made their paired comparisons.
 *
 * <p>Past a limit, a subject is always named, and is rejected only if chance is no likely
 * explanation. A limit is waived where everyone else's scale would itself break it, as it does if
 * the better clip always came first, or if nobody can see the poorest clip's flaw.
 */
public record ChoiceConduct(Habits habits, Catches catches) {
  /** A fault rejects a subject if its chance is under this. */
  public static final double LEVEL = 0.05;

  private static final int MIN_TRIALS_FOR_A_SIDE = 3;

  /** One wrong answer can be a slip of the hand, however plain the difference. */
  private static final int MIN_WRONG_TO_REJECT = 2;

  /** A limit that was broken, in words, and whether that is more than chance explains. */
  public record Fault(String reason, boolean isBeyondChance) {}

  public ChoiceConduct plus(ChoiceConduct other) {
    return new ChoiceConduct(habits.plus(other.habits), catches.plus(other.catches));
  }

  /** Adds the subject's faults, if they have any, to an earlier verdict. */
  public Verdict judge(Verdict earlier, Protocol.Screening limits, boolean enforce) {
    List<Fault> faults =
        Stream.concat(
                sideFault(limits.maxSideShare()).stream(),
                wrongAnswerFault(limits.maxWrongShare()).stream())
            .toList();
    return faults.isEmpty()
        ? earlier
        : earlier.faulted(
            faults.stream().map(Fault::reason).collect(Collectors.joining("; ")),
            enforce && faults.stream().anyMatch(Fault::isBeyondChance));
  }

  public Optional<Fault> sideFault(double limit) {
    double expected = habits.expectedFirstWins() / habits.trials();
    boolean isExpected = (habits.firstShare() > 0.5 ? expected : 1 - expected) > limit;
    if (habits.trials() < MIN_TRIALS_FOR_A_SIDE || habits.sideShare() <= limit || isExpected) {
      return Optional.empty();
    }
    return Optional.of(
        new Fault(
            String.format(
                Locale.ROOT,
                "choosing the same side in %.0f%% of %.0f trials, over the limit of %.0f%%",
                100 * habits.sideShare(),
                habits.trials(),
                100 * limit),
            habits.sideChance() < LEVEL));
  }

  private Optional<Fault> wrongAnswerFault(double limit) {
    boolean isExpected =
        catches.isPredicted() && catches.expectedWrong() > limit * catches.trials();
    if (catches.wrong() <= limit * catches.trials() || isExpected) {
      return Optional.empty();
    }
    return Optional.of(
        new Fault(
            String.format(
                Locale.ROOT,
                "preferring the poorest clip to its hidden reference in %s of %.0f trials, over the"
                    + " limit of %.0f%%",
                Prose.plain(catches.wrong()),
                catches.trials(),
                100 * limit),
            catches.wrong() >= MIN_WRONG_TO_REJECT
                && Surprise.ofAtLeast(catches.wrong(), catches.trials(), catches.expectedWrong())
                    < LEVEL));
  }
}
