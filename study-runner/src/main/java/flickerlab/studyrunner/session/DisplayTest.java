package flickerlab.studyrunner.session;

import flickerlab.data.records.DisplayTiming;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Samples;
import flickerlab.data.records.Source;
import flickerlab.protocols.Protocol;
import flickerlab.studyrunner.clips.Clip;
import flickerlab.studyrunner.clips.Reel;
import flickerlab.studyrunner.pacing.ClockPacing;
import flickerlab.studyrunner.pacing.MonitorProbe;
import flickerlab.studyrunner.pacing.MonitorTiming;
import flickerlab.studyrunner.pacing.Pacing;
import flickerlab.studyrunner.pacing.Playback;
import flickerlab.studyrunner.pacing.RefreshPacing;
import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.Size;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds out how frames can be paced on this computer, and then plays dark frames in that way. */
public final class DisplayTest implements Programme {
  /**
   * What to play.
   *
   * @param abreast how many pictures of that size stand side by side
   * @param statedHertz the refresh rate that is expected
   * @param frameRateAt gives the clip's frame rate for the rate at which the session will tick
   * @param rounds how often the clip may be played until its timing is within {@code limits}
   */
  public record Plan(
      Size size,
      int abreast,
      double statedHertz,
      DoubleUnaryOperator frameRateAt,
      double seconds,
      int rounds,
      Protocol.Timing limits) {
    /**
     * The test before a session may play this many rounds, since the first may be slow only because
     * Java is still compiling.
     */
    private static final int SESSION_ROUNDS = 4;

    /** A second of frames that are as large and as fast as the hardest of a session's. */
    public static Plan before(Protocol protocol, List<PlannedTrial> trials) {
      PlannedTrial hardest =
          Collections.max(
              trials,
              Comparator.comparingDouble(
                  trial ->
                      trial.source().framesPerSecond()
                          * trial.widthOnScreen()
                          * trial.source().height()));
      Source source = hardest.source();
      return new Plan(
          new Size(source.width(), source.height()),
          hardest.isSideBySide() ? 2 : 1,
          protocol.display().refreshHertz(),
          hertz -> source.framesPerSecond(),
          1,
          SESSION_ROUNDS,
          protocol.timing());
    }
  }

  /**
   * What was found.
   *
   * @param monitor the monitor's measured timing; empty if drawing does not wait for the monitor
   * @param isInDoubt whether no monitor was found, but drawing was too slow to rule one out
   * @param samples the record of the last round
   */
  public record Outcome(
      Plan plan, Optional<MonitorTiming> monitor, boolean isInDoubt, Samples samples) {
    public Pacing pacing() {
      return pacingFor(monitor, plan);
    }

    public double framesPerSecond() {
      return plan.frameRateAt.applyAsDouble(pacing().hertz());
    }

    public DisplayTiming timing(String pipeline) {
      return monitor
          .map(found -> DisplayTiming.byRefreshes(pipeline, found.hertz()))
          .orElseGet(() -> DisplayTiming.byClock(pipeline));
    }

    /** Returns a fault with its remedy if the monitor does not run at the stated rate. */
    public Optional<String> rateFault() {
      return monitor
          .filter(found -> !found.runsAt(plan.statedHertz))
          .map(
              found ->
                  String.format(
                      Locale.ROOT,
                      "the monitor was measured at %.2f Hz, and the protocol's refresh_hz is %.2f;"
                          + " correct that, or the monitor's setting",
                      found.hertz(),
                      plan.statedHertz));
    }

    /**
     * Returns a fault with its remedy if the computer is too slow, or if every round was badly
     * timed.
     */
    public Optional<String> timingFault() {
      if (isInDoubt) {
        return Optional.of(
            String.format(
                Locale.ROOT,
                "the monitor's refreshes could not be found, because drawing does not keep up with"
                    + " %.0f Hz; close other programs and try again, or use a lower refresh rate",
                plan.statedHertz));
      }
      return samples.isBadlyTimed(plan.limits)
          ? Optional.of(
              "in a timing test, "
                  + samples.lateFrames(plan.limits).length
                  + " of "
                  + samples.frames()
                  + " frames were late; close other programs, plug in the power, or use smaller"
                  + " clips")
          : Optional.empty();
    }
  }

  /** One playing of the clip. */
  private record Round(int number, Pacing pacing, Reel reel, Playback playback) {}

  /** The round that gets the drawing code compiled, whose timing is not judged. */
  private static final int WARM_UP = 0;

  private static final double WARM_UP_SECONDS = 0.5;

  private final Plan plan;
  private final DoubleSupplier clockMillis;
  private final List<Frame> darkFrames;
  private final MonitorProbe probe;
  private @Nullable Round round;
  private Optional<Outcome> outcome = Optional.empty();
  private boolean needsDrawing;
  private boolean escaped;

  /**
   * Prepares the test. {@code mayWaitForMonitor} is false for software drawing, which never waits
   * for a monitor, and the probe is then skipped.
   */
  public DisplayTest(Plan plan, boolean mayWaitForMonitor, DoubleSupplier clockMillis) {
    this.plan = plan;
    probe = new MonitorProbe(plan.statedHertz);
    this.clockMillis = clockMillis;
    darkFrames = List.of(dark(plan.size, 17), dark(plan.size, 18));
    if (!mayWaitForMonitor) {
      round = begin(WARM_UP);
    }
  }

  private static Frame dark(Size size, int luma) {
    Frame frame = Frame.allocate(size);
    Arrays.fill(frame.y(), (byte) luma);
    Arrays.fill(frame.u(), (byte) 128);
    Arrays.fill(frame.v(), (byte) 128);
    return frame;
  }

  private static Pacing pacingFor(Optional<MonitorTiming> monitor, Plan plan) {
    return monitor
        .<Pacing>map(found -> new RefreshPacing(found, plan.statedHertz))
        .orElseGet(() -> new ClockPacing(plan.statedHertz));
  }

  private Round begin(int number) {
    Pacing pacing = pacingFor(probe.found(), plan);
    double framesPerSecond = plan.frameRateAt.applyAsDouble(pacing.hertz());
    int frames =
        (int)
            Math.max(
                1,
                Math.round((number == WARM_UP ? WARM_UP_SECONDS : plan.seconds) * framesPerSecond));
    Clip clip =
        new Clip(
            IntStream.range(0, frames).mapToObj(i -> darkFrames.get(i % 2)).toList(), Colour.HD);
    return new Round(
        number,
        pacing,
        Reel.sideBySide(Collections.nCopies(plan.abreast, clip)),
        pacing.play(frames, framesPerSecond, 0));
  }

  /**
   * Returns what the test found. It is empty until the test is over, and stays so if the test was
   * left with Esc.
   */
  public Optional<Outcome> outcome() {
    return outcome;
  }

  @Override
  public Optional<View> pulse() {
    if (escaped || outcome.isPresent()) {
      return Optional.of(new View.Closed());
    }
    double now = clockMillis.getAsDouble();
    if (round != null) {
      return play(round, now);
    }
    needsDrawing = probe.onPulse(now);
    if (probe.isDone()) {
      round = begin(WARM_UP);
    }
    return Optional.of(new View.Testing(new View.Blank(OptionalDouble.empty())));
  }

  private Optional<View> play(Round current, double now) {
    needsDrawing = current.pacing.drawsEveryPulse();
    if (!current.pacing.onPulse(now)) {
      return Optional.empty();
    }
    current.playback.tick(now, 0);
    if (current.playback.isOver()) {
      Samples samples = current.playback.samples();
      if (current.number == WARM_UP
          || (samples.isBadlyTimed(plan.limits) && current.number < plan.rounds)) {
        round = begin(current.number + 1);
      } else {
        outcome = Optional.of(new Outcome(plan, probe.found(), probe.isInDoubt(), samples));
      }
    }
    return Optional.of(
        new View.Testing(View.of(current.playback, current.reel, OptionalDouble.empty())));
  }

  @Override
  public boolean needsDrawing() {
    return needsDrawing;
  }

  @Override
  public void escape() {
    escaped = true;
  }
}
