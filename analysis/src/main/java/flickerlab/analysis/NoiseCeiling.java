package flickerlab.analysis;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * The best agreement with a panel's means that any model can be expected to reach, from the
 * agreement of the panel's two halves. With r between the halves, the whole panel's reliability is
 * {@code 2r / (1 + r)} (Spearman and Brown), and the truth correlates with its means at the root of
 * that. The halves differ by twice the error of the whole panel's mean.
 */
public final class NoiseCeiling {
  private NoiseCeiling() {}

  /** From the agreement of the halves in several splits, each measure averaged where defined. */
  public static Agreement of(List<Agreement> halves) {
    return new Agreement(
        halves.stream().mapToInt(Agreement::n).max().orElse(0),
        mean(halves, Agreement::plcc).map(NoiseCeiling::correlation).findFirst(),
        mean(halves, Agreement::srocc).map(NoiseCeiling::correlation).findFirst(),
        mean(halves, Agreement::rmse).map(rmse -> rmse / 2).findFirst());
  }

  /** Halves that disagree leave nothing to predict. */
  private static double correlation(double betweenHalves) {
    return betweenHalves <= 0 ? 0 : Math.sqrt(2 * betweenHalves / (1 + betweenHalves));
  }

  private static DoubleStream mean(
      List<Agreement> halves, Function<Agreement, OptionalDouble> measure) {
    return halves.stream()
        .flatMapToDouble(split -> measure.apply(split).stream())
        .average()
        .stream();
  }
}
