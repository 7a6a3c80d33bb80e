package flickerlab.data.records;

import flickerlab.protocols.Protocol;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A place in a session's order, counted from 1, and what is shown there.
 *
 * @param stimulus the only clip, or of two the one that plays second or on the right
 * @param partner the other of two clips; null if there is only one
 */
public record PlannedTrial(int position, Stimulus stimulus, @Nullable Partner partner) {
  /**
   * The clip that plays first, or on the left.
   *
   * @param gapFrames how many frames of mid grey follow it; empty if the two play side by side
   */
  public record Partner(Stimulus first, OptionalInt gapFrames) {
    /** Shows the clip in the way that a protocol asks for. */
    public static Partner of(Stimulus first, Protocol.Pairs design) {
      long gap = Math.max(1, Math.round(design.gapSeconds() * first.source().framesPerSecond()));
      return new Partner(
          first, design.sideBySide() ? OptionalInt.empty() : OptionalInt.of((int) gap));
    }
  }

  /** A trial of one clip. */
  public PlannedTrial(int position, Stimulus stimulus) {
    this(position, stimulus, null);
  }

  /** A trial for each of the clips, in their order. */
  public static List<PlannedTrial> ofEach(List<Stimulus> order) {
    return numbered(order.stream().map(stimulus -> new PlannedTrial(0, stimulus)).toList());
  }

  /** The same trials, with the positions that they have in the list. */
  public static List<PlannedTrial> numbered(List<PlannedTrial> order) {
    return IntStream.range(0, order.size())
        .mapToObj(i -> new PlannedTrial(i + 1, order.get(i).stimulus, order.get(i).partner))
        .toList();
  }

  /** Both clips of a trial are of one source. */
  public Source source() {
    return stimulus.source();
  }

  public boolean isTraining() {
    return source().training();
  }

  /** The clips, with the first or left one first. */
  public List<Stimulus> clips() {
    return partner == null ? List.of(stimulus) : List.of(partner.first, stimulus);
  }

  public boolean isSideBySide() {
    return partner != null && partner.gapFrames.isEmpty();
  }

  /** How many frames of grey stand between two clips in turn; 0 for any other trial. */
  public int gapFrames() {
    return partner == null ? 0 : partner.gapFrames.orElse(0);
  }

  /** How many frames the trial lasts on the screen. */
  public int frames() {
    return (isSideBySide() ? 1 : clips().size()) * source().frames() + gapFrames();
  }

  /** How many pixels across the trial's pictures need. */
  public int widthOnScreen() {
    return (isSideBySide() ? 2 : 1) * source().width();
  }

  /** Names the clips, for a message or a table. */
  public String label() {
    return clips().stream()
        .map(Stimulus::name)
        .collect(Collectors.joining(isSideBySide() ? " beside " : " then "));
  }

  /** The same trial with each clip replaced. */
  public PlannedTrial with(UnaryOperator<Stimulus> replacement) {
    return new PlannedTrial(
        position,
        replacement.apply(stimulus),
        partner == null ? null : new Partner(replacement.apply(partner.first), partner.gapFrames));
  }
}
