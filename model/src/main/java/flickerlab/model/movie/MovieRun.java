package flickerlab.model.movie;

import flickerlab.model.Workers;
import flickerlab.model.metrics.ClipScore;
import flickerlab.model.metrics.FramePair;
import flickerlab.model.metrics.Metric;
import flickerlab.model.metrics.Scoring;
import flickerlab.video.Box;
import flickerlab.video.Luma;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Future;

/**
 * Streams a pair of clips through MOVIE. Each scored frame passes two stages, the search for its
 * peak response and then its tiles, and the stages of neighbouring frames overlap so that no thread
 * waits. Tiles are the same whatever the number of threads, and so are the results.
 */
final class MovieRun implements Metric.Run {
  private record Searching(
      FramePair middle, List<Luma> reference, List<Luma> distorted, List<Future<Float>> peaks) {}

  private record Mapping(FramePair middle, MovieMaps maps, List<Future<Box>> tiles) {}

  private final Variant variant;
  private final Scoring scoring;
  private final Workers workers;
  private final Tiling scored;
  private final Tiling searched;
  private final ThreadLocal<TileScorer> scorers;
  private final ThreadLocal<PeakSearch> searches;
  private final Deque<FramePair> window = new ArrayDeque<>();
  private final Deque<Searching> searching = new ArrayDeque<>();
  private final Deque<Mapping> mapping = new ArrayDeque<>();
  private final List<Future<MoviePooling.Spread>> spreads = new ArrayList<>();

  MovieRun(Variant variant, Scoring scoring) {
    this.variant = variant;
    this.scoring = scoring;
    workers = scoring.workers();
    GaborBank bank = new GaborBank(variant);
    scored = Tiling.of(scoring.size().bounds().grownBy(-Variant.SPATIAL_MARGIN));
    searched = Tiling.of(scoring.size().bounds().grownBy(-bank.scales.get(0).envelope().radius()));
    scorers = ThreadLocal.withInitial(() -> new TileScorer(variant, bank, scored));
    searches = ThreadLocal.withInitial(() -> new PeakSearch(bank, searched));
  }

  @Override
  public void accept(FramePair pair) {
    window.add(pair);
    if (window.size() < TileFilter.FRAMES) {
      return;
    }
    if ((pair.number() - TileFilter.FRAMES) % scoring.stride().orElse(variant.stride()) == 0) {
      List<Luma> reference = window.stream().map(FramePair::reference).toList();
      List<Future<Float>> peaks =
          searched.tiles().stream()
              .map(tile -> workers.enqueue(() -> searches.get().peak(reference, tile)))
              .toList();
      searching.add(
          new Searching(
              List.copyOf(window).get(GaborBank.REACH),
              reference,
              window.stream().map(FramePair::distorted).toList(),
              peaks));
      advance(1);
    }
    window.remove();
  }

  /** Moves frames on until each stage holds at most {@code left}. */
  private void advance(int left) {
    while (searching.size() > left) {
      Searching frame = searching.remove();
      float peak = Collections.max(workers.awaitAll(frame.peaks));
      MovieMaps maps = MovieMaps.allocate(scoring.size());
      mapping.add(
          new Mapping(
              frame.middle,
              maps,
              scored.tiles().stream()
                  .map(
                      tile ->
                          workers.enqueue(
                              () -> {
                                scorers
                                    .get()
                                    .score(frame.reference, frame.distorted, tile, peak, maps);
                                return tile;
                              }))
                  .toList()));
    }
    while (mapping.size() > left) {
      Mapping frame = mapping.remove();
      workers.awaitAll(frame.tiles);
      spreads.add(
          workers.enqueue(
              () -> {
                scoring.maps().accept(variant.name(), frame.middle.number(), frame.maps);
                return MoviePooling.spread(frame.middle, frame.maps, variant);
              }));
    }
  }

  @Override
  public ClipScore flush() {
    advance(0);
    List<MoviePooling.Spread> frames = workers.awaitAll(spreads);
    scorers.remove();
    searches.remove();
    return MoviePooling.pool(frames);
  }
}
