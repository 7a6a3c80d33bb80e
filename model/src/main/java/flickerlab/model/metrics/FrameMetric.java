package flickerlab.model.metrics;

import flickerlab.model.scoring.ClipScore;
import flickerlab.model.scoring.FrameSet;
import flickerlab.model.scoring.Metric;
import flickerlab.model.scoring.Pooling;
import flickerlab.model.scoring.Scoring;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** A metric that scores each frame alone. The clip's score is the mean over frames. */
interface FrameMetric extends Metric {
  /** Returns the frame's scores, by distorted clip and then by the set of weights. */
  double[][] score(FrameSet frames, List<Weights> weights);

  /** Whether the reference's motion saliency weights the pooling. */
  default boolean poolsBySaliency() {
    return false;
  }

  @Override
  default Run start(Scoring scoring) {
    List<Integer> numbers = new ArrayList<>();
    List<Future<double[][]>> jobs = new ArrayList<>();
    return new Run() {
      @Override
      public void accept(FrameSet frames) {
        if ((frames.number() - 1) % scoring.stride().orElse(1) == 0) {
          numbers.add(frames.number());
          jobs.add(
              frames.later(
                  () ->
                      score(
                          frames,
                          scoring.poolings().stream()
                              .map(pooling -> Weights.of(frames, pooling, poolsBySaliency()))
                              .toList())));
        }
      }

      @Override
      public List<Map<Pooling, ClipScore>> flush() {
        List<double[][]> scores = scoring.workers().awaitAll(jobs);
        return IntStream.range(0, scoring.clips())
            .mapToObj(
                clip ->
                    scoring.forEachPooling(
                        pooling -> pooled(scores, clip, scoring.poolings().indexOf(pooling))))
            .toList();
      }

      private ClipScore pooled(List<double[][]> scores, int clip, int pooling) {
        return ClipScore.meanOf(
            IntStream.range(0, scores.size())
                .mapToObj(
                    i ->
                        new ClipScore.OfFrame(
                            numbers.get(i), scores.get(i)[clip][pooling], Map.of()))
                .toList());
      }
    };
  }
}
