package flickerlab.pipeline.simulation;

import flickerlab.data.records.Stimulus;
import flickerlab.model.observer.MadeUpVisibility;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.protocols.Seeds;

/**
 * The truth behind simulated answers. It comes from the QP or, for a lab's own clip, from a level
 * picked at random, and so favours no metric.
 */
final class MadeUpQuality {
  /** A reference's quality, on a scale from 0 to 100. */
  static final double REFERENCE = 82;

  private MadeUpQuality() {}

  static String describe(double noise) {
    return "truth: a formula in QP, or a random level for each of the lab's own clips; noise "
        + noise;
  }

  static double of(Stimulus stimulus) {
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
