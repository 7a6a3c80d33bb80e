package flickerlab.app;

import flickerlab.app.results.Evaluation;
import flickerlab.data.Study;
import flickerlab.data.records.Trial;
import flickerlab.model.fit.Holds;
import flickerlab.model.flicker.Scaling;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.evaluation.HeldOut;
import flickerlab.pipeline.evaluation.OwnRivals;
import flickerlab.pipeline.evaluation.RivalMetric;
import flickerlab.pipeline.evaluation.Rivals;
import flickerlab.pipeline.fit.FitSettings;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.simulation.ContinuousSimulation;
import flickerlab.pipeline.trials.RatedTrials;
import flickerlab.protocols.Task;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Panels that exist only in memory, on the clips of a study, and what is claimed from them. */
record SimulatedPanels(Study study, Measurements measurements, String rival) {
  private static final int RESAMPLES = 200;

  /** The demo's truth. */
  static <S extends SimulatingStep<S, ?>> S fromTheModel(S step) {
    return step.truth("model").gamma(32, 0.8).gamma(38, 2).gamma(44, 5).threshold(7.1).gain(0.4);
  }

  ContinuousSimulation simulation(double noise) {
    return fromTheModel(new Power(study.folder())).noise(noise).simulation(study, measurements);
  }

  static List<Trial> trials(ContinuousSimulation simulation, int subjects, long seed) {
    return IntStream.range(0, subjects)
        .boxed()
        .flatMap(i -> simulation.session("s" + i, seed).stream())
        .toList();
  }

  ContinuousPanel panel(List<Trial> trials) {
    return new ContinuousPanel(
        new RatedTrials(
            study.protocol(),
            Task.FOLLOW,
            trials,
            RatedTrials.objectFrames(
                study, trials.stream().map(trial -> trial.stimulus().source()).distinct()),
            Map.of()),
        true,
        Listener.SILENT);
  }

  HeldOut heldOut(List<Trial> trials) {
    return new HeldOut(
        new Workspace(study, measurements, 1, Listener.SILENT),
        panel(trials),
        new FitSettings(Scaling.RELATIVE, Holds.DEFAULT, 0, 1),
        new Rivals(RivalMetric.named(List.of(rival)), OwnRivals.read(List.of(), warning -> {})));
  }

  static Evaluate.Result evaluated(HeldOut heldOut, String primary, long seed) {
    return new Evaluation(heldOut, Evaluation.UsualMeasure.WITHIN_EACH_CLIP)
        .result(Optional.of(primary), RESAMPLES, seed, 1);
  }

  static Evaluate.ClipsComparison onTheseClips(Evaluate.Result result, String rival) {
    return result.onTheseClips().stream()
        .filter(each -> each.rival().equals(rival))
        .findFirst()
        .orElseThrow();
  }

  static Evaluate.Comparison onOtherFootage(Evaluate.Result result, String rival) {
    return result.comparisons().stream()
        .filter(each -> each.rival().equals(rival))
        .findFirst()
        .orElseThrow();
  }
}
