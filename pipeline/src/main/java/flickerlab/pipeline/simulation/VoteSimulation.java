package flickerlab.pipeline.simulation;

import flickerlab.data.records.Samples;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Subject;
import flickerlab.data.records.Trial;
import flickerlab.model.observer.MadeUpVisibility;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.Seeds;
import flickerlab.protocols.Task;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;

/**
 * Simulates votes from the QP or, for a lab's own clip, from a level picked at random. The votes
 * therefore favour no metric.
 */
public record VoteSimulation(Protocol protocol, List<Stimulus> stimuli, double noise)
    implements Simulator {
  private static final double REFERENCE = 82;

  @Override
  public String describe() {
    return "truth: a formula in QP, or a random level for each of the lab's own clips; noise "
        + noise;
  }

  @Override
  public List<Trial> session(String name, long seed) {
    Random random = Seeds.stream(seed, "simulated", name);
    double bias = noise * 4 * random.nextGaussian();
    double gain = 1 + noise * 0.15 * random.nextGaussian();
    return new MadeUpSession(
            Subject.simulated(name, describe()), Task.VOTE, seed, OptionalDouble.empty())
        .trials(
            stimuli,
            stimulus -> {
              double vote =
                  Math.max(
                      0,
                      Math.min(
                          100,
                          50
                              + bias
                              + gain * (quality(stimulus) - 50)
                              + noise * 8 * random.nextGaussian()));
              Protocol.Session design = protocol.session();
              return Samples.onTime(stimulus.source())
                  .withVote(design.categories() ? 1 + design.category(vote) : vote);
            });
  }

  private static double quality(Stimulus stimulus) {
    if (stimulus.condition() != null) {
      return REFERENCE
          - MadeUpVisibility.qualityLoss(Sources.flicker(stimulus))
              * Truth.contentFactor(stimulus.source(), Truth.STORED_CONTENT);
    }
    return stimulus.isReference()
        ? REFERENCE
        : 15 + 60 * Seeds.stream(0, "content", stimulus.name()).nextDouble();
  }
}
