package flickerlab.pipeline.evaluation;

import flickerlab.analysis.ClaimChances;
import flickerlab.analysis.ClipComparison;
import flickerlab.analysis.ErrorComparison;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Both claims about the fitted model, against chance and against each of its rivals. */
record Claims(
    List<String> rivals,
    List<ClipComparison.Outcome> onTheseClips,
    List<ErrorComparison.Outcome> onOtherFootage,
    ClipComparison.Outcome againstChanceOnTheseClips,
    ErrorComparison.Outcome againstChanceOnOtherFootage) {
  private static final int RESAMPLES = 200;

  static Claims of(HeldOut heldOut, String primary, long seed) {
    ResampledErrors errors = new ResampledErrors(heldOut, RESAMPLES, seed, 1);
    List<String> rivals = heldOut.models().stream().skip(1).toList();
    ClipComparison here =
        new ClipComparison(errors.of(TrainingMean.NAME), heldOut.panel().contributors().size());
    ErrorComparison elsewhere = new ErrorComparison(bySource(errors, TrainingMean.NAME));
    return new Claims(
        rivals,
        here.against(
            errors.of(FittedPredictor.NAME),
            rivals.stream().map(errors::of).toList(),
            rivals.indexOf(primary)),
        elsewhere.against(
            bySource(errors, FittedPredictor.NAME),
            rivals.stream().map(rival -> bySource(errors, rival)).toList(),
            rivals.indexOf(primary)),
        here.againstChance(errors.of(FittedPredictor.NAME)),
        elsewhere.againstChance(bySource(errors, FittedPredictor.NAME)));
  }

  private static Map<String, Double> bySource(ResampledErrors errors, String model) {
    Map<String, Double> rmses = new HashMap<>();
    for (ClaimChances.Contest contest : errors.contests(model, model)) {
      rmses.put("source " + rmses.size(), contest.model().rmse());
    }
    return rmses;
  }

  ClipComparison.Outcome onTheseClips(String rival) {
    return onTheseClips.get(rivals.indexOf(rival));
  }

  ErrorComparison.Outcome onOtherFootage(String rival) {
    return onOtherFootage.get(rivals.indexOf(rival));
  }
}
