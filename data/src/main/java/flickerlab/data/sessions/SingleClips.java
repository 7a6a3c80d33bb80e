package flickerlab.data.sessions;

import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import java.util.List;

/** A trial for each stimulus, with the references hidden among them. */
final class SingleClips implements TrialDesign {
  @Override
  public List<PlannedTrial> training(List<Stimulus> stimuli, int count) {
    return PlannedTrial.ofEach(TrainingClips.choose(stimuli, count));
  }

  @Override
  public List<PlannedTrial> tests(List<Stimulus> stimuli, Seat seat) {
    return PlannedTrial.ofEach(stimuli);
  }

  @Override
  public int trialsFor(int stimuli) {
    return stimuli;
  }

  @Override
  public double seconds(Source source) {
    return source.seconds();
  }
}
