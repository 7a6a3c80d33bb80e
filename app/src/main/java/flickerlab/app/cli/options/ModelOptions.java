package flickerlab.app.cli.options;

import static flickerlab.app.cli.options.Arguments.given;
import static java.util.Objects.requireNonNull;

import flickerlab.app.FittingStep;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that fits the model. */
public final class ModelOptions {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec spec;

  @Mixin private PanelOptions panel = new PanelOptions();

  @Option(
      names = "--scaling",
      completionCandidates = Words.Scalings.class,
      paramLabel = "NAME",
      description = "relative (default), or paper for equation 12 as printed.")
  private @Nullable String scaling;

  @Option(
      names = "--hold",
      completionCandidates = Words.Parameters.class,
      paramLabel = "NAME[=V]",
      split = ",",
      description =
          "Hold a parameter, at its published value or at V: gamma, gammaQP (such as gamma44),"
              + " threshold, gain, delay, tau, lambda or level:STIMULUS. Repeatable.")
  private List<String> held = new ArrayList<>();

  @Option(names = "--fit-lambda", description = "Fit λ, which is otherwise held at 0.7.")
  private boolean fitLambda;

  @Option(
      names = "--uncorrected",
      description =
          "Do not allow for the time that subjects take to reach their first rating, or for their"
              + " delay. γ can then be far too high.")
  private boolean uncorrected;

  @Option(
      names = "--resamples",
      paramLabel = "N",
      description = "Resamples of the subjects for the intervals (default 1000; 0 for none).")
  private @Nullable Integer resamples;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The resampling's seed (default: the protocol's).")
  private @Nullable Long seed;

  /** The options as given, for the next command to work from the same model. */
  public String asFlags() {
    return panel.asFlags()
        + (scaling == null ? "" : " --scaling " + scaling)
        + held.stream()
            .map(hold -> " --hold " + Arguments.quoted(hold))
            .collect(Collectors.joining())
        + (fitLambda ? " --fit-lambda" : "")
        + (uncorrected ? " --uncorrected" : "")
        + (resamples == null ? "" : " --resamples " + resamples)
        + (seed == null ? "" : " --seed " + seed);
  }

  public <S extends FittingStep<S, ?>> S applyTo(S step) {
    given(scaling, step::scaling);
    given(resamples, step::resamples);
    given(seed, step::seed);
    step.fitLambda(fitLambda).uncorrected(uncorrected);
    held.forEach(hold -> hold(step, hold));
    return panel.applyTo(step);
  }

  private void hold(FittingStep<?, ?> step, String text) {
    String[] parts = text.split("=", 2);
    if (parts.length == 1) {
      step.hold(text);
      return;
    }
    try {
      step.hold(parts[0], Double.parseDouble(parts[1]));
    } catch (NumberFormatException e) {
      throw new CommandLine.ParameterException(
          requireNonNull(spec).commandLine(),
          "--hold " + text + ": '" + parts[1] + "' is not a number; write it like gamma44=3.4",
          e);
    }
  }
}
