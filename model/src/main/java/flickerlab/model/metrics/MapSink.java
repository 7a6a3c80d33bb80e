package flickerlab.model.metrics;

import flickerlab.model.movie.MovieMaps;

/** Receives the maps behind a MOVIE score. It may be called from several threads. */
public interface MapSink {
  MapSink NONE = (metric, frame, maps) -> {};

  void accept(String metric, int frame, MovieMaps maps);
}
