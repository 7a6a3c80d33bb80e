package flickerlab.model.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;

/** A metric that scores each frame alone. The clip's score is the mean over frames. */
interface FrameMetric extends Metric {
  double score(FramePair pair);

  @Override
  default Run start(Scoring scoring) {
    List<Future<ClipScore.OfFrame>> tasks = new ArrayList<>();
    return new Run() {
      @Override
      public void accept(FramePair pair) {
        if ((pair.number() - 1) % scoring.stride().orElse(1) == 0) {
          tasks.add(
              scoring
                  .workers()
                  .submit(() -> new ClipScore.OfFrame(pair.number(), score(pair), Map.of())));
        }
      }

      @Override
      public ClipScore flush() {
        List<ClipScore.OfFrame> frames = scoring.workers().awaitAll(tasks);
        return new ClipScore(
            frames.stream().mapToDouble(ClipScore.OfFrame::value).average().orElseThrow(),
            Map.of(),
            frames);
      }
    };
  }
}
