package flickerlab.pipeline.measure;

import flickerlab.data.Study;
import flickerlab.data.files.StoredFile;
import flickerlab.data.records.Source;
import flickerlab.model.metrics.Metrics;
import flickerlab.model.motion.ObjectMotion;
import flickerlab.model.scoring.ClipScore;
import flickerlab.model.scoring.Metric;
import flickerlab.model.scoring.Pooling;
import flickerlab.pipeline.Listener;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts values into a study's cache as if they had been measured, so that it needs no video. */
public record MadeUpMeasurements(Study study, Source source) {
  private Measurements measurements() {
    return new Measurements(study, 1, Listener.SILENT);
  }

  public void motion(ObjectMotion motion) {
    new Cache(study).put("motion", measurements().motionInputs(source), motion);
  }

  /** Stores a metric's score of one file, over the whole frame, by the number of the frame. */
  public void scores(String metricName, StoredFile file, IntToDoubleFunction valueAt) {
    Metric metric = Metrics.named(metricName).orElseThrow();
    ClipScore score =
        ClipScore.meanOf(
            IntStream.rangeClosed(1, source.frames())
                .mapToObj(
                    frame ->
                        new ClipScore.OfFrame(
                            frame,
                            valueAt.applyAsDouble(frame),
                            parts(metric, valueAt.applyAsDouble(frame))))
                .toList());
    new Cache(study)
        .put(
            "quality",
            measurements()
                .metrics()
                .key(new MetricScores.Wanted(metric, Pooling.FRAME), source, file)
                .inputs(),
            new ClipScore(score.value(), parts(metric, score.value()), score.frames()));
  }

  private static Map<String, Double> parts(Metric metric, double value) {
    return metric.parts().stream().collect(Collectors.toMap(part -> part, part -> value));
  }
}
