package flickerlab.app.window;

/**
 * Time that goes on by one tick on each pulse while the test asks for it, and else stands still.
 */
final class TickingTimeline implements WindowLink.Timeline {
  /**
   * The outcome of a tick is worked out after one pulse, drawn in the next, and sent to the screen
   * after the third. The fourth makes most pulses come at no interval at all, so that a session
   * does not take the ticks for a monitor's refreshes.
   */
  private static final int PULSES_TO_SHOW = 4;

  /** It starts between two refreshes, so that rounding cannot put two ticks into one. */
  private final double startMillis =
      1000 * Math.floor(System.currentTimeMillis() / 1000.0) + WindowLink.TICK_MILLIS / 2;

  private final boolean waitsForTheTest;
  private long ticks;
  private int ticksLeft;
  private int pulsesLeft;

  TickingTimeline(boolean waitsForTheTest) {
    this.waitsForTheTest = waitsForTheTest;
  }

  @Override
  public double nowMillis() {
    return startMillis + ticks * WindowLink.TICK_MILLIS;
  }

  @Override
  public void begin(int asked, boolean stalls) {
    int atOnce = stalls || !waitsForTheTest ? asked : Math.min(1, asked);
    ticks += atOnce;
    ticksLeft = asked - atOnce;
    pulsesLeft = PULSES_TO_SHOW + (asked == 0 ? PULSES_TO_SHOW : 0);
  }

  @Override
  public boolean onPulse() {
    if (ticksLeft > 0) {
      ticksLeft--;
      ticks++;
      return false;
    }
    return pulsesLeft-- <= 0;
  }

  @Override
  public boolean waitsForTheTest() {
    return waitsForTheTest;
  }
}
