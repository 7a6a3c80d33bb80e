package flickerlab.app.results;

import flickerlab.analysis.Agreement;
import flickerlab.analysis.Pairs;
import flickerlab.analysis.SplitHalves;
import flickerlab.app.Evaluate;
import flickerlab.app.Evaluate.StimulusAgreement;
import flickerlab.data.records.Stimulus;
import flickerlab.model.Workers;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.evaluation.Predictions;
import flickerlab.pipeline.evaluation.ResampledErrors;
import flickerlab.pipeline.evaluation.TrainingMean;
import flickerlab.pipeline.scores.ScoredPanel;
import flickerlab.protocols.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Measures how well each model's held-out predictions agree with the scores. */
public record Evaluation(Predictions heldOut, UsualMeasure usual) {
  /**
   * Says whether the measure that papers usually report fits a logistic within each clip, or one
   * over all clips.
   */
  public enum UsualMeasure {
    WITHIN_EACH_CLIP,
    OVER_ALL_CLIPS
  }

  static final String NEEDS_TWO_SOURCES =
      "a held-out prediction needs at least two sources with scores to fit on";

  /** {@code primary} is the rival that needs no correction, if there is one. */
  public Evaluate.Result result(Optional<String> primary, int resamples, long seed, int threads) {
    List<Evaluate.Model> models = Workers.map(threads, heldOut.models(), this::model);
    Evaluate.Model first = models.get(0);
    List<Evaluate.Model> rivals = models.subList(1, models.size());
    int place = primary.map(name -> heldOut.models().indexOf(name) - 1).orElse(-1);
    Comparisons elsewhere = Comparisons.against(model(TrainingMean.NAME).sources());
    ClipsComparisons here =
        new ClipsComparisons(
            new ResampledErrors(heldOut, resamples, seed, threads),
            heldOut.panel().contributors().size());
    return new Evaluate.Result(
        heldOut.panel().isSimulated(),
        heldOut.panel().rated().task().key(),
        models,
        ceiling(seed, threads),
        elsewhere.againstMean(first),
        elsewhere.of(first, rivals, place),
        primary.orElse(null),
        here.againstMean(first),
        here.of(first, rivals, place),
        heldOut.approximated());
  }

  private Evaluate.Model model(String model) {
    ScoredPanel panel = heldOut.panel();
    List<Pairs> all = new ArrayList<>();
    List<Evaluate.SourceError> errors = new ArrayList<>();
    List<StimulusAgreement> each = new ArrayList<>();
    List<Pairs> unmapped = new ArrayList<>();
    panel
        .stimuliBySource()
        .forEach(
            (source, stimuli) -> {
              List<Pairs> own = new ArrayList<>();
              for (Stimulus stimulus : stimuli) {
                double[] scores = panel.meanTrace(stimulus);
                Optional<Pairs> predicted =
                    heldOut
                        .prediction(model, stimulus)
                        .map(trace -> Pairs.at(panel.fitWindow(source), trace, scores));
                predicted.ifPresent(own::add);
                heldOut
                    .find(model, stimulus)
                    .map(found -> Pairs.at(panel.window(source), found.signal(), scores))
                    .ifPresent(
                        pairs -> {
                          unmapped.add(pairs);
                          each.add(
                              stimulus(stimulus, pairs, Pairs.means(predicted.stream().toList())));
                        });
              }
              Pairs.joined(own)
                  .rmse()
                  .ifPresent(rmse -> errors.add(new Evaluate.SourceError(source.name(), rmse)));
              all.addAll(own);
            });
    Agreement frames = Agreement.direct(Pairs.joined(all));
    Agreement clips = Agreement.direct(Pairs.means(all));
    Agreement overall =
        usual == UsualMeasure.OVER_ALL_CLIPS
            ? Agreement.afterLogistic(Pairs.joined(unmapped))
            : null;
    boolean someUndefined =
        frames.plcc().isEmpty()
            || clips.plcc().isEmpty()
            || (overall == null
                ? each.stream().anyMatch(stimulus -> stimulus.plcc() == null)
                : overall.plcc().isEmpty());
    String undefined =
        someUndefined
            ? "a correlation needs three values and a logistic five, and both are undefined where"
                + " the prediction or the score is constant"
            : null;
    return new Evaluate.Model(
        model,
        Json.orNull(frames.plcc()),
        Json.orNull(frames.srocc()),
        Json.orNull(frames.rmse()),
        frames.n(),
        Json.orNull(clips.plcc()),
        Json.orNull(clips.srocc()),
        Json.orNull(clips.rmse()),
        mean(each, StimulusAgreement::plcc),
        mean(each, StimulusAgreement::srocc),
        overall == null
            ? null
            : new Evaluate.Overall(
                Json.orNull(overall.plcc()),
                Json.orNull(overall.srocc()),
                Json.orNull(overall.rmse())),
        heldOut.obstacle(model).orElse(frames.n() == 0 ? NEEDS_TWO_SOURCES : undefined),
        errors,
        each);
  }

  private static StimulusAgreement stimulus(Stimulus stimulus, Pairs frames, Pairs mean) {
    Agreement agreement = Agreement.afterLogistic(frames);
    return new StimulusAgreement(
        stimulus.name(),
        stimulus.source().name(),
        stimulus.treatment(),
        Json.orNull(agreement.plcc()),
        Json.orNull(agreement.srocc()),
        Json.orNull(agreement.rmse()),
        Json.orNull(Arrays.stream(mean.x()).findFirst()),
        Json.orNull(Arrays.stream(mean.y()).findFirst()));
  }

  private static @Nullable Double mean(
      List<StimulusAgreement> stimuli, Function<StimulusAgreement, @Nullable Double> measure) {
    return Json.orNull(
        stimuli.stream()
            .map(measure)
            .filter(Objects::nonNull)
            .mapToDouble(value -> value)
            .average());
  }

  private Evaluate.Ceiling ceiling(long seed, int threads) {
    ScoredPanel panel = heldOut.panel();

    SplitHalves halves = new SplitHalves(panel.scores(), panel.contributors(), panel.fitWindows());
    SplitHalves.Ceiling best =
        SplitHalves.ceiling(
            Workers.map(
                threads,
                IntStream.range(0, SplitHalves.SPLITS).boxed().toList(),
                number -> halves.split(Seeds.stream(seed, "split", number.toString()))));
    Agreement frames = best.samples();
    Agreement clips = best.clipMeans();
    return new Evaluate.Ceiling(
        Json.orNull(frames.plcc()),
        Json.orNull(frames.srocc()),
        Json.orNull(frames.rmse()),
        Json.orNull(clips.plcc()),
        Json.orNull(clips.srocc()),
        Json.orNull(clips.rmse()),
        Json.orNull(best.withinClipPlcc()),
        Json.orNull(best.withinClipSrocc()),
        Json.orNull(best.betweenHalvesPlcc()),
        frames.plcc().isEmpty() || clips.plcc().isEmpty()
            ? "the noise ceiling needs two subjects whose scores of the same three clips vary"
            : null);
  }
}
