package flickerlab.studyrunner.session;

import flickerlab.protocols.Protocol;

/**
 * The rating that the mouse and the arrow keys set. Where the pointer stands gives the current
 * rating, and the screen's edges give 0 and 100.
 */
final class Slider {
  /**
   * An arrow key moves the rating one step, and starts to glide once it has been held this long.
   */
  private static final double HOLD_MILLIS = 150;

  /**
   * The pointer is ignored until it has moved this share of the screen's height from where it was
   * put.
   */
  private static final double DEAD_ZONE = 0.002;

  private final Protocol.Session design;
  private final Pointer pointer;
  private double rating;
  private double anchorRating;
  private double anchorHeight;
  private int direction;
  private double glidesFromMillis;
  private boolean touched;

  Slider(Protocol.Session design, double start, Pointer pointer) {
    this.design = design;
    this.pointer = pointer;
    rating = start;
    anchor();
  }

  /** Brings the pointer to the rating, so that the mouse goes on from there. */
  private void anchor() {
    anchorRating = rating;
    anchorHeight = pointer.moveTo(rating / 100);
  }

  double rating() {
    return rating;
  }

  boolean isTouched() {
    return touched;
  }

  void pointerAt(double height) {
    // On a scaled desktop, moving the pointer is reported back as a move of part of a pixel.
    if (direction != 0 || (rating == anchorRating && Math.abs(height - anchorHeight) < DEAD_ZONE)) {
      return;
    }
    touched = true;
    if (height > anchorHeight) {
      set(anchorRating + (100 - anchorRating) * (height - anchorHeight) / (1 - anchorHeight));
    } else {
      set(height < anchorHeight ? anchorRating * height / anchorHeight : anchorRating);
    }
  }

  void moveTo(double value) {
    touched = true;
    set(value);
    anchor();
  }

  /** Takes an arrow key: 1 when up is pressed, −1 when down is pressed, and 0 on release. */
  void arrow(int pressed, double nowMillis) {
    tick(nowMillis);
    direction = pressed;
    glidesFromMillis = nowMillis + HOLD_MILLIS;
    if (pressed == 0) {
      anchor();
    } else {
      touched = true;
      set(rating + pressed * design.keyStep());
    }
  }

  void tick(double nowMillis) {
    if (direction != 0 && nowMillis > glidesFromMillis) {
      set(rating + direction * design.keyPointsPerSecond() * (nowMillis - glidesFromMillis) / 1000);
      glidesFromMillis = nowMillis;
    }
  }

  private void set(double value) {
    rating = Math.max(0, Math.min(100, value));
  }
}
