package flickerlab.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Tests which of two models is nearer the scores, by a {@link PairedTest} on their errors. Frames
 * of one trace are not independent, so the unit is the source, and errors are given by its name.
 *
 * @param chance the errors of predicting the training sources' mean score
 */
public record ErrorComparison(Map<String, Double> chance) {
  public static final double ALPHA = 0.05;

  /** The spread of fewer sources than this is too uncertain to plan a study by. */
  public static final int FEWEST_TO_PLAN_BY = 4;

  /**
   * One comparison.
   *
   * @param errors the model's against the rival's, on the sources that both have
   * @param adjustedP NaN without a test
   */
  public record Outcome(
      Pairs errors, Optional<PairedTest> test, double adjustedP, Finding finding) {
    /** The mean of the model's error less the rival's. */
    public OptionalDouble difference() {
      return test.map(done -> OptionalDouble.of(done.difference()))
          .orElseGet(
              () ->
                  IntStream.range(0, errors.size())
                      .mapToDouble(i -> errors.x()[i] - errors.y()[i])
                      .average());
    }
  }

  /** The model against chance. This test stands alone, so its p needs no correction. */
  public Outcome againstChance(Map<String, Double> model) {
    Pairs errors = paired(model, chance);
    return PairedTest.of(errors)
        .map(test -> tested(errors, test, test.p(), true))
        .orElseGet(() -> untested(errors));
  }

  /**
   * The model against each rival. The one at index {@code primary} was named beforehand and needs
   * no correction, and the others get Holm's. The index is −1 if none was.
   */
  public List<Outcome> against(
      Map<String, Double> model, List<Map<String, Double>> rivals, int primary) {
    List<Pairs> errors = rivals.stream().map(rival -> paired(model, rival)).toList();
    List<Optional<PairedTest>> tests = errors.stream().map(PairedTest::of).toList();
    double[] adjusted =
        Holm.adjustBeside(
            primary,
            tests.stream()
                .mapToDouble(test -> test.map(PairedTest::p).orElse(Double.NaN))
                .toArray());
    return IntStream.range(0, rivals.size())
        .mapToObj(
            i ->
                tests
                    .get(i)
                    .map(
                        test ->
                            tested(
                                errors.get(i),
                                test,
                                adjusted[i],
                                predicts(test.difference() < 0 ? model : rivals.get(i))))
                    .orElseGet(() -> untested(errors.get(i))))
        .toList();
  }

  /**
   * About how many sources would show a difference like this one, and show that the nearer model
   * beats chance, if the sources at hand are typical. It is empty if no number within reason would,
   * or if there are too few sources to tell.
   *
   * @param tests how many tests share the 5% with this one, itself included
   */
  public OptionalInt sourcesNeeded(
      Map<String, Double> model, Map<String, Double> rival, int tests) {
    Optional<PairedTest> between =
        PairedTest.of(paired(model, rival)).filter(test -> test.n() >= FEWEST_TO_PLAN_BY);
    OptionalInt forDifference =
        between.map(test -> test.pairsNeeded(ALPHA / tests)).orElse(OptionalInt.empty());
    if (forDifference.isEmpty() || rival.equals(chance)) {
      return forDifference;
    }
    OptionalInt forChance =
        PairedTest.of(paired(between.orElseThrow().difference() < 0 ? model : rival, chance))
            .filter(test -> test.difference() < 0)
            .map(test -> test.pairsNeeded(ALPHA))
            .orElse(OptionalInt.empty());
    return forChance.stream().map(needed -> Math.max(needed, forDifference.getAsInt())).findFirst();
  }

  private boolean predicts(Map<String, Double> model) {
    return againstChance(model).finding == Finding.MODEL_IS_BETTER;
  }

  private static Outcome tested(
      Pairs errors, PairedTest test, double adjustedP, boolean nearerPredicts) {
    return new Outcome(
        errors,
        Optional.of(test),
        adjustedP,
        Finding.of(test.difference(), adjustedP < ALPHA, nearerPredicts));
  }

  private static Outcome untested(Pairs errors) {
    return new Outcome(errors, Optional.empty(), Double.NaN, Finding.UNTESTED);
  }

  private static Pairs paired(Map<String, Double> first, Map<String, Double> second) {
    return Pairs.complete(
        first.values().stream().mapToDouble(error -> error).toArray(),
        first.keySet().stream()
            .mapToDouble(source -> second.getOrDefault(source, Double.NaN))
            .toArray());
  }
}
