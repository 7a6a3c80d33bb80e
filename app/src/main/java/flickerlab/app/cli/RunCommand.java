package flickerlab.app.cli;

import static flickerlab.app.cli.options.Arguments.given;
import static flickerlab.app.cli.options.Arguments.quoted;

import flickerlab.app.Run;
import flickerlab.app.cli.options.Words;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description =
        "Run or resume a rating session, full screen. Esc pauses, and Ctrl+R repeats a clip.",
    footer = "  flickerlab run my-study --subject s01")
final class RunCommand extends StudyCommand<Run.Result> {
  @Option(
      names = "--subject",
      paramLabel = "ID",
      required = true,
      description = "A pseudonymous ID. An unfinished session of it is resumed.")
  private String subject = "";

  @Option(
      names = "--task",
      completionCandidates = Words.Tasks.class,
      paramLabel = "NAME",
      description = "follow (default) or free.")
  private @Nullable String task;

  @Option(
      names = "--monitor",
      paramLabel = "N",
      description = "1 (default) is the primary one, and the others follow from left to right.")
  private @Nullable Integer monitor;

  @Option(names = "--seed", paramLabel = "N", description = "The seed (default: the protocol's).")
  private @Nullable Long seed;

  @Option(names = "--override", description = "Go on past a failed display check, and record that.")
  private boolean override;

  @Override
  Run step() {
    Run step = new Run(study, subject);
    given(task, step::task);
    given(seed, step::seed);
    given(monitor, step::monitor);
    step.override(override);
    return step;
  }

  @Override
  Optional<String> next(Run.Result result) {
    return result.complete()
        ? then("analyze").map(command -> command + " --task " + result.task())
        : Optional.of(
            "run "
                + quoted(study)
                + " --subject "
                + quoted(subject)
                + " --task "
                + result.task()
                + (monitor == null ? "" : " --monitor " + monitor));
  }
}
