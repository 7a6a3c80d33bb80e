package flickerlab.app.cli;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that gives a table's rating scale. */
final class ScaleOption {
  @Option(
      names = "--scale",
      paramLabel = "END",
      split = ",",
      description = "LOW,HIGH of the scale (default: guessed).")
  private @Nullable List<Double> ends;

  void applyTo(BiConsumer<Double, Double> setter, StepCommand<?> command) {
    if (ends != null && ends.size() != 2) {
      throw command.wrongUsage("--scale takes LOW,HIGH, such as 1,5");
    }
    StepCommand.given(ends, both -> setter.accept(both.get(0), both.get(1)));
  }
}
