package flickerlab.pipeline.simulation;

import flickerlab.data.records.Samples;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Subject;
import flickerlab.data.records.Trial;
import flickerlab.data.sessions.TrialDesign;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.Seeds;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/**
 * Simulates one vote for each trial.
 *
 * @param meanVote the usual vote, from 0 to 100, on a clip of some {@link MadeUpQuality}
 */
public record VoteSimulation(
    Protocol protocol, List<Stimulus> stimuli, double noise, DoubleUnaryOperator meanVote)
    implements Simulator {
  /** The subjects vote on each clip's quality. */
  public static VoteSimulation ofQuality(Protocol protocol, List<Stimulus> stimuli, double noise) {
    return new VoteSimulation(protocol, stimuli, noise, quality -> quality);
  }

  /** The subjects vote on what each clip has lost, so a reference is near the top of the scale. */
  public static VoteSimulation ofImpairment(
      Protocol protocol, List<Stimulus> stimuli, double noise) {
    return new VoteSimulation(
        protocol, stimuli, noise, quality -> 92 - 1.2 * (MadeUpQuality.REFERENCE - quality));
  }

  @Override
  public String describe() {
    return MadeUpQuality.describe(noise);
  }

  @Override
  public List<Trial> session(String name, long seed) {
    Random random = Seeds.stream(seed, "simulated", name);
    double bias = noise * 4 * random.nextGaussian();
    double gain = 1 + noise * 0.15 * random.nextGaussian();
    return new MadeUpSession(
            Subject.simulated(name, describe()), protocol.task(null), seed, OptionalDouble.empty())
        .trials(
            TrialDesign.of(protocol, List::of),
            stimuli,
            trial -> {
              double usual = meanVote.applyAsDouble(MadeUpQuality.of(trial.stimulus()));
              double vote =
                  Math.max(
                      0,
                      Math.min(
                          100,
                          50 + bias + gain * (usual - 50) + noise * 8 * random.nextGaussian()));
              Protocol.Session design = protocol.session();
              return Samples.ofVoteAlone(
                  trial, design.categories() ? 1 + design.category(vote) : vote);
            });
  }
}
