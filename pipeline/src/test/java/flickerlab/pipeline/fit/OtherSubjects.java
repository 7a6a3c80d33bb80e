package flickerlab.pipeline.fit;

import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Trial;
import flickerlab.pipeline.SmallStudy;
import flickerlab.pipeline.simulation.Subjects;
import flickerlab.pipeline.simulation.Truth;
import flickerlab.protocols.Seeds;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Simulated subjects with the same four habits as the product's, but made in another way, so that
 * the fit is not tested only on the generator that it was written beside. Their delay also holds
 * back their first move. They choose a new goal in steps, and the slider glides to it.
 *
 * @param laterOnReferences how many seconds later they leave the start on a hidden reference
 */
public record OtherSubjects(SmallStudy small, Truth truth, double laterOnReferences) {
  private static final double FPS = 30;

  public List<Trial> trials(int subjects, long seed) {
    List<Trial> layout = SmallStudy.trials(small.simulation(truth, Subjects.TIDY), subjects, seed);
    Map<Stimulus, double[]> visibility =
        truth.visibility(
            layout.stream()
                .map(Trial::stimulus)
                .distinct()
                .filter(clip -> !clip.isReference())
                .toList(),
            small.measurements(),
            seed);
    return layout.stream()
        .map(
            trial -> SmallStudy.rerated(trial, rate(trial, visibility.get(trial.stimulus()), seed)))
        .toList();
  }

  private double[] rate(Trial trial, double[] visibility, long seed) {
    String subject = trial.session().subject().name();
    Random person = Seeds.stream(seed, "person", subject);
    double delay = person.nextDouble(0.5, 1);
    double usualLeaving = 2 + 0.5 * person.nextGaussian();
    double tau = Math.max(0.15, 0.7 + 0.28 * person.nextGaussian());
    double gain = 1 + 0.22 * person.nextGaussian();
    double bias = 7 * person.nextGaussian();

    Random random = Seeds.stream(seed, "trial", subject, trial.stimulus().name());
    double leaves =
        usualLeaving * (1 + 0.25 * random.nextGaussian())
            + delay
            + (visibility == null ? laterOnReferences : 0);
    double level = truth.floor() + bias + 7 * random.nextGaussian();
    int late = (int) Math.round(FPS * (trial.session().lagMillis().orElseThrow() / 1000 + delay));
    double[] ratings = new double[trial.samples().frames()];
    double slider = trial.samples().ratings()[0];
    double goal = slider;
    double wander = random.nextGaussian();
    double restsUntil = Math.max(1, FPS * leaves);
    for (int i = 0; i < ratings.length; i++) {
      wander = 0.985 * wander + Math.sqrt(1 - 0.985 * 0.985) * random.nextGaussian();
      double seen =
          level + 4 * wander + (visibility == null ? 0 : gain * visibility[Math.max(0, i - late)]);
      if (i >= restsUntil && Math.abs(seen - goal) >= 5) {
        goal = seen;
        restsUntil = i + 0.7 * FPS;
      }
      slider += (goal - slider) * (1 - Math.exp(-1 / (tau * FPS)));
      ratings[i] = Math.max(0, Math.min(100, slider));
    }
    return ratings;
  }
}
