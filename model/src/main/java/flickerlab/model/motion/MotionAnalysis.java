package flickerlab.model.motion;

import flickerlab.messages.Input;
import flickerlab.model.Workers;
import flickerlab.model.motion.Activation.Levels;
import flickerlab.model.motion.Activation.View;
import flickerlab.video.Cuts;
import flickerlab.video.FrameRate;
import flickerlab.video.Luma;
import flickerlab.video.Region;
import flickerlab.video.Track;
import flickerlab.video.VideoException;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** Measures an object's speed and activation through a clip, streaming its frames. */
public final class MotionAnalysis {
  /** Below this rate fewer than two frames fall within the 100 ms of masking. */
  private static final double MIN_FPS = 20;

  /** A still activation under this is rounding error; an ordinary object's is in the thousands. */
  private static final double NO_ACTIVATION = 1e-3;

  private record Measured(OptionalDouble speed, Optional<Levels> levels) {}

  private MotionAnalysis() {}

  public static void requireFastEnough(Path clip, FrameRate rate) {
    if (rate.nominal() < MIN_FPS) {
      throw new VideoException(
          clip,
          "the masking model needs at least 20 fps, and the clip has " + rate + "; ",
          Input.FPS.give(),
          " to retime it");
    }
  }

  /**
   * Reads the clip to its end, and measures the tracked object on every frame.
   *
   * @param displayScale the display's pixels per degree over the paper's
   */
  public static ObjectMotion measure(
      VideoReader reader, FrameRate rate, Track track, double displayScale, int threads) {
    requireFastEnough(reader.path(), rate);
    Activation activation = new Activation(rate.nominal(), displayScale);
    int needed = activation.framesNeeded();
    Cuts cuts = new Cuts();
    Deque<Luma> window = new ArrayDeque<>();
    List<Future<Measured>> tasks = new ArrayList<>();
    try (Workers workers = new Workers(threads)) {
      for (boolean more = true; more || !window.isEmpty(); ) {
        more = more && reader.next();
        if (more) {
          window.add(reader.luma());
          cuts.add(window.getLast());
        }
        if (window.size() == needed || (!more && !window.isEmpty())) {
          List<View> views = viewsWhilePresent(window, track, tasks.size() + 1);
          // If the next frame has no region, the flow is still measured, with this frame's region
          // in its place.
          Optional<View> next =
              views.size() > 1
                  ? Optional.of(views.get(1))
                  : window.stream()
                      .skip(1)
                      .findFirst()
                      .flatMap(
                          luma ->
                              views.stream()
                                  .findFirst()
                                  .map(view -> new View(luma, view.region())));
          tasks.add(
              workers.submit(
                  () ->
                      new Measured(
                          next.stream()
                              .mapToDouble(view -> ObjectSpeed.between(views.get(0), view))
                              .findFirst(),
                          views.size() < needed
                              ? Optional.empty()
                              : Optional.of(activation.of(views)))));
          window.remove();
        }
      }
      return assemble(workers.awaitAll(tasks), track, cuts, rate.nominal(), needed);
    }
  }

  private static List<View> viewsWhilePresent(Deque<Luma> window, Track track, int firstFrame) {
    List<View> views = new ArrayList<>();
    for (Luma luma : window) {
      Optional<Region> region = track.at(firstFrame + views.size());
      if (region.isEmpty()) {
        break;
      }
      views.add(new View(luma, region.get()));
    }
    return views;
  }

  /**
   * Joins the frames' measurements, and carries the last value over any frame that has none or
   * whose own is spoilt by a cut. Indices here count from 0, but the track's frame numbers count
   * from 1.
   */
  private static ObjectMotion assemble(
      List<Measured> measured, Track track, Cuts cuts, double rate, int needed) {
    int frames = measured.size();
    ObjectMotion motion =
        new ObjectMotion(
            rate,
            new double[frames],
            new double[frames],
            new double[frames],
            new boolean[frames],
            new boolean[frames]);
    double speed = 0;
    double activation = 0;
    double relative = 1;
    for (int i = 0; i < frames; i++) {
      boolean cutAhead = IntStream.range(i + 1, i + needed).anyMatch(cuts::startsShot);
      Optional<Levels> levels = cutAhead ? Optional.empty() : measured.get(i).levels();
      Optional<Levels> visible = levels.filter(level -> level.still() > NO_ACTIVATION);
      boolean leaving = i > 0 && track.at(i).isPresent() && track.at(i + 2).isEmpty();
      speed = cuts.startsShot(i + 1) || leaving ? speed : measured.get(i).speed().orElse(speed);
      activation = levels.map(Levels::masked).orElse(activation);
      relative = visible.map(level -> Math.min(1, level.masked() / level.still())).orElse(relative);
      boolean present = track.at(i + 1).isPresent();
      motion.speed()[i] = present ? speed : Double.NaN;
      motion.activation()[i] = present ? activation : Double.NaN;
      motion.relativeActivation()[i] = present ? relative : Double.NaN;
      motion.carried()[i] = present && visible.isEmpty();
      motion.startsShot()[i] = cuts.startsShot(i);
    }
    return motion;
  }
}
