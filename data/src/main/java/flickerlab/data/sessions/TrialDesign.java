package flickerlab.data.sessions;

import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.protocols.PresentationOrder;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.RatingMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Which trials one rating method makes of a study's stimuli. */
public interface TrialDesign {
  /**
   * {@code earlier} gives the trials that are already planned for others, if the design needs them.
   */
  static TrialDesign of(Protocol protocol, Supplier<List<PlannedTrial>> earlier) {
    return protocol
        .method()
        .match(
            new RatingMethod.Cases<TrialDesign>() {
              @Override
              public TrialDesign continuous() {
                return new SingleClips();
              }

              @Override
              public TrialDesign acrHr() {
                return new SingleClips();
              }

              @Override
              public TrialDesign dcr() {
                return new AfterReference(protocol.pairs());
              }

              @Override
              public TrialDesign pc() {
                return new BalancedPairs(protocol.pairs(), earlier);
              }
            });
  }

  /** At most {@code count} practice trials, from the stimuli of the training sources. */
  List<PlannedTrial> training(List<Stimulus> stimuli, int count);

  /** A new subject's test trials, which are not yet shuffled or numbered. */
  List<PlannedTrial> tests(List<Stimulus> stimuli, Seat seat);

  /** How many test trials a source of so many stimuli gives each subject. */
  int trialsFor(int stimuli);

  /** How long a trial of a source is on the screen. */
  double seconds(Source source);

  /** A new session's whole order: the practice, then the test trials in the subject's own order. */
  default List<PlannedTrial> plan(List<Stimulus> stimuli, int trainingTrials, Seat seat) {
    List<PlannedTrial> order =
        new ArrayList<>(
            training(
                stimuli.stream().filter(stimulus -> stimulus.source().training()).toList(),
                trainingTrials));
    List<PlannedTrial> tests =
        tests(stimuli.stream().filter(stimulus -> !stimulus.source().training()).toList(), seat);
    order.addAll(PresentationOrder.shuffle(tests, PlannedTrial::source, seat.random("order")));
    return PlannedTrial.numbered(order);
  }
}
