package flickerlab.app.cli;

import static flickerlab.app.cli.options.Arguments.given;

import flickerlab.app.StepResult;
import flickerlab.app.TableStep;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command on other labs' tables. */
abstract class TableCommand<R extends StepResult> extends StepCommand<R> {
  @Option(
      names = "--missing",
      order = 80,
      paramLabel = "V",
      description = "A number that stands for 'not rated', such as -1.")
  private @Nullable Double missing;

  @Option(
      names = "--out",
      order = 81,
      paramLabel = "DIR",
      description = "Also write index.html there, with figures and with tables as CSV and LaTeX.")
  private @Nullable Path out;

  <S extends TableStep<S, R>> S configured(S step) {
    given(missing, step::missing);
    given(out, step::out);
    return step;
  }
}
