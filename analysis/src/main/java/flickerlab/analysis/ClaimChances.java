package flickerlab.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How often studies like some simulated ones would find the model better than its rival, with any
 * number of sources. The sources at hand stand for those that are not.
 *
 * @param panels each simulated panel's errors, on each of the same sources
 * @param subjects the size of those panels
 */
public record ClaimChances(List<List<Contest>> panels, int subjects) {
  private static final int DRAWS = 1000;

  /**
   * The held-out errors on one source: the model's, its rival's, and those of the training sources'
   * mean score.
   */
  public record Contest(SquaredErrors model, SquaredErrors rival, SquaredErrors chance) {}

  /**
   * By {@link ClipComparison}. With the panels' own number of sources, this is the share of the
   * panels that make the claim. Otherwise sources are left out at random, or taken more than once.
   */
  public double onTheseClips(int sources, Random random) {
    int draws =
        sources == panels.get(0).size() ? panels.size() : Math.max(DRAWS / 5, panels.size());
    return share(
        draws,
        draw -> {
          List<Contest> shuffled = new ArrayList<>(panels.get(draw % panels.size()));
          Collections.shuffle(shuffled, random);
          Function<Function<Contest, SquaredErrors>, SquaredErrors> total =
              part ->
                  SquaredErrors.sum(
                      IntStream.range(0, sources)
                          .mapToObj(i -> part.apply(shuffled.get(i % shuffled.size())))
                          .toList());
          return new ClipComparison(total.apply(Contest::chance), subjects)
              .against(total.apply(Contest::model), List.of(total.apply(Contest::rival)), 0)
              .get(0)
              .finding();
        });
  }

  /**
   * By {@link ErrorComparison}, on fresh sources. Each is drawn from any panel, so that two copies
   * of one source differ.
   */
  public double onOtherFootage(int sources, Random random) {
    return share(
        DRAWS,
        draw -> {
          List<Contest> drawn =
              Stream.generate(() -> panels.get(random.nextInt(panels.size())))
                  .limit(sources)
                  .map(panel -> panel.get(random.nextInt(panel.size())))
                  .toList();
          Function<Function<Contest, SquaredErrors>, Map<String, Double>> errors =
              part ->
                  IntStream.range(0, sources)
                      .boxed()
                      .collect(
                          Collectors.toMap(Object::toString, i -> part.apply(drawn.get(i)).rmse()));
          return new ErrorComparison(errors.apply(Contest::chance))
              .against(errors.apply(Contest::model), List.of(errors.apply(Contest::rival)), 0)
              .get(0)
              .finding();
        });
  }

  private static double share(int draws, IntFunction<Finding> findingOf) {
    return (double)
            IntStream.range(0, draws)
                .mapToObj(findingOf)
                .filter(Finding.MODEL_IS_BETTER::equals)
                .count()
        / draws;
  }
}
