package flickerlab.app;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.Polyline;
import flickerlab.data.Source;
import flickerlab.data.Stimulus;
import flickerlab.model.flicker.Smoothing;
import flickerlab.model.metrics.ClipScore;
import flickerlab.model.motion.ObjectMotion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Makes the rivals' signals from a study's videos. No rating goes into them. */
record Rivals(Panel panel, Measurements measurements) {
  static final String QP = "qp";
  static final String QP_AND_SPEED = "qp-speed";

  /** The chosen metrics with their parts, the user's own rivals, then the two baselines. */
  List<Rival> of(List<RivalMetric> metrics, OwnRivals own, Progress progress) {
    RivalMetric.prepare(metrics, measurements.metrics(), panel.ratedBySource(), progress);
    List<Rival> rivals = new ArrayList<>();
    for (RivalMetric metric : metrics) {
      rivals.add(rival(metric.name(), metric, ClipScore.OfFrame::value));
      metric
          .parts()
          .forEach(
              part ->
                  rivals.add(
                      rival(
                          metric.name() + "-" + part,
                          metric,
                          frame -> requireNonNull(frame.parts().get(part)))));
    }
    for (String name : own.byName().keySet()) {
      String obstacle = own.obstacle(name, panel).orElse(null);
      rivals.add(
          new Rival(
              name,
              obstacle == null
                  ? signals(
                      stimulus ->
                          everyFrame(
                              stimulus.source(),
                              own.score(name, stimulus).frames(),
                              ClipScore.OfFrame::value))
                  : Map.of(),
              false,
              obstacle));
    }
    rivals.add(
        new Rival(QP, signals(stimulus -> new double[stimulus.source().frames()]), true, null));
    rivals.add(new Rival(QP_AND_SPEED, signals(this::slowness), true, null));
    return rivals;
  }

  /** Knows nothing of the clip, and so predicts the mean score of the training sources. */
  Rival constant() {
    return new Rival(
        Predictions.MEAN, signals(stimulus -> new double[stimulus.source().frames()]), false, null);
  }

  private Rival rival(String name, RivalMetric metric, ToDoubleFunction<ClipScore.OfFrame> value) {
    Optional<String> obstacle = metric.obstacle(List.copyOf(panel.ratedBySource().keySet()));
    if (obstacle.isPresent()) {
      return new Rival(name, Map.of(), false, obstacle.get());
    }
    Map<Stimulus, ClipScore> scores = metric.scores(measurements.metrics(), panel.ratedBySource());
    return new Rival(
        name,
        signals(
            stimulus ->
                everyFrame(
                    stimulus.source(),
                    requireNonNull(scores.get(stimulus)).frames(),
                    frame -> metric.sign() * value.applyAsDouble(frame))),
        false,
        null);
  }

  /** Interpolates between the scored frames that have the object, and stays level past the ends. */
  private double[] everyFrame(
      Source source, List<ClipScore.OfFrame> scored, ToDoubleFunction<ClipScore.OfFrame> value) {
    ObjectMotion motion = measurements.motion(source);
    List<ClipScore.OfFrame> withObject =
        scored.stream().filter(frame -> motion.isPresent(frame.frame() - 1)).toList();
    return IntStream.rangeClosed(1, source.frames())
        .asDoubleStream()
        .map(
            Polyline.through(
                withObject.isEmpty() ? scored : withObject, ClipScore.OfFrame::frame, value))
        .toArray();
  }

  private double[] slowness(Stimulus stimulus) {
    ObjectMotion motion = measurements.motion(stimulus.source());
    return Arrays.stream(motion.speed()).map(speed -> -speed * motion.framesPerSecond()).toArray();
  }

  /** Smoothed as the flicker model's own inputs are, and kept where it has a prediction. */
  private Map<String, double[]> signals(Function<Stimulus, double[]> raw) {
    Map<String, double[]> signals = new HashMap<>();
    for (Stimulus stimulus :
        panel.ratedBySource().values().stream().flatMap(List::stream).toList()) {
      ObjectMotion motion = measurements.motion(stimulus.source());
      double[] values = raw.apply(stimulus);
      Arrays.setAll(values, i -> motion.isPresent(i) ? values[i] : Double.NaN);
      double[] smooth = Smoothing.overOneSecond(values, motion.framesPerSecond());
      Arrays.fill(
          smooth,
          0,
          RatedTrials.frameIndex(panel.protocol().analysis().ratedFromSeconds(), stimulus.source()),
          Double.NaN);
      signals.put(stimulus.name(), smooth);
    }
    return signals;
  }
}
