package flickerlab.studyrunner.session;

import flickerlab.data.records.Choice;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The forced choice between two clips. The first answer stands on the left, and the second on the
 * right.
 */
final class Choosing extends Answering {
  /**
   * The pointer marks an answer once it is this share of the screen's width from the middle, and as
   * far from where it last rested. A tremor therefore marks nothing, and undoes no key.
   */
  private static final double TRAVEL = 0.02;

  private final Sequence session;
  private final boolean sideBySide;
  private Optional<Choice> marked = Optional.empty();
  private double restedAt;

  Choosing(Sequence session, Unanswered trial) {
    super(trial);
    this.session = session;
    sideBySide = trial.wasSideBySide();
    centrePointer();
  }

  private void centrePointer() {
    session.pointer().moveTo(0.5);
    restedAt = session.pointer().across();
  }

  @Override
  public View view() {
    return new View.Choose(
        session.text("vote"),
        session.text("vote_keys"),
        session.text(sideBySide ? "left" : "first"),
        session.text(sideBySide ? "right" : "second"),
        marked);
  }

  @Override
  public void pointerAcross(double share) {
    if (Math.abs(share - 0.5) >= TRAVEL && Math.abs(share - restedAt) >= TRAVEL) {
      marked = Optional.of(share < 0.5 ? Choice.FIRST : Choice.SECOND);
      restedAt = share;
    }
  }

  @Override
  public void pick(Choice side) {
    marked = Optional.of(side);
    centrePointer();
  }

  @Override
  OptionalDouble marked() {
    return marked.stream().mapToDouble(Choice::vote).findFirst();
  }
}
