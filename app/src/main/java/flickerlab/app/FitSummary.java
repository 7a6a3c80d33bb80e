package flickerlab.app;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.Interval;
import flickerlab.analysis.Logistic;
import flickerlab.app.Fit.Estimate;
import flickerlab.data.Stimulus;
import flickerlab.data.Study;
import flickerlab.model.fit.FittedModel;
import flickerlab.model.fit.Flicker;
import flickerlab.model.fit.LevelMapping;
import flickerlab.model.fit.Parameter;
import flickerlab.protocols.Protocol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts a fit and its intervals into the form that is printed and kept as a model file. */
final class FitSummary {
  private final PanelFit fit;
  private final Resampling.@Nullable Intervals intervals;

  private FitSummary(PanelFit fit, Resampling.@Nullable Intervals intervals) {
    this.fit = fit;
    this.intervals = intervals;
  }

  static Fit.Result of(
      Study study, PanelFit fit, Measurements measurements, int threads, Progress progress) {
    return new FitSummary(
            fit,
            Resampling.obstacle(fit).isPresent()
                ? null
                : Resampling.cached(study, fit, threads, progress))
        .describe(measurements);
  }

  private Fit.Result describe(Measurements measurements) {
    FittedModel model = fit.model();
    Map<String, Estimate> gamma = new LinkedHashMap<>();
    List<Fit.ConditionGamma> byCondition = new ArrayList<>();
    List<Flicker> ladder = Flicker.ladder(model.gamma().keySet());
    model
        .gamma()
        .forEach(
            (kind, parameter) -> {
              Estimate estimate = estimate(parameter, all -> all.gamma().get(byCondition.size()));
              byCondition.add(
                  new Fit.ConditionGamma(
                      List.of(kind.poorQp(), kind.goodQp()), kind.hertz(), estimate));
              if (ladder.contains(kind)) {
                gamma.put(Integer.toString(kind.poorQp()), estimate);
              }
            });
    List<Stimulus> stimuli =
        fit.panel().stimuli().stream()
            .filter(stimulus -> model.levels().containsKey(stimulus.name()))
            .toList();
    List<Fit.Level> levels =
        stimuli.stream()
            .map(
                stimulus ->
                    new Fit.Level(
                        stimulus.name(),
                        requireNonNull(model.levels().get(stimulus.name())),
                        requireNonNull(
                            measurements
                                .intensities(stimulus.source())
                                .get(Sources.flicker(stimulus)))))
            .toList();
    return new Fit.Result(
        fit.panel().isSimulated(),
        gamma,
        byCondition,
        estimate(model.threshold(), Resampling.Intervals::threshold),
        estimate(model.gain(), Resampling.Intervals::gain),
        estimate(model.tauSeconds(), Resampling.Intervals::tauSeconds),
        new Estimate(model.lambda().value(), null, false, model.lambda().reason()),
        model.rmse(),
        levels,
        mapping(fit.mapping()),
        provenance(stimuli));
  }

  private Estimate estimate(Parameter parameter, Function<Resampling.Intervals, Interval> own) {
    if (!parameter.isFitted() || intervals == null) {
      return new Estimate(
          parameter.value(),
          null,
          parameter.isFitted(),
          parameter.isFitted() ? Resampling.obstacle(fit).orElseThrow() : parameter.reason());
    }
    Interval interval = own.apply(intervals);
    if (Double.isNaN(interval.low())) {
      return new Estimate(
          parameter.value(), null, true, "no interval, as no resample could fit it");
    }
    return new Estimate(parameter.value(), List.of(interval.low(), interval.high()), true, null);
  }

  private static Fit.Mapping mapping(LevelMapping mapping) {
    Logistic curve = mapping.logistic();
    Map<String, Double> offsets = new LinkedHashMap<>();
    mapping.offsets().forEach((kind, offset) -> offsets.put(Sources.label(kind), offset));
    return new Fit.Mapping(
        curve == null ? "line" : "logistic",
        curve == null
            ? List.of(mapping.line().intercept(), mapping.line().slope())
            : List.of(curve.b1(), curve.b2(), curve.b3(), curve.b4()),
        mapping.sigma(),
        mapping.mean().intercept(),
        mapping.mean().slope(),
        offsets);
  }

  private Fit.Provenance provenance(List<Stimulus> stimuli) {
    Protocol protocol = fit.panel().protocol();
    Map<String, String> checksums = new LinkedHashMap<>();
    stimuli.forEach(stimulus -> checksums.put(stimulus.name(), stimulus.file().sha256()));
    FitSettings settings = fit.settings();
    return new Fit.Provenance(
        Product.version(),
        protocol.name(),
        settings.scaling().name().toLowerCase(Locale.ROOT),
        protocol.display().pixelsPerDegree(),
        protocol.display().scale(),
        protocol.analysis().ratedFromSeconds(),
        protocol.analysis().fitFromSeconds(),
        settings.resamples(),
        settings.seed(),
        fit.panel().contributors(),
        checksums);
  }
}
