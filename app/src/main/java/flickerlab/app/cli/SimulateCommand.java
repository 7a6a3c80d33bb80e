package flickerlab.app.cli;

import static flickerlab.app.cli.options.Arguments.given;

import flickerlab.app.Power;
import flickerlab.app.Simulate;
import flickerlab.app.SimulatingStep;
import flickerlab.app.Step;
import flickerlab.app.StepResult;
import flickerlab.app.cli.options.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description =
        "Add a simulated panel for rehearsal, or with --power find how many subjects you need.",
    footer = "  flickerlab simulate my-study --truth model --gamma 44=5 --threshold 7.1 --gain 0.4")
final class SimulateCommand extends StudyCommand<StepResult> {
  @Option(names = "--subjects", paramLabel = "N", description = "How many (default 43).")
  private @Nullable Integer subjects;

  @Option(
      names = "--truth",
      completionCandidates = Words.Truths.class,
      paramLabel = "NAME",
      description =
          "What the subjects see. model: the predictor itself. sigmoid (default; also called"
              + " independent), linear or logarithmic: a plain function of speed. constant: no"
              + " change within a clip.")
  private @Nullable String truth;

  @Option(
      names = "--habits",
      completionCandidates = Words.Habits.class,
      paramLabel = "NAME",
      split = ",",
      description =
          "How they move the slider: all (default) for subjects like people, none for tidy ones, or"
              + " some of approach, delay, steps and spread.")
  private @Nullable List<String> habits;

  @Option(
      names = "--gamma",
      paramLabel = "QP=V",
      description = "The true γ at a QP (default: the published one). Repeatable.")
  private Map<Integer, Double> gamma = new TreeMap<>();

  @Option(
      names = "--threshold",
      paramLabel = "V",
      description = "The true speed threshold (default: the published one).")
  private @Nullable Double threshold;

  @Option(names = "--gain", paramLabel = "V", description = "The true gain (default 0.25).")
  private @Nullable Double gain;

  @Option(
      names = "--noise",
      paramLabel = "X",
      description = "Multiplies the subjects' bias, gain spread and noise (default 1).")
  private @Nullable Double noise;

  @Option(
      names = "--replace",
      description =
          "Remove earlier simulated subjects. Those of another truth, noise or habits always are.")
  private boolean replace;

  @Option(names = "--seed", paramLabel = "N", description = "The seed (default: the protocol's).")
  private @Nullable Long seed;

  @ArgGroup(exclusive = false, heading = "%nChoosing a panel size:%n")
  private @Nullable PowerOptions power;

  /** The options that only {@code --power} takes. */
  static final class PowerOptions {
    @Option(
        names = "--power",
        required = true,
        description =
            "Add nobody, and show how the intervals narrow with the number of subjects, and how"
                + " likely each claim is. The default truth is then model.")
    boolean asked;

    @Option(
        names = "--sizes",
        paramLabel = "N",
        split = ",",
        description = "The panel sizes (default: a quarter, a half, once and twice --subjects).")
    @Nullable List<Integer> sizes;

    @Option(
        names = "--sources",
        paramLabel = "N",
        split = ",",
        description =
            "The numbers of sources to give each claim's chance for (default: the study's, 8, 12"
                + " and 24).")
    @Nullable List<Integer> sources;

    @Option(
        names = "--rival",
        paramLabel = "NAME",
        description = "The rival of the claims (default: the protocol's primary one), or none.")
    @Nullable String rival;

    @Option(names = "--panels", paramLabel = "N", description = "Panels of each size (default 40).")
    @Nullable Integer panels;

    @Option(
        names = "--resamples",
        paramLabel = "N",
        description = "Resamples of each panel (default 200).")
    @Nullable Integer resamples;
  }

  @Override
  Step<?, ? extends StepResult> step() {
    if (power == null) {
      return configured(new Simulate(study).replace(replace));
    }
    Power step = new Power(study);
    given(power.sizes, step::sizes);
    given(power.sources, step::sources);
    given(power.rival, step::rival);
    given(power.panels, step::panels);
    given(power.resamples, step::resamples);
    return configured(step);
  }

  private <S extends SimulatingStep<S, ?>> S configured(S step) {
    given(subjects, step::subjects);
    given(truth, step::truth);
    given(habits, step::habits);
    gamma.forEach(step::gamma);
    given(threshold, step::threshold);
    given(gain, step::gain);
    given(noise, step::noise);
    given(seed, step::seed);
    return step;
  }

  @Override
  Optional<String> warningOfUsage() {
    return power != null && replace
        ? Optional.of("--replace does nothing with --power, which adds and removes nobody")
        : Optional.empty();
  }

  @Override
  Optional<String> next(StepResult result) {
    return then(power == null ? "analyze" : "run");
  }
}
