package flickerlab.studyrunner.session;

/** The mouse pointer. Its height is a fraction of the screen: 0 at the bottom and 1 at the top. */
public interface Pointer {
  /**
   * Moves the pointer to a height in the middle of the screen's width, and returns the height that
   * it really has: some desktops do not let a program move it.
   */
  double moveTo(double height);

  /** Where the pointer is, as a fraction of the screen's width from the left. */
  double across();
}
