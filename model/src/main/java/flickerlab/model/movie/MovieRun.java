package flickerlab.model.movie;

import static java.util.Objects.requireNonNull;

import flickerlab.model.Workers;
import flickerlab.model.scoring.ClipScore;
import flickerlab.model.scoring.FrameSet;
import flickerlab.model.scoring.MapSink;
import flickerlab.model.scoring.Metric;
import flickerlab.model.scoring.MovieMaps;
import flickerlab.model.scoring.Pooling;
import flickerlab.model.scoring.Scoring;
import flickerlab.video.Box;
import flickerlab.video.Luma;
import flickerlab.video.Region;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.IntStream;

/**
 * Streams a reference and its distorted clips through MOVIE. Each scored frame passes two stages,
 * the search for its peak response and then its tiles, and the stages of neighbouring frames
 * overlap so that no thread waits. Tiles are the same whatever the number of threads, and so are
 * the results.
 */
final class MovieRun implements Metric.Run {
  /**
   * A scored frame in the first stage, with the frames around it from the reference and from each
   * distorted clip.
   */
  private record Searching(
      FrameSet middle,
      List<Luma> reference,
      List<List<Luma>> distorted,
      List<Future<Float>> peaks) {}

  /** A scored frame in the second stage, whose maps are being filled tile by tile. */
  private record Mapping(FrameSet middle, List<MovieMaps> maps, List<Future<Box>> tiles) {}

  private final Variant variant;
  private final Scoring scoring;
  private final Workers workers;
  private final Box interior;
  private final boolean regionOnly;
  private final Tiling scored;
  private final Tiling searched;
  private final ThreadLocal<TileScorer> scorers;
  private final ThreadLocal<PeakSearch> searches;
  private final Deque<FrameSet> window = new ArrayDeque<>();
  private final Deque<Searching> searching = new ArrayDeque<>();
  private final Deque<Mapping> mapping = new ArrayDeque<>();

  /** These are by scored frame and by clip. */
  private final List<List<Future<Map<Pooling, MoviePooling.Spread>>>> spreads = new ArrayList<>();

  MovieRun(Variant variant, Sampling sampling, Scoring scoring) {
    this.variant = variant;
    this.scoring = scoring;
    workers = scoring.workers();
    GaborBank bank = new GaborBank(variant);
    interior = scoring.size().bounds().grownBy(-Variant.SPATIAL_MARGIN);
    regionOnly =
        !scoring.poolings().contains(Pooling.FRAME)
            && scoring.largestRegion().isPresent()
            && scoring.maps().equals(MapSink.NONE);
    scored =
        regionOnly
            ? Tiling.forRegions(interior, sampling, scoring.largestRegion().orElseThrow())
            : Tiling.of(interior, sampling);
    searched = PeakSearch.tiling(bank, scoring.size());
    scorers = ThreadLocal.withInitial(() -> new TileScorer(variant, bank, scored));
    searches = ThreadLocal.withInitial(() -> new PeakSearch(bank, searched));
  }

  @Override
  public void accept(FrameSet frames) {
    window.add(frames);
    if (window.size() < GaborBank.FRAMES) {
      return;
    }
    if ((frames.number() - GaborBank.FRAMES) % scoring.stride().orElse(variant.stride()) == 0) {
      List<Luma> reference = window.stream().map(FrameSet::reference).toList();
      DoubleAccumulator best = new DoubleAccumulator(Math::max, 0);
      searching.add(
          new Searching(
              List.copyOf(window).get(GaborBank.REACH),
              reference,
              IntStream.range(0, scoring.clips())
                  .mapToObj(
                      clip -> window.stream().map(frame -> frame.distorted().get(clip)).toList())
                  .toList(),
              searched.tiles().stream()
                  .map(tile -> workers.enqueue(() -> searches.get().peak(reference, tile, best)))
                  .toList()));
      advance(1);
    }
    window.remove();
  }

  /** Moves frames on until each stage holds at most {@code left}. */
  private void advance(int left) {
    while (searching.size() > left) {
      mapping.add(map(searching.remove()));
    }
    while (mapping.size() > left) {
      Mapping frame = mapping.remove();
      workers.awaitAll(frame.tiles);
      spreads.add(
          frame.maps.stream()
              .map(maps -> workers.enqueue(() -> pool(frame.middle, maps)))
              .toList());
    }
  }

  private Mapping map(Searching frame) {
    float peak = Collections.max(workers.awaitAll(frame.peaks));
    List<MovieMaps> maps = MovieMaps.allocate(scoring.size(), scoring.clips());
    Region region = frame.middle.region(Pooling.REGION);
    Box needed =
        regionOnly
                && region != null
                && MoviePooling.isInsideMargins(region, scoring.size(), variant)
            ? region.box().intersection(interior).orElseThrow()
            : interior;
    List<Future<Box>> tiles = new ArrayList<>();
    for (Box tile : scored.cover(needed)) {
      tiles.add(
          workers.enqueue(
              () -> {
                scorers.get().score(frame.reference, frame.distorted, tile, peak, maps);
                return tile;
              }));
    }
    return new Mapping(frame.middle, maps, tiles);
  }

  private Map<Pooling, MoviePooling.Spread> pool(FrameSet frames, MovieMaps maps) {
    scoring.maps().accept(variant.name(), frames.number(), maps);
    return scoring.forEachPooling(
        pooling -> MoviePooling.spread(frames.number(), frames.region(pooling), maps, variant));
  }

  @Override
  public List<Map<Pooling, ClipScore>> flush() {
    advance(0);
    List<List<Map<Pooling, MoviePooling.Spread>>> frames =
        spreads.stream().map(workers::awaitAll).toList();
    scorers.remove();
    searches.remove();
    return IntStream.range(0, scoring.clips())
        .mapToObj(
            clip ->
                scoring.forEachPooling(
                    pooling ->
                        MoviePooling.pool(
                            frames.stream()
                                .map(frame -> requireNonNull(frame.get(clip).get(pooling)))
                                .toList())))
        .toList();
  }
}
