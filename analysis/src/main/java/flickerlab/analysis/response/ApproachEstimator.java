package flickerlab.analysis.response;

import flickerlab.analysis.Mean;
import flickerlab.analysis.PairedTest;
import flickerlab.analysis.Pairs;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Measures a panel's {@link Approach} from its slider traces, and again for any resample. */
public final class ApproachEstimator {
  /** What the approach on the test clips is measured from. */
  public enum Basis {
    /** The test clips themselves, whose sliders started at random. This assumes nothing. */
    RANDOM_STARTS,

    /** The hidden references, which people are assumed to approach as they do a test clip. */
    REFERENCES,

    /** Nothing, since the references are rated too near the start to show it. */
    NONE
  }

  /** A slider that ends nearer to its start than this, in points, says little of its approach. */
  public static final double LEAST_DISTANCE = 15;

  /** In a shorter trace, the subject is still closing in during the last two seconds. */
  public static final double LONG_ENOUGH_SECONDS = 6;

  /** A first move that is this much later on references moves γ by up to 0.5. */
  private static final double LEAST_SECONDS_APART = 0.2;

  /** The slope on random starts needs this many traces beyond the first of each clip. */
  private static final int FEWEST_REPEATS = 20;

  private final List<SliderTrace> references;
  private final List<SliderTrace> clips;
  private final double referenceLevel;
  private final boolean clipsAreShort;
  private final Basis basis;
  private final StartShare onReferences;
  private final StartShare onClips;

  /** Short traces are left out, unless there are no longer ones. */
  public ApproachEstimator(List<SliderTrace> traces, boolean startsAreRandom) {
    double shortest =
        Math.min(
            LONG_ENOUGH_SECONDS, traces.stream().mapToDouble(SliderTrace::seconds).max().orElse(0));
    clipsAreShort = shortest < LONG_ENOUGH_SECONDS;
    List<SliderTrace> used = traces.stream().filter(trace -> trace.seconds() >= shortest).toList();
    references = used.stream().filter(SliderTrace::isReference).toList();
    clips = used.stream().filter(trace -> !trace.isReference()).toList();
    referenceLevel = references.stream().mapToDouble(SliderTrace::settled).average().orElse(0);

    double distance =
        Math.sqrt(
            references.stream()
                .mapToDouble(trace -> Math.pow(trace.start() - referenceLevel, 2))
                .average()
                .orElse(0));
    long repeats = clips.size() - clips.stream().map(SliderTrace::clip).distinct().count();
    if (distance < LEAST_DISTANCE) {
      basis = Basis.NONE;
    } else {
      basis =
          startsAreRandom && repeats >= FEWEST_REPEATS && startsVary()
              ? Basis.RANDOM_STARTS
              : Basis.REFERENCES;
    }
    onReferences =
        StartShare.ofSteadyClips(basis == Basis.NONE ? List.of() : references, referenceLevel);
    onClips = basis == Basis.RANDOM_STARTS ? StartShare.ofRandomStarts(clips) : onReferences;
  }

  /** Starts from 10 to 90 have an SD of 23. A panel that mostly had a fixed start has less. */
  private boolean startsVary() {
    return Mean.of(clips.stream().mapToDouble(SliderTrace::start).toArray())
            .orElseThrow()
            .sd()
            .orElse(0)
        >= LEAST_DISTANCE;
  }

  /** Whether no trace is long enough for the subjects to be sure to have settled in it. */
  public boolean clipsAreShort() {
    return clipsAreShort;
  }

  public Basis basis() {
    return basis;
  }

  /** The references' mean rating over their last two seconds, r∞. */
  public double referenceLevel() {
    return referenceLevel;
  }

  /** The mean start of the references' sliders. */
  public double meanStart() {
    return references.stream().mapToDouble(SliderTrace::start).average().orElse(0);
  }

  /** The references' mean rating at each tick. */
  public double[] referenceTrace() {
    return IntStream.range(
            0, references.stream().mapToInt(trace -> trace.ratings().length).max().orElse(0))
        .mapToDouble(
            tick ->
                references.stream()
                    .filter(trace -> tick < trace.ratings().length)
                    .mapToDouble(trace -> trace.ratings()[tick])
                    .average()
                    .orElseThrow())
        .toArray();
  }

  /** The approach when each subject counts {@code copies} times. */
  public Approach estimate(ToIntFunction<String> copies) {
    return new Approach(onClips.estimate(copies), onReferences.estimate(copies));
  }

  /**
   * Tests how many seconds later subjects first move on a reference than on a test clip, with a
   * pair of means for each subject. Only trials that end far from their start count. The result is
   * empty if fewer than two subjects have both kinds.
   */
  public Optional<PairedTest> laterOnReferences() {
    Collection<String> subjects = references.stream().map(SliderTrace::subject).distinct().toList();
    return PairedTest.of(
        Pairs.complete(meanFirstMoves(references, subjects), meanFirstMoves(clips, subjects)));
  }

  /** That test, if the approach rests on the references and they are approached differently. */
  public Optional<PairedTest> unequalFirstMoves() {
    return laterOnReferences()
        .filter(test -> basis == Basis.REFERENCES)
        .filter(test -> test.isSignificant() && Math.abs(test.difference()) >= LEAST_SECONDS_APART);
  }

  private static double[] meanFirstMoves(List<SliderTrace> traces, Collection<String> subjects) {
    var bySubject =
        traces.stream()
            .filter(trace -> !Double.isNaN(trace.firstMoveSeconds(LEAST_DISTANCE)))
            .collect(
                Collectors.groupingBy(
                    SliderTrace::subject,
                    Collectors.averagingDouble(trace -> trace.firstMoveSeconds(LEAST_DISTANCE))));
    return subjects.stream()
        .mapToDouble(subject -> bySubject.getOrDefault(subject, Double.NaN))
        .toArray();
  }
}
