package flickerlab.pipeline.fit;

import static java.util.Objects.requireNonNull;

import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.model.fit.Calibration;
import flickerlab.model.fit.FitSource;
import flickerlab.model.fit.FittedModel;
import flickerlab.model.fit.Flicker;
import flickerlab.model.fit.GapMapping;
import flickerlab.model.fit.LevelMapping;
import flickerlab.model.fit.SpeedRule;
import flickerlab.model.fit.SpeedRuleFit;
import flickerlab.model.flicker.VisibilityUnits;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.clips.PredictionLimits;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.stimuli.Sources;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The flicker model fitted to one panel: its parameters, and the mapping that gives a new source
 * its level.
 */
public final class PanelFit {
  /** A source with fewer frames than this to fit on says nothing of its dynamics. */
  private static final int MIN_FRAMES = 5;

  private final ContinuousPanel panel;
  private final Measurements measurements;
  private final FitSettings settings;
  private final PanelResponse response;
  private final Calibration calibration;
  private final FittedModel model;
  private final LevelMapping mapping;
  private @Nullable SpeedRule speedRule;

  /** Fits the model. The panel must have at least one source that {@link #sources} accepts. */
  public PanelFit(ContinuousPanel panel, Measurements measurements, FitSettings settings) {
    this.panel = panel;
    this.measurements = measurements;
    this.settings = settings;
    response = new PanelResponse(panel, settings.corrected());
    calibration =
        new Calibration(
            sources(panel).stream().map(this::fitSource).toList(),
            settings.holds(),
            panel.protocol().display().scale());
    model = calibration.fit(panel.scores()::meanTrace);
    mapping = LevelMapping.train(sources(panel).stream().map(this::example).toList());
  }

  /** The sources that have scores late enough in the clip to fit on. */
  public static List<Source> sources(ContinuousPanel panel) {
    return panel.sources().stream()
        .filter(source -> panel.fitWindow(source).cardinality() >= MIN_FRAMES)
        .toList();
  }

  /** Fits the whole panel, saying what could not be used or determined. */
  public static PanelFit reporting(
      ContinuousPanel panel, Measurements measurements, FitSettings settings, Listener progress) {
    String start = "fit_from_seconds (" + panel.protocol().analysis().fitFromSeconds() + " s)";
    Refusal.require(
        !sources(panel).isEmpty(),
        "no source has scores after " + start + "; use longer clips, or lower it in the protocol");
    panel.sources().stream()
        .filter(source -> !sources(panel).contains(source))
        .forEach(
            source ->
                progress.warning(
                    "'"
                        + source.name()
                        + "' has no scores to speak of after "
                        + start
                        + ", and is left out of the fit"));
    PanelFit fit = new PanelFit(panel, measurements, settings);
    sources(panel)
        .forEach(
            source ->
                PredictionLimits.warn(
                    measurements.predictor(source, settings.scaling()),
                    "'" + source.name() + "'",
                    progress));
    FitWarnings.check(fit, progress);
    return fit;
  }

  private FitSource fitSource(Source source) {
    Map<String, Flicker> stimuli = new LinkedHashMap<>();
    panel
        .stimuli(source)
        .forEach(stimulus -> stimuli.put(stimulus.name(), Sources.flicker(stimulus)));
    return new FitSource(
        measurements.predictor(source, settings.scaling()),
        panel.fitWindow(source),
        response.on(source),
        stimuli);
  }

  private LevelMapping.Example example(Source source) {
    Map<Flicker, Double> levels = new TreeMap<>();
    panel
        .stimuli(source)
        .forEach(stimulus -> levels.put(Sources.flicker(stimulus), trainingLevel(stimulus)));
    return new LevelMapping.Example(measurements.intensities(source), levels);
  }

  private double trainingLevel(Stimulus stimulus) {
    return panel.protocol().analysis().levelFromFirstFrame()
        ? panel.meanTrace(stimulus)[panel.window(stimulus.source()).nextSetBit(0)]
        : requireNonNull(model.levels().get(stimulus.name()));
  }

  public ContinuousPanel panel() {
    return panel;
  }

  public FitSettings settings() {
    return settings;
  }

  /** One of the fitted sources, as the fit sees it. */
  FitSource of(Source source) {
    return calibration.sources().get(sources(panel).indexOf(source));
  }

  public PanelResponse response() {
    return response;
  }

  /** The plain speed rule that fits the same scores best. It is fitted when it is first needed. */
  public synchronized SpeedRule speedRule() {
    if (speedRule == null) {
      speedRule =
          new SpeedRuleFit(calibration.sources(), settings.holds(), panel.scores()::meanTrace)
              .best();
    }
    return speedRule;
  }

  public Calibration calibration() {
    return calibration;
  }

  public FittedModel model() {
    return model;
  }

  public LevelMapping mapping() {
    return mapping;
  }

  /** The stimuli that the fit used. */
  public List<Stimulus> stimuli() {
    return panel.stimuli().stream()
        .filter(stimulus -> model.levels().containsKey(stimulus.name()))
        .toList();
  }

  /**
   * Trains the mapping from a quality gap to a level and γ, which {@code predict} uses for a clip
   * outside the study. It learns from the same levels as {@link #mapping()}.
   */
  public GapMapping gapMapping() {
    return GapMapping.train(
        stimuli().stream()
            .map(
                stimulus ->
                    new GapMapping.Example(
                        stimulus.source().name(),
                        Sources.flicker(stimulus),
                        measurements.gap(stimulus),
                        trainingLevel(stimulus),
                        model.gammaOf(Sources.flicker(stimulus))))
            .toList());
  }

  /** Returns the top speed of any fitted source's object, in pixels per 1/30 s. */
  public double topSpeed() {
    return sources(panel).stream()
        .mapToDouble(source -> measurements.predictor(source, settings.scaling()).topSpeed())
        .max()
        .orElseThrow();
  }

  /** The smoothed speeds on the fitted frames, in pixels per 1/30 s. */
  public DoubleSummaryStatistics fittedSpeeds() {
    return calibration.sources().stream()
        .flatMapToDouble(
            source ->
                source.frames().stream().mapToDouble(i -> source.predictor().smoothedSpeed()[i]))
        .summaryStatistics();
  }

  /** The scores expected for a stimulus from its video alone, one a frame. */
  public double[] scores(Stimulus stimulus) {
    return Residuals.times(response.on(stimulus.source()), visibility(stimulus));
  }

  /** The visibility behind those scores, as the hand follows it and within the scale. */
  public double[] visibility(Stimulus stimulus) {
    Flicker kind = Sources.flicker(stimulus);
    double level = mapping.level(measurements.intensities(stimulus.source()), kind);
    return Arrays.stream(
            model.followed(
                measurements.predictor(stimulus.source(), settings.scaling()),
                response.on(stimulus.source()),
                kind,
                level))
        .map(VisibilityUnits::clamp)
        .toArray();
  }
}
