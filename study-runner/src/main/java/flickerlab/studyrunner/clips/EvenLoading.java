package flickerlab.studyrunner.clips;

import static java.util.Objects.requireNonNull;

import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/**
 * Makes every clip of a source take the same time to load. A flicker clip's file can be ten times
 * its reference's, so the wait would otherwise tell the subject which is coming.
 */
final class EvenLoading {
  /** The margin over the heaviest clip's time, which varies a little from one load to the next. */
  private static final double MARGIN = 1.15;

  /** Clips of one size and length differ in their loading time only by their files' sizes. */
  private record Shape(int width, int height, int frames) {
    static Shape of(Stimulus stimulus) {
      Source source = stimulus.source();
      return new Shape(source.width(), source.height(), source.frames());
    }
  }

  /** A steady clock, and a way to wait for it. */
  interface Clock {
    Clock SYSTEM =
        new Clock() {
          @Override
          public long nanos() {
            return System.nanoTime();
          }

          @Override
          public void waitUntil(long nanos) {
            while (nanos() < nanos && !Thread.currentThread().isInterrupted()) {
              LockSupport.parkNanos(nanos - nanos());
            }
          }
        };

    long nanos();

    void waitUntil(long nanos);
  }

  private final Function<Stimulus, Clip> reader;
  private final Clock clock;
  private final Map<Shape, Long> allowedNanos = new HashMap<>();

  /** Times the largest file of each shape, which is the slowest to decode. */
  EvenLoading(
      List<Stimulus> stimuli,
      ToLongFunction<Stimulus> fileBytes,
      Function<Stimulus, Clip> reader,
      Clock clock) {
    this.reader = reader;
    this.clock = clock;
    stimuli.stream()
        .collect(Collectors.groupingBy(Shape::of))
        .forEach(
            (shape, alike) -> {
              long start = clock.nanos();
              Clip unused =
                  reader.apply(Collections.max(alike, Comparator.comparingLong(fileBytes)));
              allowedNanos.put(shape, Math.round(MARGIN * (clock.nanos() - start)));
            });
  }

  /**
   * Reads clips of one source, and returns once the heaviest could have been read as many times.
   */
  List<Clip> load(List<Stimulus> stimuli) {
    long end =
        clock.nanos() + stimuli.size() * requireNonNull(allowedNanos.get(Shape.of(stimuli.get(0))));
    List<Clip> clips = stimuli.stream().map(reader).toList();
    clock.waitUntil(end);
    return clips;
  }
}
