package flickerlab.studyrunner.session;

import flickerlab.protocols.Protocol;
import java.util.OptionalDouble;

/** The vote on a scale. Its marker shows only once the subject has moved it. */
final class Voting extends Answering {
  private final Sequence session;
  private final Protocol.Session design;
  private final Slider slider;

  Voting(Sequence session, Unanswered trial) {
    super(trial);
    this.session = session;
    design = session.protocol().session();
    slider = new Slider(design, session.startRating(), session.pointer());
  }

  private int steps() {
    return design.scaleLabels().size() - 1;
  }

  private int category() {
    return design.category(slider.rating());
  }

  @Override
  public View view() {
    double marker = design.categories() ? 100.0 * category() / steps() : slider.rating();
    return new View.Vote(
        session.text("vote"),
        session.text("vote_keys"),
        slider.isTouched() ? OptionalDouble.of(marker) : OptionalDouble.empty());
  }

  @Override
  public Phase tick() {
    slider.tick(session.nowMillis());
    return this;
  }

  @Override
  public void pointerAt(double height) {
    slider.pointerAt(height);
  }

  @Override
  public void arrow(int direction) {
    if (!design.categories()) {
      slider.arrow(direction, session.nowMillis());
    } else if (direction != 0) {
      slider.moveTo(
          100 * (Math.max(0, Math.min(steps(), category() + direction)) + 0.5) / (steps() + 1));
    }
  }

  @Override
  OptionalDouble marked() {
    return slider.isTouched()
        ? OptionalDouble.of(design.categories() ? category() + 1 : slider.rating())
        : OptionalDouble.empty();
  }
}
