package flickerlab.workbench.commands;

/** Says what a running command is doing, and how far it is. */
public final class ProgressWords {
  /** What the command last said it was starting. It is empty once that work is done. */
  private String started = "";

  public void working(String what) {
    started = what;
  }

  /** {@code left} is the time left in words, or empty while that is unknown. */
  public String advanced(String what, double fraction, String left) {
    String doing = started.isEmpty() ? what : started;
    if (fraction >= 1) {
      started = "";
      return doing + ": done";
    }
    return doing + ": " + (int) (100 * fraction) + "%" + (left.isEmpty() ? "" : ", " + left);
  }
}
