package flickerlab.pipeline.simulation;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.comparisons.CaseV;
import flickerlab.data.records.Choice;
import flickerlab.data.records.Samples;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Subject;
import flickerlab.data.records.Trial;
import flickerlab.data.sessions.TrialDesign;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.Seeds;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;

/**
 * Simulates paired comparisons. Each subject has a taste of their own for each clip, and each trial
 * has its noise. Together those have the spread of Thurstone's Case V, so an endless panel would
 * give the true JODs divided by {@code noise}.
 */
public record ChoiceSimulation(
    Protocol protocol, TrialDesign design, List<Stimulus> stimuli, double noise)
    implements Simulator {
  private static final double QUALITY_PER_JOD = 20;

  /** The SD over subjects of one clip's JOD. */
  private static final double TASTE = 0.4;

  private static final double TRIAL_NOISE =
      Math.sqrt(CaseV.SIGMA * CaseV.SIGMA - 2 * TASTE * TASTE);

  public static double trueJod(Stimulus stimulus) {
    return (MadeUpQuality.of(stimulus) - MadeUpQuality.REFERENCE) / QUALITY_PER_JOD;
  }

  @Override
  public String describe() {
    return MadeUpQuality.describe(noise);
  }

  @Override
  public List<Trial> session(String name, long seed) {
    Random random = Seeds.stream(seed, "simulated", name);
    Map<Stimulus, Double> seen = new HashMap<>();
    stimuli.forEach(clip -> seen.put(clip, trueJod(clip) + noise * TASTE * random.nextGaussian()));
    return new MadeUpSession(
            Subject.simulated(name, describe()), protocol.task(null), seed, OptionalDouble.empty())
        .trials(
            design,
            stimuli,
            trial -> {
              double lead =
                  requireNonNull(seen.get(trial.clips().get(0)))
                      - requireNonNull(seen.get(trial.stimulus()))
                      + noise * TRIAL_NOISE * random.nextGaussian();
              boolean firstIsBetter = lead == 0 ? random.nextBoolean() : lead > 0;
              return Samples.ofVoteAlone(
                  trial,
                  (firstIsBetter == protocol.pairs().chosenIsBetter()
                          ? Choice.FIRST
                          : Choice.SECOND)
                      .vote());
            });
  }
}
