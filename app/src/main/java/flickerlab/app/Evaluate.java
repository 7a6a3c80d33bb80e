package flickerlab.app;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.Agreement;
import flickerlab.analysis.Pairs;
import flickerlab.data.Stimulus;
import flickerlab.data.Study;
import flickerlab.model.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Compares predictions with the collected scores. Each source is predicted by a fit on the others.
 */
public final class Evaluate extends ModelStep<Evaluate, Evaluate.Result> {
  /**
   * The paper's measure for one stimulus: PLCC and RMSE after a logistic, and SROCC. Null where a
   * trace is constant.
   */
  public record StimulusAgreement(
      String name,
      String source,
      String condition,
      @Nullable Double plcc,
      @Nullable Double srocc,
      @Nullable Double rmse) {}

  /**
   * One model. Higher correlations and a lower RMSE are better.
   *
   * @param plcc over all stimuli from the frame where the fit starts, with no remapping, as are the
   *     next two
   * @param reason why a value here is null
   */
  public record Model(
      String name,
      @Nullable Double plcc,
      @Nullable Double srocc,
      @Nullable Double rmse,
      int frames,
      @Nullable Double meanStimulusPlcc,
      @Nullable Double meanStimulusSrocc,
      @Nullable String reason,
      List<StimulusAgreement> stimuli) {}

  /** The models side by side. */
  public record Result(boolean simulated, List<Model> models) implements Tabular {
    @Override
    public String asText() {
      return ModelTables.models(this).asText();
    }
  }

  public Evaluate(Path study) {
    super(study);
  }

  @Override
  Result execute(Study study, Measurements measurements) {
    Panel panel = panel(study);
    return Json.keep(
        study,
        "evaluation.json",
        summarise(panel, new HeldOut(panel, measurements, settings(study), progress), threads));
  }

  static Result summarise(Panel panel, HeldOut heldOut, int threads) {
    return new Result(
        panel.isSimulated(),
        Workers.map(
            threads, List.copyOf(heldOut.models()), model -> summarise(model, panel, heldOut)));
  }

  private static Model summarise(String model, Panel panel, HeldOut heldOut) {
    List<Pairs> all = new ArrayList<>();
    List<StimulusAgreement> each = new ArrayList<>();
    for (Stimulus stimulus : panel.stimuli()) {
      heldOut.pairs(model, stimulus, panel.fitWindow(stimulus.source())).ifPresent(all::add);
      heldOut
          .pairs(model, stimulus, panel.window(stimulus.source()))
          .ifPresent(
              pairs -> {
                Agreement agreement = Agreement.afterLogistic(pairs);
                each.add(
                    new StimulusAgreement(
                        stimulus.name(),
                        stimulus.source().name(),
                        requireNonNull(stimulus.condition()).label(),
                        Json.orNull(agreement.plcc()),
                        Json.orNull(agreement.srocc()),
                        Json.orNull(agreement.rmse())));
              });
    }
    Agreement pooled = Agreement.direct(Pairs.joined(all));
    String undefined =
        each.stream().anyMatch(stimulus -> stimulus.plcc == null)
            ? "a correlation is undefined where the prediction or the score is constant"
            : null;
    return new Model(
        model,
        Json.orNull(pooled.plcc()),
        Json.orNull(pooled.srocc()),
        Json.orNull(pooled.rmse()),
        pooled.n(),
        mean(each, StimulusAgreement::plcc),
        mean(each, StimulusAgreement::srocc),
        pooled.n() == 0
            ? "a held-out prediction needs at least two sources with scores to fit on"
            : undefined,
        each);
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
}
