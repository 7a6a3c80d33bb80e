package flickerlab.analysis;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Votes as {@code u = q + b + noise}: each stimulus's quality, and each subject's bias and
 * inconsistency, which is the population SD of their noise. NaN marks a stimulus or subject without
 * votes, and the inconsistency of one with a single vote.
 */
public record SubjectModel(double[] quality, double[] bias, double[] inconsistency) {
  private static final int MAX_ROUNDS = 1000;
  private static final double SETTLED = 1e-8;

  /** The plain means, with what each subject's votes differ from them by. */
  public static SubjectModel ofMeans(Votes votes) {
    SubjectModel model =
        new SubjectModel(
            new double[votes.stimuli().size()],
            new double[votes.subjects().size()],
            new double[votes.subjects().size()]);
    double[] even = new double[votes.subjects().size()];
    Arrays.fill(even, 1);
    model.updateQuality(votes, even);
    model.updateSubjects(votes, counts(votes));
    return model;
  }

  /**
   * ITU-T P.910 Annex E: in turn, weights each subject by {@code 1 / (inconsistency² + 1e-8)} and
   * takes out their bias. A few votes can be fitted exactly, and would take all the weight, so a
   * subject with under three, or under eight where most have twice as many, gets the others' median
   * weight.
   */
  public static SubjectModel p910(Votes votes) {
    SubjectModel model = ofMeans(votes);
    int[] counts = counts(votes);
    double usual = median(Arrays.stream(counts).asDoubleStream(), 0);
    IntPredicate measured =
        subject -> counts[subject] >= 3 && (counts[subject] >= 8 || 2 * counts[subject] > usual);
    double[] weights = new double[counts.length];
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double typical =
          median(
              IntStream.range(0, counts.length)
                  .filter(measured)
                  .mapToDouble(subject -> model.inconsistency[subject]),
              1);
      Arrays.setAll(
          weights,
          subject ->
              1
                  / (Math.pow(measured.test(subject) ? model.inconsistency[subject] : typical, 2)
                      + 1e-8));
      double moved = model.updateQuality(votes, weights);
      model.updateSubjects(votes, counts);
      if (moved < SETTLED) {
        break;
      }
    }
    double meanBias = Arrays.stream(model.bias).filter(Double::isFinite).average().orElse(0);
    Arrays.setAll(model.quality, i -> model.quality[i] + meanBias);
    Arrays.setAll(model.bias, i -> model.bias[i] - meanBias);
    return model;
  }

  private static double median(DoubleStream values, double ifNone) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? ifNone : sorted[sorted.length / 2];
  }

  private static int[] counts(Votes votes) {
    return Arrays.stream(votes.bySubject()).mapToInt(own -> own.length).toArray();
  }

  /** Returns the Euclidean distance that the qualities moved. */
  private double updateQuality(Votes votes, double[] weights) {
    double[] sums = new double[quality.length];
    double[] totals = new double[quality.length];
    for (int i = 0; i < votes.size(); i++) {
      int subject = votes.subject()[i];
      sums[votes.stimulus()[i]] += weights[subject] * (votes.value()[i] - bias[subject]);
      totals[votes.stimulus()[i]] += weights[subject];
    }
    double moved = 0;
    for (int j = 0; j < quality.length; j++) {
      double next = sums[j] / totals[j];
      moved += totals[j] > 0 ? (next - quality[j]) * (next - quality[j]) : 0;
      quality[j] = next;
    }
    return Math.sqrt(moved);
  }

  private void updateSubjects(Votes votes, int[] counts) {
    double[] sums = new double[bias.length];
    double[] squares = new double[bias.length];
    for (int i = 0; i < votes.size(); i++) {
      double error = votes.value()[i] - quality[votes.stimulus()[i]];
      sums[votes.subject()[i]] += error;
      squares[votes.subject()[i]] += error * error;
    }
    Arrays.setAll(bias, subject -> sums[subject] / counts[subject]);
    Arrays.setAll(
        inconsistency,
        subject ->
            counts[subject] < 2
                ? Double.NaN
                : Math.sqrt(
                    Math.max(
                        0, squares[subject] / counts[subject] - bias[subject] * bias[subject])));
  }
}
