package flickerlab.model.movie;

import flickerlab.model.metrics.ClipScore;
import flickerlab.model.metrics.FramePair;
import flickerlab.model.signal.Plane;
import flickerlab.video.Region;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Pools MOVIE's maps over a frame, by their coefficient of variation, and then over the clip. */
final class MoviePooling {
  /** SD over mean of Q_S and of Q_T on one frame. */
  record Spread(int frame, double spatial, double temporal) {}

  private MoviePooling() {}

  static Spread spread(FramePair pair, MovieMaps maps, Variant variant) {
    return new Spread(
        pair.number(),
        variation(maps.spatialError(), Variant.SPATIAL_MARGIN, pair.region()),
        variation(maps.temporalError(), variant.temporalMargin(), pair.region()));
  }

  /** A region that lies in the margins falls back to the whole frame. */
  private static double variation(Plane error, int margin, @Nullable Region region) {
    long count = 0;
    double sum = 0;
    double squares = 0;
    for (int y = margin; y < error.height() - margin; y++) {
      for (int x = margin; x < error.width() - margin; x++) {
        if (region == null || region.contains(x, y)) {
          double value = error.values()[y * error.width() + x];
          count++;
          sum += value;
          squares += value * value;
        }
      }
    }
    if (count < 2) {
      return variation(error, margin, null);
    }
    double mean = sum / (double) count;
    return Math.sqrt(Math.max(0, squares - sum * mean) / (double) (count - 1)) / (1 - mean);
  }

  static ClipScore pool(List<Spread> frames) {
    double spatial = frames.stream().mapToDouble(Spread::spatial).average().orElseThrow();
    double temporal =
        Math.sqrt(frames.stream().mapToDouble(Spread::temporal).average().orElseThrow());
    return new ClipScore(
        spatial * temporal,
        parts(spatial, temporal),
        frames.stream()
            .map(
                frame ->
                    new ClipScore.OfFrame(
                        frame.frame,
                        frame.spatial * Math.sqrt(frame.temporal),
                        parts(frame.spatial, frame.temporal)))
            .toList());
  }

  private static Map<String, Double> parts(double spatial, double temporal) {
    return Map.of("spatial", spatial, "temporal", temporal);
  }
}
