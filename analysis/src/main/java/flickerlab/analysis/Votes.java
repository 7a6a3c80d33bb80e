package flickerlab.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A panel's single votes, held in parallel arrays so that even a million take little memory. A vote
 * names its stimulus and its subject by their indices in the two lists.
 */
public record Votes(
    List<String> stimuli, List<String> subjects, int[] stimulus, int[] subject, double[] value) {
  public int size() {
    return value.length;
  }

  /**
   * Drops the votes of the given subjects. Their names stay in the list, so that no index changes.
   */
  public Votes without(Set<String> leftOut) {
    int[] kept =
        IntStream.range(0, size())
            .filter(i -> !leftOut.contains(subjects.get(subject[i])))
            .toArray();
    return new Votes(
        stimuli,
        subjects,
        Arrays.stream(kept).map(i -> stimulus[i]).toArray(),
        Arrays.stream(kept).map(i -> subject[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> value[i]).toArray());
  }

  /** The votes with each subject there {@code copies} times, as in a resample. */
  public Votes withCopies(ToIntFunction<String> copies) {
    Builder drawn = new Builder();
    for (int i = 0; i < size(); i++) {
      String name = subjects.get(subject[i]);
      for (int copy = 0; copy < copies.applyAsInt(name); copy++) {
        drawn.add(stimuli.get(stimulus[i]), copy + " " + name, value[i]);
      }
    }
    return drawn.build();
  }

  /** Subtracts each subject's bias, given by the subject's index, from their votes. */
  public Votes less(double[] bias) {
    return new Votes(
        stimuli,
        subjects,
        stimulus,
        subject,
        IntStream.range(0, size()).mapToDouble(i -> value[i] - bias[subject[i]]).toArray());
  }

  /**
   * Replaces each subject's repeated votes on a stimulus by their mean, so that nobody counts
   * twice.
   */
  public Votes averagingRepeats() {
    IntStream.Builder ofStimulus = IntStream.builder();
    IntStream.Builder ofSubject = IntStream.builder();
    DoubleStream.Builder means = DoubleStream.builder();
    double[] sums = new double[subjects.size()];
    int[] counts = new int[subjects.size()];
    for (int[] own : byStimulus()) {
      for (int i : own) {
        sums[subject[i]] += value[i];
        counts[subject[i]]++;
      }
      for (int i : own) {
        if (counts[subject[i]] > 0) {
          ofStimulus.add(stimulus[i]);
          ofSubject.add(subject[i]);
          means.add(sums[subject[i]] / counts[subject[i]]);
          sums[subject[i]] = 0;
          counts[subject[i]] = 0;
        }
      }
    }
    return new Votes(
        stimuli,
        subjects,
        ofStimulus.build().toArray(),
        ofSubject.build().toArray(),
        means.build().toArray());
  }

  /** The indices of each stimulus's votes. */
  public int[][] byStimulus() {
    return group(stimulus, stimuli.size());
  }

  /** The indices of each subject's votes. */
  public int[][] bySubject() {
    return group(subject, subjects.size());
  }

  public double[] values(int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> value[i]).toArray();
  }

  private static int[][] group(int[] keys, int count) {
    int[] sizes = new int[count];
    Arrays.stream(keys).forEach(key -> sizes[key]++);
    int[][] groups = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    Arrays.fill(sizes, 0);
    for (int i = 0; i < keys.length; i++) {
      groups[keys[i]][sizes[keys[i]]++] = i;
    }
    return groups;
  }

  /** Gathers votes by name. */
  public static final class Builder {
    private final Map<String, Integer> stimuli = new LinkedHashMap<>();
    private final Map<String, Integer> subjects = new LinkedHashMap<>();
    private final IntStream.Builder stimulus = IntStream.builder();
    private final IntStream.Builder subject = IntStream.builder();
    private final DoubleStream.Builder value = DoubleStream.builder();

    /** Adds a vote. If it is NaN, the stimulus and the subject are listed but no vote is stored. */
    public void add(String stimulusName, String subjectName, double vote) {
      int ofStimulus = stimuli.computeIfAbsent(stimulusName, name -> stimuli.size());
      int ofSubject = subjects.computeIfAbsent(subjectName, name -> subjects.size());
      if (!Double.isNaN(vote)) {
        stimulus.add(ofStimulus);
        subject.add(ofSubject);
        value.add(vote);
      }
    }

    public Votes build() {
      return new Votes(
          List.copyOf(stimuli.keySet()),
          List.copyOf(subjects.keySet()),
          stimulus.build().toArray(),
          subject.build().toArray(),
          value.build().toArray());
    }
  }
}
