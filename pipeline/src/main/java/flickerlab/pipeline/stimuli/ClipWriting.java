package flickerlab.pipeline.stimuli;

import static java.util.Objects.requireNonNull;

import flickerlab.data.records.Source;
import flickerlab.model.Workers;
import flickerlab.pipeline.Meter;
import flickerlab.stimuligen.Alternation;
import flickerlab.stimuligen.ConstantQp;
import flickerlab.stimuligen.PixelDigest;
import flickerlab.video.Frame;
import flickerlab.video.VideoReader;
import flickerlab.video.VideoWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Writes and checks one source's encodes and stimuli, decoding each file as few times as may be.
 *
 * @param meter counts {@link #cost}'s units
 */
record ClipWriting(Source source, Path original, int threads, Meter meter) {
  /**
   * So many pixels of encoders are open at once, unless there are more threads: eight of 1080p, or
   * two of 4K.
   */
  private static final int OPEN_PIXELS = 8 * 1920 * 1080;

  // These are the rough times of a frame of each stage, relative to each other.
  private static final double ENCODING = 5;
  private static final double SPLICING = 1.3;
  private static final double CHECKING = 1;

  /** A flicker stimulus to write. */
  record Splice(Path file, int poorQp, int goodQp, int runFrames) {}

  /** The work of writing so many encodes and flicker stimuli, and of checking so many stimuli. */
  static double cost(Source source, int encodes, int splices, int stimuli) {
    return (ENCODING * encodes + SPLICING * splices + CHECKING * stimuli)
        * source.frames()
        * Sources.size(source).pixels();
  }

  /**
   * Encodes the source at each QP. The encodes are checked as they are {@linkplain #splice
   * spliced}.
   *
   * @return the digest of the source's frames, if there was a reason to read them
   */
  Optional<String> encode(SortedMap<Integer, Path> encodes) {
    Optional<String> digest = Optional.empty();
    for (List<Integer> qps : inGroups(List.copyOf(encodes.keySet()))) {
      List<VideoWriter> writers = new ArrayList<>();
      try (VideoReader reader = VideoReader.open(original)) {
        List<Consumer<List<Frame>>> takers = new ArrayList<>();
        for (int qp : qps) {
          VideoWriter writer =
              VideoWriter.constantQp(requireNonNull(encodes.get(qp)), reader.format(), qp);
          writers.add(writer);
          takers.add(frames -> writer.write(frames.get(0)));
        }
        PixelDigest read = new PixelDigest();
        takers.add(frames -> read.add(frames.get(0)));
        count(reader, ENCODING * qps.size());
        FrameFanOut.run(List.of(new FrameFanOut.Input(reader, reader::next)), takers, threads);
        Workers.map(
            threads,
            writers,
            writer -> {
              writer.finish();
              return writer;
            });
        digest = Optional.of(read.finish());
      } finally {
        writers.forEach(VideoWriter::close);
      }
    }
    return digest;
  }

  /**
   * Writes flicker stimuli, and returns for each file the digest of the frames that went into it.
   * Every encode is decoded, even if no stimulus needs it, and refused unless all its macroblocks
   * have its QP.
   */
  Map<Path, String> splice(SortedMap<Integer, Path> encodes, List<Splice> splices) {
    Map<Path, String> digests = new HashMap<>();
    for (List<Splice> group :
        splices.isEmpty() && !encodes.isEmpty() ? List.of(splices) : inGroups(splices)) {
      List<Integer> qps = List.copyOf(encodes.keySet());
      List<VideoReader> readers = new ArrayList<>();
      Map<Splice, Alternation> writers = new LinkedHashMap<>();
      try (VideoReader reference = VideoReader.open(original)) {
        List<FrameFanOut.Input> inputs = new ArrayList<>();
        encodes.forEach(
            (qp, file) -> {
              VideoReader reader = VideoReader.open(file);
              readers.add(reader);
              inputs.add(
                  new FrameFanOut.Input(
                      reader,
                      new ConstantQp(reader, qp, Sources.size(source), source.frames())::next));
            });
        count(readers.get(0), SPLICING * group.size());
        List<Consumer<List<Frame>>> takers = new ArrayList<>();
        for (Splice splice : group) {
          Alternation writer = new Alternation(splice.file, reference.format(), splice.runFrames);
          writers.put(splice, writer);
          takers.add(
              frames ->
                  writer.add(
                      frames.get(qps.indexOf(splice.poorQp)),
                      frames.get(qps.indexOf(splice.goodQp))));
        }
        FrameFanOut.run(inputs, takers, threads);
        writers.forEach((splice, writer) -> digests.put(splice.file, writer.finish()));
      } finally {
        writers.values().forEach(Alternation::close);
        readers.forEach(VideoReader::close);
      }
    }
    return digests;
  }

  /** Decodes a file, and returns the digest of its frames. */
  String digest(Path file) {
    try (VideoReader reader = VideoReader.open(file)) {
      count(reader, CHECKING);
      return PixelDigest.of(reader);
    }
  }

  private void count(VideoReader reader, double weight) {
    reader.watch(frame -> meter.advance(weight * Sources.size(source).pixels()));
  }

  private <T> List<List<T>> inGroups(List<T> all) {
    int most = Math.max(threads, OPEN_PIXELS / Sources.size(source).pixels());
    return IntStream.iterate(0, first -> first < all.size(), first -> first + most)
        .mapToObj(first -> all.subList(first, Math.min(all.size(), first + most)))
        .toList();
  }
}
