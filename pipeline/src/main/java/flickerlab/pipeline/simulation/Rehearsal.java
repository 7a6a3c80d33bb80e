package flickerlab.pipeline.simulation;

import flickerlab.analysis.ClaimChances;
import flickerlab.analysis.Interval;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Trial;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.bootstrap.Resampling;
import flickerlab.pipeline.evaluation.FittedPredictor;
import flickerlab.pipeline.evaluation.HeldOut;
import flickerlab.pipeline.evaluation.ResampledErrors;
import flickerlab.pipeline.fit.Alternatives;
import flickerlab.pipeline.fit.FitSettings;
import flickerlab.pipeline.fit.PanelFit;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.scores.PanelWarnings;
import flickerlab.pipeline.trials.RatedTrials;
import flickerlab.protocols.Task;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Simulates panels and fits the model to them, without storing anything. */
public final class Rehearsal {
  /**
   * What one panel gave. Parameters go by the names that {@link Resampling} has for them.
   *
   * @param scoreHalfWidth half the width of a mean score's 95% interval, averaged over frames
   * @param beatsSpeedRule whether the model was shown to explain more than a plain speed rule
   * @param contests the held-out errors on each source; empty if no rival was asked for or could be
   *     compared
   */
  public record Outcome(
      Map<String, Double> values,
      Map<String, Interval> intervals,
      double scoreHalfWidth,
      boolean beatsSpeedRule,
      List<ClaimChances.Contest> contests) {}

  private final Workspace work;
  private final ContinuousSimulation simulation;
  private final Map<Source, BitSet> objectFrames;

  private final Optional<String> rival;

  public Rehearsal(Workspace work, ContinuousSimulation simulation, Optional<String> rival) {
    this.rival = rival;
    this.work = work;
    this.simulation = simulation;
    objectFrames =
        RatedTrials.objectFrames(work.study(), simulation.stimuli().stream().map(Stimulus::source));
  }

  /**
   * Simulates one panel of {@code subjects} subjects and fits it. It may be called from several
   * threads.
   */
  public Outcome fit(int subjects, int resamples, long seed) {
    ContinuousSimulation fresh = simulation.withOtherLevels(seed);
    List<Trial> trials =
        IntStream.range(0, subjects)
            .boxed()
            .flatMap(subject -> fresh.session("sim-" + subject, seed).stream())
            .toList();
    ContinuousPanel panel =
        new ContinuousPanel(
            new RatedTrials(work.study().protocol(), Task.FOLLOW, trials, objectFrames, Map.of()),
            true,
            Listener.SILENT);
    PanelWarnings.check(panel, work.study().folder(), Listener.SILENT);
    PanelFit fit =
        PanelFit.reporting(
            panel, work.measurements(), FitSettings.usual(resamples, seed), Listener.SILENT);
    Alternatives.Result tests =
        Alternatives.of(
            fit, List.of(Alternatives.Account.CONSTANT, Alternatives.Account.SPEED_RULE), 1);
    Map<String, Double> values = Resampling.fittedValues(tests.supported(fit.model()));
    Map<String, Interval> intervals =
        new HashMap<>(
            Resampling.obstacle(fit).isPresent()
                ? Map.of()
                : Resampling.of(fit, 1, work.progress().muted()).byName());
    intervals.keySet().retainAll(values.keySet());
    return new Outcome(
        values,
        intervals,
        panel.stimuli().stream()
            .flatMap(stimulus -> panel.scores().means(stimulus.name()).values().stream())
            .flatMapToDouble(mean -> mean.ci95().stream())
            .average()
            .orElse(0),
        tests.modelBeats(Alternatives.Account.SPEED_RULE),
        rival.map(name -> contests(name, panel, fit.settings())).orElse(List.of()));
  }

  private List<ClaimChances.Contest> contests(
      String name, ContinuousPanel panel, FitSettings settings) {
    HeldOut heldOut =
        HeldOut.against(
            name,
            new Workspace(work.study(), work.measurements(), 1, Listener.SILENT),
            panel,
            settings);
    return new ResampledErrors(heldOut, settings.resamples(), settings.seed(), 1)
        .contests(FittedPredictor.NAME, name);
  }
}
