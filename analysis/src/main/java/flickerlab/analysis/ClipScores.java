package flickerlab.analysis;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** One score for each subject and clip, such as a vote's difference from the reference's. */
public final class ClipScores {
  /** The arithmetic is that of continuous scores, with a single sample for each clip. */
  private final DifferenceScores samples;

  ClipScores(DifferenceScores samples) {
    this.samples = samples;
  }

  /** Takes each vote as it is. */
  public static ClipScores of(List<Dmos.Vote> votes) {
    return new ClipScores(
        DifferenceScores.of(
            votes.stream()
                .map(
                    vote ->
                        new RatingTrace(
                            vote.subject(), vote.stimulus(), 0, new double[] {vote.value()}))
                .toList(),
            Map.of()));
  }

  public boolean isEmpty() {
    return samples.stimuli().isEmpty();
  }

  /** Each subject's score of a clip, by the subject's name. */
  public Map<String, Double> of(String clip) {
    Map<String, Double> scores = new LinkedHashMap<>();
    samples.traces(clip).forEach((subject, sample) -> scores.put(subject, sample[0]));
    return scores;
  }

  /** The mean over the subjects of a clip that somebody scored. */
  public Mean mean(String clip) {
    return requireNonNull(samples.means(clip).get(0));
  }

  public ClipScores ofSubjects(Predicate<String> kept) {
    return new ClipScores(samples.ofSubjects(kept));
  }

  /** Pearson's r of each subject's scores with the mean of everyone else's, where it is defined. */
  public Map<String, Double> correlationsWithOthers() {
    return samples.correlationsWithOthers();
  }

  public Votes asVotes() {
    Votes.Builder votes = new Votes.Builder();
    samples
        .stimuli()
        .forEach(clip -> of(clip).forEach((subject, score) -> votes.add(clip, subject, score)));
    return votes.build();
  }

  /**
   * The scores as votes, where several of the names here can be sessions of one subject, whose
   * scores are averaged. The result lists every clip and subject given, in order, with or without a
   * score.
   */
  public Votes averagedBySubject(
      List<String> clips, List<String> subjects, UnaryOperator<String> subjectOf) {
    Votes.Builder votes = new Votes.Builder();
    subjects.forEach(subject -> votes.add(clips.get(0), subject, Double.NaN));
    for (String clip : clips) {
      votes.add(clip, subjects.get(0), Double.NaN);
      of(clip).forEach((name, score) -> votes.add(clip, subjectOf.apply(name), score));
    }
    return votes.build().averagingRepeats();
  }

  /** The same scores for the statistics that serve any number of samples for each clip. */
  public DifferenceScores asSamples() {
    return samples;
  }
}
