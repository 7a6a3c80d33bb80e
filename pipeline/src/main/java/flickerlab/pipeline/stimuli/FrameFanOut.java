package flickerlab.pipeline.stimuli;

import flickerlab.model.Workers;
import flickerlab.video.Frame;
import flickerlab.video.VideoReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Decodes some clips once, and gives their frames to several writers. The frames go in short
 * batches: while the writers take one batch, each on a thread of its own, the next is decoded.
 */
final class FrameFanOut {
  private static final int BATCH_FRAMES = 8;

  /** A reader, and how to move it to its next frame. */
  record Input(VideoReader reader, BooleanSupplier next) {
    private List<Frame> batch() {
      List<Frame> frames = new ArrayList<>();
      while (frames.size() < BATCH_FRAMES && next.getAsBoolean()) {
        frames.add(reader.frame());
      }
      return frames;
    }
  }

  private FrameFanOut() {}

  /**
   * Gives each writer, for every frame in order, that frame of each input. The inputs must be
   * equally long.
   */
  static void run(List<Input> inputs, List<Consumer<List<Frame>>> writers, int threads) {
    try (Workers workers = new Workers(threads)) {
      Supplier<List<Future<List<Frame>>>> decode =
          () -> inputs.stream().map(input -> workers.enqueue(input::batch)).toList();
      List<Future<Integer>> writing =
          new ArrayList<>(
              Collections.nCopies(writers.size(), CompletableFuture.completedFuture(0)));
      List<List<Frame>> moments = byMoment(workers.awaitAll(decode.get()));
      while (!moments.isEmpty()) {
        List<Future<List<Frame>>> decoding = decode.get();
        for (int i = 0; i < writers.size(); i++) {
          // A writer waits only for its own last batch, so no thread idles until the slowest is
          // done.
          workers.await(writing.get(i));
          writing.set(i, workers.enqueue(write(moments, writers.get(i))));
        }
        moments = byMoment(workers.awaitAll(decoding));
      }
      workers.awaitAll(writing);
    }
  }

  private static Callable<Integer> write(List<List<Frame>> moments, Consumer<List<Frame>> writer) {
    return () -> {
      moments.forEach(writer);
      return moments.size();
    };
  }

  private static List<List<Frame>> byMoment(List<List<Frame>> byInput) {
    int count = byInput.get(0).size();
    if (byInput.stream().anyMatch(frames -> frames.size() != count)) {
      throw new IllegalStateException("the encodes of one source differ in length");
    }
    return IntStream.range(0, count)
        .mapToObj(i -> byInput.stream().map(frames -> frames.get(i)).toList())
        .toList();
  }
}
