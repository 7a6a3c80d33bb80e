package flickerlab.app.cli;

import static java.util.Objects.requireNonNull;

import flickerlab.app.Exclude;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "exclude",
    description = "Leave a subject or a source out of the results. No rating is deleted.",
    footer = {
      "  flickerlab exclude my-study --subject s01 --reason \"a pilot run\"",
      "  flickerlab exclude my-study --source cup --undo"
    })
final class ExcludeCommand extends StudyCommand<Exclude.Result> {
  @Option(names = "--subject", paramLabel = "ID", description = "The subject, such as a pilot.")
  private @Nullable String subject;

  @Option(
      names = "--source",
      paramLabel = "NAME",
      description = "The source. New subjects are not shown it.")
  private @Nullable String source;

  @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the report.")
  private String reason = "";

  @Option(names = "--undo", description = "Take the subject or the source back in.")
  private boolean undo;

  @Override
  Exclude step() {
    if ((subject == null) == (source == null)) {
      throw wrongUsage("give either --subject or --source");
    }
    Exclude step =
        subject == null
            ? Exclude.source(study, requireNonNull(source))
            : Exclude.subject(study, subject);
    return step.reason(reason).undo(undo);
  }
}
