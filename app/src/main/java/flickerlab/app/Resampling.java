package flickerlab.app;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.DifferenceScores;
import flickerlab.analysis.Interval;
import flickerlab.data.Study;
import flickerlab.model.Workers;
import flickerlab.model.fit.FittedModel;
import flickerlab.model.fit.Parameter;
import flickerlab.protocols.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Intervals for a fit's parameters, from fitting it again to panels drawn from its own subjects.
 */
final class Resampling {
  /**
   * The 95% intervals.
   *
   * @param gamma in the order of the model's kinds of flicker
   */
  record Intervals(List<Interval> gamma, Interval threshold, Interval gain, Interval tauSeconds) {}

  /** With fewer, the resamples vary too little and a 95% interval misses far too often. */
  private static final int MIN_SUBJECTS = 8;

  private Resampling() {}

  /** Why there are no intervals, if there are none. */
  static Optional<String> obstacle(PanelFit fit) {
    if (fit.settings().resamples() == 0) {
      return Optional.of("no interval, as no resamples were asked for");
    }
    return fit.panel().contributors().size() < MIN_SUBJECTS
        ? Optional.of("no interval, as resampling needs " + MIN_SUBJECTS + " subjects")
        : Optional.empty();
  }

  static Intervals cached(Study study, PanelFit fit, int threads, Progress progress) {
    DifferenceScores scores = fit.panel().scores();
    List<Object> inputs =
        new ArrayList<>(
            List.of(fit.model().toString(), fit.settings().toString(), fit.panel().contributors()));
    scores
        .stimuli()
        .forEach(
            name ->
                inputs.add(scores.traces(name).values().stream().map(Arrays::hashCode).toList()));
    return new Cache(study)
        .get(
            "intervals",
            Intervals.class,
            inputs,
            () -> {
              progress.working(
                  "Fitting " + fit.settings().resamples() + " resamples of the subjects");
              return of(fit, threads);
            });
  }

  static Intervals of(PanelFit fit, int threads) {
    List<String> subjects = fit.panel().contributors();
    List<FittedModel> refits =
        Workers.map(
            threads,
            IntStream.range(0, fit.settings().resamples()).boxed().toList(),
            number -> {
              Random random = Seeds.stream(fit.settings().seed(), "resample", number.toString());
              Map<String, Integer> copies = new HashMap<>();
              random
                  .ints(subjects.size(), 0, subjects.size())
                  .forEach(drawn -> copies.merge(subjects.get(drawn), 1, Integer::sum));
              return fit.calibration()
                  .refit(
                      fit.model(),
                      stimulus ->
                          fit.panel()
                              .scores()
                              .meanTrace(stimulus, subject -> copies.getOrDefault(subject, 0)));
            });
    return new Intervals(
        fit.model().gamma().keySet().stream()
            .map(kind -> interval(refits, model -> requireNonNull(model.gamma().get(kind))))
            .toList(),
        interval(refits, FittedModel::threshold),
        interval(refits, FittedModel::gain),
        interval(refits, FittedModel::tauSeconds));
  }

  /** A resample that could not fit a parameter holds the published value, which is no estimate. */
  private static Interval interval(
      List<FittedModel> refits, Function<FittedModel, Parameter> parameter) {
    return Interval.central95(
        refits.stream()
            .map(parameter)
            .filter(Parameter::isFitted)
            .mapToDouble(Parameter::value)
            .toArray());
  }
}
