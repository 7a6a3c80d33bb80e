package flickerlab.model.metrics;

import flickerlab.model.movie.MovieMaps;
import flickerlab.model.signal.Plane;

/** Receives the maps behind a score. It may be called from several threads. */
public interface MapSink {
  MapSink NONE = (metric, frame, maps) -> {};

  void accept(String metric, int frame, MovieMaps maps);

  /** The weights of the {@code msa} metrics. */
  default void acceptSaliency(int frame, Plane weights) {}
}
