package flickerlab.app.results;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.Interval;
import flickerlab.analysis.Pairs;
import flickerlab.app.Fit;
import flickerlab.app.Fit.Estimate;
import flickerlab.data.records.Stimulus;
import flickerlab.model.fit.Calibration;
import flickerlab.model.fit.FittedModel;
import flickerlab.model.fit.Flicker;
import flickerlab.model.fit.LevelMapping;
import flickerlab.model.fit.Parameter;
import flickerlab.model.flicker.Hand;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.Version;
import flickerlab.pipeline.bootstrap.Resampling;
import flickerlab.pipeline.fit.Alternatives;
import flickerlab.pipeline.fit.FitSettings;
import flickerlab.pipeline.fit.HeldParameters;
import flickerlab.pipeline.fit.PanelFit;
import flickerlab.pipeline.fit.Residuals;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.screening.Verdict;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.protocols.Protocol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Puts a fit and its intervals into the form that is printed and kept as a model file. */
public final class FitSummary {
  private final PanelFit fit;
  private final Map<String, Interval> intervals;
  private final Map<String, Double> fittedShare;

  private FitSummary(PanelFit fit, Resampling.Intervals resampled) {
    this.fit = fit;
    intervals = resampled.byName();
    fittedShare = resampled.fittedShare();
  }

  /** Fits the whole panel and its resamples. */
  public static Fit.Result of(Workspace work, ContinuousPanel panel, FitSettings settings) {
    return of(work, PanelFit.reporting(panel, work.measurements(), settings, work.progress()));
  }

  public static Fit.Result of(Workspace work, PanelFit fit) {
    Resampling.Intervals intervals =
        Resampling.obstacle(fit).isPresent()
            ? Resampling.Intervals.NONE
            : Resampling.cached(work.study(), fit, work.threads(), work.progress());
    return new FitSummary(fit, intervals)
        .describe(
            work.measurements(),
            Alternatives.of(fit, List.of(Alternatives.Account.values()), work.threads()));
  }

  private Fit.Result describe(Measurements measurements, Alternatives.Result alternatives) {
    FittedModel model = alternatives.supported(fit.model());
    Map<String, Estimate> gamma = new LinkedHashMap<>();
    List<Fit.ConditionGamma> byCondition = new ArrayList<>();
    List<Flicker> ladder = Flicker.ladder(model.gamma().keySet());
    model
        .gamma()
        .forEach(
            (kind, parameter) -> {
              Estimate estimate = estimate(parameter, Resampling.gamma(kind));
              byCondition.add(
                  new Fit.ConditionGamma(
                      List.of(kind.poorQp(), kind.goodQp()), kind.hertz(), estimate));
              if (ladder.contains(kind)) {
                gamma.put(Integer.toString(kind.poorQp()), estimate);
              }
            });
    Pairs errors = fit.calibration().errorByThreshold(model, fit.panel().scores()::meanTrace);
    return new Fit.Result(
        fit.panel().isSimulated(),
        gamma,
        byCondition,
        threshold(model, alternatives),
        searched(estimate(model.gain(), Resampling.GAIN), Calibration.GAINS),
        searched(
            estimate(model.tauSeconds(), Resampling.TAU), new Interval(0, Hand.MAX_TAU_SECONDS)),
        searched(estimate(model.lambda(), Resampling.LAMBDA), new Interval(0, 1)),
        model.rmse(),
        fit.stimuli().stream().map(stimulus -> level(stimulus, measurements)).toList(),
        mapping(fit.mapping()),
        GapMappings.describe(fit.gapMapping(), fit.topSpeed()),
        IntStream.range(0, errors.size())
            .mapToObj(i -> new Fit.ThresholdError(errors.x()[i], errors.y()[i]))
            .toList(),
        provenance(),
        searched(
            estimate(model.delaySeconds(), Resampling.DELAY),
            new Interval(0, Hand.MAX_DELAY_SECONDS)),
        Json.orNull(new Residuals(fit).noise()),
        ResponseSummary.of(fit, measurements),
        AlternativeSummary.of(alternatives.against()),
        AlternativeSummary.speedRule(fit),
        alternatives.speedMatters());
  }

  /**
   * A threshold always fits some bend in the scores, so it is marked where a speed rule does as
   * well.
   */
  private Estimate threshold(FittedModel model, Alternatives.Result alternatives) {
    Estimate estimate = estimate(model.threshold(), Resampling.THRESHOLD);
    return estimate.fitted() && !alternatives.modelBeats(Alternatives.Account.SPEED_RULE)
        ? new Estimate(
            estimate.value(),
            estimate.ci95(),
            true,
            "not shown to be needed: a plain speed rule may do as well"
                + (estimate.reason() == null ? "" : "; " + estimate.reason()))
        : estimate;
  }

  private Fit.Level level(Stimulus stimulus, Measurements measurements) {
    Interval interval =
        fit.settings().holds().levels().containsKey(stimulus.name())
            ? null
            : intervals.get(Resampling.level(stimulus.name()));
    return new Fit.Level(
        stimulus.name(),
        requireNonNull(fit.model().levels().get(stimulus.name())),
        interval == null ? null : interval.ends(),
        requireNonNull(measurements.intensities(stimulus.source()).get(Sources.flicker(stimulus))));
  }

  private Estimate estimate(Parameter parameter, String name) {
    if (!parameter.isFitted()) {
      return new Estimate(parameter.value(), null, false, parameter.reason());
    }
    Interval interval = intervals.get(name);
    double failed = 1 - fittedShare.getOrDefault(name, 1.0);
    // If more resamples failed than one tail holds, 2.5%, those that remain do not give a true 95%
    // interval.
    if (interval != null && failed > 0.025) {
      return new Estimate(
          parameter.value(),
          interval.ends(),
          true,
          "more doubt than its interval shows, as "
              + Math.round(100 * failed)
              + "% of the resamples could not determine it");
    }
    return interval == null
        ? new Estimate(
            parameter.value(),
            null,
            true,
            Resampling.obstacle(fit).orElse("no interval, as no resample could fit it"))
        : new Estimate(parameter.value(), interval.ends(), true, null);
  }

  /**
   * Says where the range that was searched, and not the data, has set an estimate. At an end of the
   * range the resamples pile up, so their interval is dropped.
   */
  private static Estimate searched(Estimate estimate, Interval range) {
    double margin = 1e-3;
    List<Double> ends = estimate.ci95();
    if (estimate.fitted()
        && (estimate.value() > range.high() - margin || estimate.value() < range.low() + margin)) {
      return new Estimate(
          estimate.value(),
          null,
          true,
          "no interval, as it is at the end of the range that was searched");
    }
    return ends != null && ends.get(1) - ends.get(0) > 0.9 * range.width()
        ? new Estimate(
            estimate.value(),
            ends,
            true,
            "poorly determined: its interval fills the range that was searched")
        : estimate;
  }

  private static Fit.Mapping mapping(LevelMapping mapping) {

    Map<String, Double> offsets = new LinkedHashMap<>();
    mapping.offsets().forEach((kind, offset) -> offsets.put(Sources.label(kind), offset));
    return new Fit.Mapping(
        GapMappings.curveName(mapping.logistic()),
        GapMappings.coefficients(mapping.logistic(), mapping.line()),
        mapping.sigma(),
        mapping.mean().intercept(),
        mapping.mean().slope(),
        offsets);
  }

  private Fit.Provenance provenance() {
    Protocol protocol = fit.panel().protocol();
    Map<String, String> checksums = new LinkedHashMap<>();
    fit.stimuli().forEach(stimulus -> checksums.put(stimulus.name(), stimulus.file().sha256()));
    FitSettings settings = fit.settings();
    Map<String, Double> held = HeldParameters.describe(settings.holds());
    if (!settings.corrected()) {
      held.put("approach", 1.0);
    }
    return new Fit.Provenance(
        Version.current(),
        protocol.name(),
        settings.scaling().name().toLowerCase(Locale.ROOT),
        protocol.display().pixelsPerDegree(),
        protocol.display().scale(),
        protocol.analysis().ratedFromSeconds(),
        protocol.analysis().fitFromSeconds(),
        protocol.analysis().levelFromFirstFrame() ? "first-frame" : "fit",
        held,
        fit.panel().isScreened(),
        settings.resamples(),
        settings.seed(),
        fit.panel().contributors(),
        fit.panel().verdicts().stream().filter(Verdict::rejected).map(Verdict::name).toList(),
        fit.panel().checksum(),
        checksums);
  }
}
