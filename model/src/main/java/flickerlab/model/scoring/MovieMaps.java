package flickerlab.model.scoring;

import flickerlab.model.signal.Plane;
import flickerlab.video.Size;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The maps that MOVIE computes for one frame. Their margins hold zero.
 *
 * @param spatialError {@code 1 − Q_S}
 * @param temporalError {@code 1 − Q_T}
 * @param flowRight the reference's horizontal flow, in pixels a frame
 * @param flowDown its vertical flow, in the same units
 */
public record MovieMaps(Plane spatialError, Plane temporalError, Plane flowRight, Plane flowDown) {
  /** Allocates the maps of several distorted clips, which share their reference's flow. */
  public static List<MovieMaps> allocate(Size size, int clips) {
    Supplier<Plane> plane = () -> new Plane(size.width(), size.height());
    Plane right = plane.get();
    Plane down = plane.get();
    return Stream.generate(() -> new MovieMaps(plane.get(), plane.get(), right, down))
        .limit(clips)
        .toList();
  }
}
