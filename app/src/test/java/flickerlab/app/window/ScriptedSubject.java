package flickerlab.app.window;

import java.util.stream.IntStream;

/** A subject who knows only what is on the screen, and reacts to it a fixed time later. */
final class ScriptedSubject {
  static final double LAG_MILLIS = 600;

  private static final int WHITE = 0xffffff;
  private static final int PANEL = 0x1b1b1b;
  private static final int PANEL_MARGIN = 12;
  private static final double HALF_CYCLE_MILLIS = 1000 / 15.0;

  /** A subject who waits for nothing in particular looks this often. */
  private static final double GLANCE_MILLIS = 100;

  private final VirtualScreen screen;
  private final double scale;

  /** On a desktop that enlarges everything by {@code scale}. */
  ScriptedSubject(VirtualScreen screen, double scale) {
    this.screen = screen;
    this.scale = scale;
  }

  int centre() {
    return screen.rgb(screen.width / 2, screen.height / 2);
  }

  private boolean seesWhite() {
    return screen.rgb(2, screen.height / 2) == WHITE;
  }

  /** The scale's grey axis shows only on an instruction frame. */
  boolean seesScale() {
    return screen.rgb((int) (screen.width - 40 * scale), screen.height * 3 / 10) == 0x999999;
  }

  /** The white gauge shows on instruction frames and while a clip plays. */
  boolean seesGauge() {
    return IntStream.range(0, screen.height)
        .anyMatch(y -> screen.rgb((int) (screen.width - 26 * scale), y) == WHITE);
  }

  /**
   * Whether a dark panel crosses a row, given as a share of the screen's height. One pixel is not
   * enough, since the smoothed edge of a letter can have any grey.
   */
  boolean seesPanelAt(double row) {
    int y = (int) (row * screen.height);
    int inARow = 0;
    for (int x = 0; x < screen.width && inARow < PANEL_MARGIN; x++) {
      inARow = screen.rgb(x, y) == PANEL ? inARow + 1 : 0;
    }
    return inARow == PANEL_MARGIN;
  }

  void giveDetails() {
    screen.await("the form", GLANCE_MILLIS, () -> seesPanelAt(0.5));
    screen.pointAt(5);
    screen.pass(500);
    screen.key("Return Right Right Tab Right Tab Right Tab space");
    screen.pass(500);
    screen.screenshot("details");
    screen.key("Return");
  }

  void takeLagTest() {
    screen.await("the lag instructions", GLANCE_MILLIS, this::seesWhite);
    screen.pass(300);
    screen.screenshot("lag-instructions");
    screen.key("space");
    screen.await(
        "the dot",
        () ->
            centre() == 0
                && IntStream.rangeClosed(-20, 20)
                    .allMatch(x -> screen.rgb(screen.width / 2 + x, screen.height / 2) == 0));
    screen.screenshot("lag-dot");
    while (seesWhite()) {
      double onset = screen.await("flicker", () -> centre() == WHITE || !seesWhite());
      double[] lastOff = {onset};
      boolean[] moved = {false};
      screen.await(
          "rest",
          () -> {
            lastOff[0] = centre() == WHITE ? screen.nowMillis() : lastOff[0];
            if (!moved[0] && screen.nowMillis() > onset + LAG_MILLIS - 1 && seesWhite()) {
              screen.pointAt(screen.height / 4);
              moved[0] = true;
            }
            return screen.nowMillis() - lastOff[0] > 400 || !seesWhite();
          });
      if (seesWhite()) {
        screen.pass(lastOff[0] + HALF_CYCLE_MILLIS + LAG_MILLIS - screen.nowMillis());
        screen.pointAt(3 * screen.height / 4);
        screen.pass(300);
      }
    }
  }

  void awaitInstruction() {
    screen.await("an instruction frame", GLANCE_MILLIS, this::seesScale);
  }

  /** Starts the next clip, and returns when it is on the screen. */
  void startClip() {
    awaitInstruction();
    screen.key("space");
    screen.await("the clip to start", () -> !seesScale());
  }

  void awaitEndOfClip() {
    screen.await("the clip to end", GLANCE_MILLIS, () -> seesScale() || !seesGauge());
  }

  /** Moves the mouse up and down, as a person would, until the clip has ended. */
  void waveUntilEndOfClip(double millisBetweenMoves) {
    for (double start = screen.nowMillis();
        !seesScale() && seesGauge();
        screen.pass(millisBetweenMoves)) {
      screen.pointAt(
          (int) (screen.height * (0.5 + 0.3 * Math.sin((screen.nowMillis() - start) / 600))));
    }
  }

  /** Leaves the closing screen, and returns the exit status. */
  int leave(Process session) {
    screen.await("the closing screen", () -> !seesGauge());
    screen.pass(500);
    screen.screenshot("finished");
    screen.key("space");
    return screen.awaitExit(session);
  }
}
