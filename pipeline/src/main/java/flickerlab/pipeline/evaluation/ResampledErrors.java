package flickerlab.pipeline.evaluation;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.ClaimChances;
import flickerlab.analysis.PanelScores;
import flickerlab.analysis.SquaredErrors;
import flickerlab.analysis.SubjectBootstrap;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.model.Workers;
import flickerlab.pipeline.bootstrap.Resampling;
import flickerlab.pipeline.scores.ScoredPanel;
import flickerlab.protocols.Seeds;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Each model's held-out errors, against the panel's scores and against resamples of its subjects.
 */
public final class ResampledErrors {
  private final Map<String, Map<Source, SquaredErrors>> byModel = new HashMap<>();
  private final List<Source> sources;

  /** With fewer than {@link Resampling#MIN_SUBJECTS} subjects, nothing is resampled. */
  public ResampledErrors(Predictions predictions, int resamples, long seed, int threads) {
    ScoredPanel panel = predictions.panel();
    List<String> subjects = panel.contributors();
    List<String> models =
        Stream.concat(predictions.models().stream(), Stream.of(TrainingMean.NAME)).toList();
    List<Stimulus> stimuli = panel.stimuli();
    sources = panel.sources();
    PanelScores.Resampled bootstrap =
        panel
            .scores()
            .resampled(
                panel.fitWindows(),
                IntStream.range(0, subjects.size() < Resampling.MIN_SUBJECTS ? 0 : resamples)
                    .mapToObj(
                        number ->
                            SubjectBootstrap.draw(
                                subjects, Seeds.stream(seed, "resample", Integer.toString(number))))
                    .toList());
    List<List<SquaredErrors>> errors =
        Workers.map(
            threads,
            stimuli,
            stimulus ->
                bootstrap.errors(
                    stimulus.name(),
                    models.stream()
                        .map(model -> predictions.prediction(model, stimulus).orElse(new double[0]))
                        .toList()));
    for (int i = 0; i < stimuli.size(); i++) {
      for (int model = 0; model < models.size(); model++) {
        byModel
            .computeIfAbsent(models.get(model), name -> new LinkedHashMap<>())
            .merge(
                stimuli.get(i).source(),
                errors.get(i).get(model),
                (one, other) -> SquaredErrors.sum(List.of(one, other)));
      }
    }
  }

  /** A model's errors on all the clips. */
  public SquaredErrors of(String model) {
    return SquaredErrors.sum(List.copyOf(requireNonNull(byModel.get(model)).values()));
  }

  /** The errors of a model, its rival and chance on each source that all three have predicted. */
  public List<ClaimChances.Contest> contests(String model, String rival) {
    BiFunction<String, Source, SquaredErrors> on =
        (name, source) -> requireNonNull(requireNonNull(byModel.get(name)).get(source));
    return sources.stream()
        .map(
            source ->
                new ClaimChances.Contest(
                    on.apply(model, source),
                    on.apply(rival, source),
                    on.apply(TrainingMean.NAME, source)))
        .filter(contest -> contest.model().count() > 0 && contest.rival().count() > 0)
        .toList();
  }
}
