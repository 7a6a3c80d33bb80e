package flickerlab.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** A subject who knows only what is on the screen, and reacts to it a fixed time later. */
final class ScriptedSubject {
  static final double LAG_MILLIS = 600;

  private static final int WHITE = 0xffffff;
  private static final int PANEL = 0x1b1b1b;
  private static final int PANEL_MARGIN = 12;
  private static final double HALF_CYCLE_MILLIS = 1000 / 15.0;
  private static final double PATIENCE_MILLIS = 45_000;
  private static final long NANOS_BETWEEN_LOOKS = 2_000_000;

  private final VirtualScreen screen;
  private final double scale;

  /** On a desktop that enlarges everything by {@code scale}. */
  ScriptedSubject(VirtualScreen screen, double scale) {
    this.screen = screen;
    this.scale = scale;
  }

  static double now() {
    return System.nanoTime() / 1e6;
  }

  /** Returns the time at which the condition was first seen to hold. */
  static double await(String what, BooleanSupplier condition) {
    for (double start = now();
        !condition.getAsBoolean();
        LockSupport.parkNanos(NANOS_BETWEEN_LOOKS)) {
      if (now() - start > PATIENCE_MILLIS) {
        throw new AssertionError("gave up waiting for " + what);
      }
    }
    return now();
  }

  static void sleepUntil(double millis) {
    while (now() < millis) {
      LockSupport.parkNanos((long) (1e6 * (millis - now())));
    }
  }

  static void sleep(double millis) {
    sleepUntil(now() + millis);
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
    await("the form", () -> seesPanelAt(0.5));
    screen.pointAt(5);
    sleep(500);
    screen.key("Return Right Right Tab Right Tab Right Tab space");
    sleep(500);
    screen.screenshot("details");
    screen.key("Return");
  }

  void takeLagTest() {
    await("the lag instructions", this::seesWhite);
    sleep(300);
    screen.screenshot("lag-instructions");
    screen.key("space");
    await(
        "the dot",
        () ->
            centre() == 0
                && IntStream.rangeClosed(-20, 20)
                    .allMatch(x -> screen.rgb(screen.width / 2 + x, screen.height / 2) == 0));
    screen.screenshot("lag-dot");
    while (seesWhite()) {
      double onset = await("flicker", () -> centre() == WHITE || !seesWhite());
      double[] lastOff = {onset};
      boolean[] moved = {false};
      await(
          "rest",
          () -> {
            lastOff[0] = centre() == WHITE ? now() : lastOff[0];
            if (!moved[0] && now() >= onset + LAG_MILLIS && seesWhite()) {
              screen.pointAt(screen.height / 4);
              moved[0] = true;
            }
            return now() - lastOff[0] > 400 || !seesWhite();
          });
      if (seesWhite()) {
        sleepUntil(lastOff[0] + HALF_CYCLE_MILLIS + LAG_MILLIS);
        screen.pointAt(3 * screen.height / 4);
        sleep(300);
      }
    }
  }

  void awaitInstruction() {
    await("an instruction frame", this::seesScale);
  }

  /** Starts the next clip, and returns when it is on the screen. */
  void startClip() {
    awaitInstruction();
    screen.key("space");
    await("the clip to start", () -> !seesScale());
  }

  void awaitEndOfClip() {
    await("the clip to end", () -> seesScale() || !seesGauge());
  }

  /** Moves the mouse up and down, as a person would, until the clip has ended. */
  void waveUntilEndOfClip() {
    for (double start = now(); !seesScale() && seesGauge(); LockSupport.parkNanos(20_000_000)) {
      assertThat(now() - start < PATIENCE_MILLIS).as("waiting for the clip to end").isTrue();
      screen.pointAt((int) (screen.height * (0.5 + 0.3 * Math.sin((now() - start) / 600))));
    }
  }

  /** Leaves the closing screen, and returns the exit status. */
  int leave(Process session) throws InterruptedException {
    await("the closing screen", () -> !seesGauge());
    sleep(500);
    screen.screenshot("finished");
    screen.key("space");
    assertThat(session.waitFor(30, TimeUnit.SECONDS)).isTrue();
    return session.exitValue();
  }
}
