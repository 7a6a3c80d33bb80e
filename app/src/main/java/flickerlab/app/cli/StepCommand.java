package flickerlab.app.cli;

import static flickerlab.app.cli.options.Arguments.given;
import static flickerlab.app.cli.options.Arguments.quoted;
import static java.util.Objects.requireNonNull;

import flickerlab.app.Step;
import flickerlab.app.StepResult;
import flickerlab.app.cli.progress.CommandProgress;
import flickerlab.app.cli.progress.Interruption;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command shares: run one step, print its result, and name the next command. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExample:%n")
abstract class StepCommand<R extends StepResult> implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Option(names = "--json", order = 90, description = "Print the result as one JSON document.")
  private boolean json;

  @Option(
      names = "--threads",
      order = 91,
      paramLabel = "N",
      description = "Threads to use (default: all processors).")
  private @Nullable Integer threads;

  @Option(names = "--debug", order = 92, description = "Show a stack trace with an error.")
  boolean debug;

  @Option(
      names = {"-h", "--help"},
      order = 93,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  abstract Step<?, ? extends R> step();

  /**
   * Names an option that has no effect. Refusing it would break scripts that earlier releases ran.
   */
  Optional<String> warningOfUsage() {
    return Optional.empty();
  }

  /** The command to run next, without the program's name. */
  Optional<String> next(R result) {
    return Optional.empty();
  }

  /**
   * Returns the exit status for a result. A command overrides this where a script should learn that
   * part of the work failed.
   */
  int exitStatus(R result) {
    return 0;
  }

  CommandLine.ParameterException wrongUsage(String problem) {
    return new CommandLine.ParameterException(requireNonNull(spec).commandLine(), problem);
  }

  @Override
  public Integer call() {
    CommandLine line = requireNonNull(spec).commandLine();
    CommandProgress progress =
        ((Main) requireNonNull(spec).root().userObject()).progressTo(line.getErr());
    try (Interruption unused = new Interruption(progress)) {
      return runAndPrint(line, progress);
    }
  }

  private int runAndPrint(CommandLine line, CommandProgress progress) {
    Step<?, ? extends R> step = step();
    given(threads, step::threads);
    step.progress(progress);
    warningOfUsage().ifPresent(progress::warning);
    R result;
    try {
      result = step.run();
    } catch (CancellationException e) {
      progress.working("Stopped. What was finished is kept, and the same command does the rest.");
      return Interruption.STATUS;
    } catch (LinkageError | OutOfMemoryError e) {
      throw new CommandLine.ExecutionException(line, e.toString(), e);
    } finally {
      progress.erase();
    }
    line.getOut().print(json ? result.asJson() : result.asText());
    line.getOut().flush();
    next(result)
        .ifPresent(
            command ->
                (json ? line.getErr() : line.getOut())
                    .println(
                        "Next: "
                            + quoted(System.getProperty("flickerlab.command", "flickerlab"))
                            + " "
                            + command));
    return exitStatus(result);
  }
}
