package flickerlab.studyrunner;

import flickerlab.data.Source;
import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Plays dark frames as large and as fast as the session's own, before the subject sits down. It
 * also gets the drawing code compiled.
 */
final class DisplayTest implements Phase {
  private static final double SECONDS = 1;

  /** The first rounds may be slow only because Java is still compiling. */
  private static final int ROUNDS = 4;

  /**
   * A timer of whole milliseconds gives 62.5 Hz for 60, and the next standard rates are 50 and 75.
   */
  private static final double RATE_TOLERANCE = 0.1;

  private final Sequence session;
  private final Clip clip;
  private final double framesPerSecond;
  private final Consumer<List<String>> onTested;
  private final List<Double> ticks = new ArrayList<>();
  private Playback playback;
  private int round = 1;

  /** {@code onTested} is given the faults, each with its remedy. */
  DisplayTest(Sequence session, List<Source> sources, Consumer<List<String>> onTested) {
    this.session = session;
    this.onTested = onTested;
    Source hardest =
        Collections.max(
            sources,
            Comparator.comparingDouble(
                source -> source.framesPerSecond() * source.width() * source.height()));
    framesPerSecond = hardest.framesPerSecond();
    Size size = new Size(hardest.width(), hardest.height());
    List<Frame> pair = List.of(dark(size, 17), dark(size, 18));
    clip =
        new Clip(
            IntStream.range(0, (int) Math.ceil(SECONDS * framesPerSecond) + 1)
                .mapToObj(i -> pair.get(i % 2))
                .toList(),
            Colour.HD);
    playback = start();
  }

  private static Frame dark(Size size, int luma) {
    Frame frame = Frame.allocate(size);
    Arrays.fill(frame.y(), (byte) luma);
    Arrays.fill(frame.u(), (byte) 128);
    Arrays.fill(frame.v(), (byte) 128);
    return frame;
  }

  private Playback start() {
    ticks.clear();
    return new Playback(
        clip.frames().size(), framesPerSecond, session.protocol().display().refreshHertz(), 0);
  }

  @Override
  public View view() {
    return new View.Testing(new View.Playing(clip, playback.index(), OptionalDouble.empty()));
  }

  @Override
  public Phase tick() {
    ticks.add(session.nowMillis());
    playback.tick(session.nowMillis(), 0);
    if (!playback.isOver()) {
      return this;
    }
    List<String> faults = faults();
    if (!faults.isEmpty() && round++ < ROUNDS) {
      playback = start();
      return this;
    }
    onTested.accept(faults);
    return session.next();
  }

  private List<String> faults() {
    if (playback.samples().isBadlyTimed(session.protocol().timing())) {
      return List.of(
          "in a timing test, "
              + playback.samples().lateFrames(session.protocol().timing()).length
              + " of "
              + clip.frames().size()
              + " frames were late; close other programs, plug in the power, or use smaller clips");
    }
    double[] gaps =
        IntStream.range(1, ticks.size())
            .mapToDouble(i -> ticks.get(i) - ticks.get(i - 1))
            .sorted()
            .toArray();
    // The middle half is free of stalls, and of the hurry that follows one.
    double measured =
        1000
            / Arrays.stream(gaps, gaps.length / 4, gaps.length - gaps.length / 4)
                .average()
                .orElseThrow();
    double stated = session.protocol().display().refreshHertz();
    return Math.abs(measured / stated - 1) <= RATE_TOLERANCE
        ? List.of()
        : List.of(
            "the screen is drawn about "
                + Math.round(measured)
                + " times a second, and the protocol's refresh_hz is "
                + Math.round(stated)
                + "; correct that, or the monitor's setting");
  }
}
