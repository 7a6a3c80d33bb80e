package flickerlab.data.records;

import flickerlab.protocols.Protocol;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One trial's record, a sample for each frame.
 *
 * @param ratings the slider's value on each frame; NaN where the subject votes afterwards
 * @param shownMillis when each frame appeared; NaN for a frame that was dropped
 * @param startMillis when the first frame was due, on the sitting's clock; the other times count
 *     from it
 * @param refreshes null unless the frames were paced by the monitor's refreshes. If they were, a
 *     missed refresh delays the rest of the clip, so each frame is due one frame's time after the
 *     last one appeared.
 */
public record Samples(
    double[] ratings,
    double[] dueMillis,
    double[] shownMillis,
    double startMillis,
    OptionalDouble vote,
    @Nullable Refreshes refreshes) {
  /** A record in which refreshes were not counted. */
  public Samples(
      double[] ratings,
      double[] dueMillis,
      double[] shownMillis,
      double startMillis,
      OptionalDouble vote) {
    this(ratings, dueMillis, shownMillis, startMillis, vote, null);
  }

  public static Samples allocate(int frames) {
    return new Samples(
        new double[frames], new double[frames], new double[frames], 0, OptionalDouble.empty());
  }

  /**
   * Makes a record in which every frame is shown when it is due, for a simulated or imported trial.
   */
  public static Samples onTime(Source source) {
    double[] due =
        IntStream.range(0, source.frames())
            .mapToDouble(i -> 1000 * i / source.framesPerSecond())
            .toArray();
    return new Samples(new double[due.length], due, due, 0, OptionalDouble.empty());
  }

  /**
   * Makes the record of a simulated or imported vote. A trial of two clips gets no frames, as a
   * panel's made-up times for them would run to millions of rows.
   */
  public static Samples ofVoteAlone(PlannedTrial trial, double vote) {
    return (trial.partner() == null ? onTime(trial.source()) : allocate(0)).withVote(vote);
  }

  public Samples startingAt(double millis) {
    return new Samples(ratings, dueMillis, shownMillis, millis, vote, refreshes);
  }

  public Samples withVote(double value) {
    double[] none = new double[frames()];
    Arrays.fill(none, Double.NaN);
    return new Samples(
        none, dueMillis, shownMillis, startMillis, OptionalDouble.of(value), refreshes);
  }

  public int frames() {
    return ratings.length;
  }

  public boolean isUntouched() {
    return vote.isEmpty() && Arrays.stream(ratings).allMatch(rating -> rating == ratings[0]);
  }

  /**
   * The numbers of the frames that were dropped or late. Where refreshes were counted, a late frame
   * is one that lasted the wrong number of them. Otherwise it is one that the clock found late.
   */
  public int[] lateFrames(Protocol.Timing limits) {
    return IntStream.range(0, frames()).filter(i -> isLate(i, limits)).map(i -> i + 1).toArray();
  }

  private boolean isLate(int index, Protocol.Timing limits) {
    if (Double.isNaN(shownMillis[index])) {
      return true;
    }
    return refreshes == null
        ? shownMillis[index] - dueMillis[index] > limits.lateFrameMillis()
        : refreshes.isUneven(index);
  }

  /**
   * When each frame's turn on the screen began, followed by when the last one's ended. A clip that
   * the clock paced keeps to its frame rate, while one that the monitor paced runs at its speed.
   */
  public double[] frameEdgesMillis(double framesPerSecond) {
    double frameMillis = 1000 / framesPerSecond;
    double[] edges = new double[frames() + 1];
    if (refreshes == null) {
      Arrays.setAll(edges, i -> i * frameMillis);
      return edges;
    }
    int last = frames() - 1;
    edges[frames()] =
        (Double.isNaN(shownMillis[last]) ? dueMillis[last] : shownMillis[last]) + frameMillis;
    for (int i = last; i >= 0; i--) {
      // A dropped frame's turn has no length.
      edges[i] = Double.isNaN(shownMillis[i]) ? edges[i + 1] : shownMillis[i];
    }
    return edges;
  }

  public int droppedFrames() {
    return (int) Arrays.stream(shownMillis).filter(Double::isNaN).count();
  }

  public boolean isBadlyTimed(Protocol.Timing limits) {
    return lateFrames(limits).length > limits.maxLateShare() * frames()
        || longestStallMillis() > limits.maxStallMillis();
  }

  /** The longest that the screen kept a frame after the next was due. */
  private double longestStallMillis() {
    double longest = 0;
    for (int i = 0, waiting = 0; i < frames(); i++) {
      boolean dropped = Double.isNaN(shownMillis[i]);
      longest = Math.max(longest, (dropped ? dueMillis[i] : shownMillis[i]) - dueMillis[waiting]);
      waiting = dropped ? waiting : i + 1;
    }
    return longest;
  }
}
