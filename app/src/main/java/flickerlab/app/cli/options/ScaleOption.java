package flickerlab.app.cli.options;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The option that gives a table's rating scale. */
public final class ScaleOption {
  @Option(
      names = "--scale",
      paramLabel = "END",
      split = ",",
      description = "LOW,HIGH of the scale (default: guessed).")
  private @Nullable List<Double> ends;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  public void applyTo(BiConsumer<Double, Double> setter) {
    if (ends != null && ends.size() != 2) {
      throw new ParameterException(
          requireNonNull(command).commandLine(), "--scale takes LOW,HIGH, such as 1,5");
    }
    Arguments.given(ends, both -> setter.accept(both.get(0), both.get(1)));
  }
}
