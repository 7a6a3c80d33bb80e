package flickerlab.data.records;

import java.util.stream.Stream;

/** Which of a trial's two clips was chosen. It is stored as the trial's vote. */
public enum Choice {
  /** The clip that played first, or on the left. */
  FIRST(1),
  SECOND(2),

  /** The runner forces a choice, so only imported trials are tied. */
  TIE(1.5);

  private final double vote;

  Choice(double vote) {
    this.vote = vote;
  }

  public double vote() {
    return vote;
  }

  public static Choice ofVote(double vote) {
    return Stream.of(values()).filter(choice -> choice.vote == vote).findFirst().orElseThrow();
  }

  public static Choice ofFirstShare(double share) {
    return ofVote(SECOND.vote - share);
  }

  /** The share of the trial that the first clip won: 1, 0, or a half for a tie. */
  public double firstShare() {
    return SECOND.vote - vote;
  }
}
