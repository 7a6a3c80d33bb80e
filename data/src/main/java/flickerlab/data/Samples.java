package flickerlab.data;

import flickerlab.protocols.Protocol;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * One trial's record, a sample for each frame.
 *
 * @param ratings NaN where the subject votes afterwards
 * @param shownMillis NaN for a frame that was dropped
 * @param startMillis when the first frame was due, on the sitting's clock; the other times count
 *     from it
 */
public record Samples(
    double[] ratings,
    double[] dueMillis,
    double[] shownMillis,
    double startMillis,
    OptionalDouble vote) {
  public static Samples allocate(int frames) {
    return new Samples(
        new double[frames], new double[frames], new double[frames], 0, OptionalDouble.empty());
  }

  /** For a simulated trial, in which every frame is shown when it is due. */
  public static Samples onTime(Source source) {
    double[] due =
        IntStream.range(0, source.frames())
            .mapToDouble(i -> 1000 * i / source.framesPerSecond())
            .toArray();
    return new Samples(new double[due.length], due, due, 0, OptionalDouble.empty());
  }

  public Samples startingAt(double millis) {
    return new Samples(ratings, dueMillis, shownMillis, millis, vote);
  }

  public Samples withVote(double value) {
    double[] none = new double[frames()];
    Arrays.fill(none, Double.NaN);
    return new Samples(none, dueMillis, shownMillis, startMillis, OptionalDouble.of(value));
  }

  public int frames() {
    return ratings.length;
  }

  public boolean isUntouched() {
    return vote.isEmpty() && Arrays.stream(ratings).allMatch(rating -> rating == ratings[0]);
  }

  /** The numbers of the frames that were dropped, or shown late. */
  public int[] lateFrames(Protocol.Timing limits) {
    return IntStream.range(0, frames())
        .filter(
            i ->
                Double.isNaN(shownMillis[i])
                    || shownMillis[i] - dueMillis[i] > limits.lateFrameMillis())
        .map(i -> i + 1)
        .toArray();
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
