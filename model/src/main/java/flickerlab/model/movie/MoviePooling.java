package flickerlab.model.movie;

import flickerlab.model.scoring.ClipScore;
import flickerlab.model.scoring.MovieMaps;
import flickerlab.model.signal.Plane;
import flickerlab.video.Box;
import flickerlab.video.Region;
import flickerlab.video.Size;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Pools MOVIE's maps (Seshadrinathan and Bovik 2010). A frame's error is {@code SD / mean} of its
 * quality map (equation 23). For the clip, the spatial index is the mean of the frames' spatial
 * errors, the temporal index is the square root of the mean of their temporal errors, and MOVIE is
 * the product of the two (equations 24 to 26).
 */
final class MoviePooling {
  /** One frame's {@code SD / mean} of the quality maps Q_S and Q_T. */
  record Spread(int frame, double spatial, double temporal) {}

  private MoviePooling() {}

  static Spread spread(int frame, @Nullable Region region, MovieMaps maps, Variant variant) {
    return new Spread(
        frame,
        variation(maps.spatialError(), Variant.SPATIAL_MARGIN, region),
        variation(maps.temporalError(), variant.temporalMargin(), region));
  }

  /** Whether enough of a region is inside the margins for it to be pooled alone. */
  static boolean isInsideMargins(Region region, Size size, Variant variant) {
    Box box =
        region.box().intersection(size.bounds().grownBy(-variant.temporalMargin())).orElse(null);
    return box != null
        && IntStream.range(0, box.area())
                .filter(i -> region.contains(box.x() + i % box.width(), box.y() + i / box.width()))
                .limit(2)
                .count()
            == 2;
  }

  /**
   * Returns {@code SD / mean} of the quality {@code 1 − error} inside the margin. If a region has
   * fewer than two pixels there, the whole frame is used instead.
   */
  private static double variation(Plane error, int margin, @Nullable Region region) {
    long count = 0;
    double sum = 0;
    double squares = 0;
    Box box = region == null ? new Box(0, 0, error.width(), error.height()) : region.box();
    for (int y = Math.max(margin, box.y());
        y < Math.min(box.bottom(), error.height() - margin);
        y++) {
      for (int x = Math.max(margin, box.x());
          x < Math.min(box.right(), error.width() - margin);
          x++) {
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
