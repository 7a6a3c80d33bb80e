package flickerlab.model.batch;

import static java.util.Objects.requireNonNull;

import flickerlab.model.scoring.ClipScore;
import flickerlab.model.scoring.MapSink;
import flickerlab.model.scoring.MatchedClips;
import flickerlab.model.scoring.Matching;
import flickerlab.model.scoring.Metric;
import flickerlab.video.Size;
import flickerlab.video.VideoException;
import flickerlab.video.VideoReader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Scores the pairs that share one reference, reading it as few times as memory allows. A pair that
 * fails is reported, and the rest are still scored.
 *
 * @param onAdvance is told at each frame how many pairs' worth of work that is, and stops the work
 *     if it throws
 */
public record BatchScorer(BatchSettings settings, int threads, DoubleConsumer onAdvance) {
  public BatchScorer(BatchSettings settings, int threads) {
    this(settings, threads, pairs -> {});
  }

  private static final int MAX_CLIPS_PER_PASS = 32;

  /** MOVIE needs about this many bytes for each pixel of a frame, for each clip in a pass. */
  private static final int BYTES_PER_PIXEL = 120;

  /**
   * What pairs must have in common to share a pass over their reference.
   *
   * @param alone a pair that needs a pass of its own; null for any other
   */
  private record Share(Size size, VideoReader.Reading reading, @Nullable Pair alone) {}

  /**
   * Scores the pairs, and gives {@code onPass} the results of each pass over the reference as it
   * ends.
   */
  public void score(List<Pair> pairs, Consumer<List<PairScore>> onPass) {
    Map<Share, List<Pair>> alike = new LinkedHashMap<>();
    for (Pair pair : pairs) {
      try (VideoReader reference = open(pair.reference(), warning -> {});
          VideoReader distorted = open(pair.distorted(), warning -> {})) {
        Matching matching = settings.matching();
        matching.prepare(reference, distorted);
        Size size = matching.scoredSize(reference, distorted);
        matching.pairsByTime(reference, distorted);
        alike
            .computeIfAbsent(
                new Share(
                    size,
                    reference.reading(),
                    matching.sharesReference(reference, distorted) ? null : pair),
                key -> new ArrayList<>())
            .add(pair);
      } catch (VideoException e) {
        onPass.accept(List.of(PairScore.failed(pair, String.valueOf(e.getMessage()))));
      }
    }
    alike.forEach(
        (key, group) -> {
          int most =
              (int)
                  Math.max(
                      1,
                      Math.min(
                          MAX_CLIPS_PER_PASS,
                          Runtime.getRuntime().maxMemory()
                              / 3
                              / BYTES_PER_PIXEL
                              / key.size.pixels()));
          for (int first = 0; first < group.size(); first += most) {
            onPass.accept(pass(group.subList(first, Math.min(group.size(), first + most))));
          }
        });
  }

  /**
   * Scores some pairs in one pass. Some faults show only at a clip's end, and the pass is then made
   * again without that clip.
   */
  private List<PairScore> pass(List<Pair> pairs) {
    try {
      return scoreTogether(pairs);
    } catch (VideoException e) {
      String error = String.valueOf(e.getMessage());
      Map<Boolean, List<Pair>> blamed =
          pairs.stream()
              .collect(
                  Collectors.partitioningBy(
                      pair -> error.startsWith(Path.of(pair.distorted()) + ": ")));
      List<Pair> guilty = requireNonNull(blamed.get(true));
      List<Pair> rest = guilty.isEmpty() ? List.of() : requireNonNull(blamed.get(false));
      return Stream.concat(
              (guilty.isEmpty() ? pairs : guilty)
                  .stream().map(pair -> PairScore.failed(pair, error)),
              rest.isEmpty() ? Stream.empty() : pass(rest).stream())
          .toList();
    }
  }

  private List<PairScore> scoreTogether(List<Pair> pairs) {
    List<List<String>> notes = pairs.stream().<List<String>>map(pair -> new ArrayList<>()).toList();
    List<VideoReader> readers = new ArrayList<>();
    try (VideoReader reference =
        open(pairs.get(0).reference(), warning -> notes.forEach(own -> own.add(warning)))) {
      IntStream.range(0, pairs.size())
          .forEach(i -> readers.add(open(pairs.get(i).distorted(), notes.get(i)::add)));
      long frames = reference.expectedFrames();
      reference.watch(
          frame -> onAdvance.accept(frame <= frames ? (double) pairs.size() / (double) frames : 0));
      try (MatchedClips clips = new MatchedClips(reference, readers, settings.matching())) {
        List<Map<String, ClipScore>> scores =
            settings.scorer(null, MapSink.NONE, threads).score(clips);
        return IntStream.range(0, pairs.size())
            .mapToObj(
                i ->
                    new PairScore(
                        pairs.get(i),
                        clips.frames(),
                        values(scores.get(i)),
                        Stream.concat(notes.get(i).stream(), clips.warnings(i).stream()).toList(),
                        null))
            .toList();
      }
    } finally {
      readers.forEach(VideoReader::close);
    }
  }

  private List<Double> values(Map<String, ClipScore> scores) {
    List<Double> values = new ArrayList<>();
    for (Metric metric : settings.metrics()) {
      ClipScore score = requireNonNull(scores.get(metric.name()));
      values.add(score.value());
      metric.parts().forEach(part -> values.add(requireNonNull(score.parts().get(part))));
    }
    return values;
  }

  private VideoReader open(String path, Consumer<String> warnings) {
    if (path.isEmpty()) {
      throw new VideoException("the row has no path for one of its clips");
    }
    try {
      return VideoReader.open(settings.file(Path.of(path), warnings));
    } catch (InvalidPathException e) {
      throw new VideoException(path + ": is not a path");
    }
  }
}
