package flickerlab.data.sessions;

import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.protocols.Protocol;
import java.util.Collection;
import java.util.List;

/**
 * A trial for each stimulus, in which it follows its reference. The reference also follows itself.
 */
public record AfterReference(Protocol.Pairs design) implements TrialDesign {
  /** The trial of one clip, whose reference is among the stimuli. */
  public PlannedTrial trial(Stimulus clip, Collection<Stimulus> stimuli) {
    return new PlannedTrial(0, clip, PlannedTrial.Partner.of(clip.referenceAmong(stimuli), design));
  }

  @Override
  public List<PlannedTrial> training(List<Stimulus> stimuli, int count) {
    return TrainingClips.choose(stimuli, count).stream().map(clip -> trial(clip, stimuli)).toList();
  }

  @Override
  public List<PlannedTrial> tests(List<Stimulus> stimuli, Seat seat) {
    return stimuli.stream().map(clip -> trial(clip, stimuli)).toList();
  }

  @Override
  public int trialsFor(int stimuli) {
    return stimuli;
  }

  @Override
  public double seconds(Source source) {
    return 2 * source.seconds() + design.gapSeconds();
  }
}
