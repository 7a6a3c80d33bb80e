package flickerlab.app.cli.progress;

import flickerlab.app.Progress;

/** How a command tells what its step is doing, and is told to stop it. */
public interface CommandProgress extends Progress {
  /** Takes away whatever would be in the way of other output. */
  void erase();

  /** Asks the step to stop, and returns whether it is in the middle of work that will notice. */
  boolean cancel();
}
