package flickerlab.app.cli;

import static flickerlab.app.cli.options.Arguments.given;

import flickerlab.app.Gaze;
import flickerlab.app.cli.options.Words;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "gaze",
    description = "Import a subject's eye-tracker recording.",
    footer = "  flickerlab gaze my-study s01.asc --subject s01")
final class GazeCommand extends StudyCommand<Gaze.Result> {
  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description =
          "An EyeLink ASC, Tobii Pro Lab, Gazepoint or Pupil Labs export, or a table of time,x,y.")
  private Path file = Path.of("");

  @Option(
      names = "--subject",
      paramLabel = "ID",
      required = true,
      description = "Whose recording it is.")
  private String subject = "";

  @Option(
      names = "--offset",
      paramLabel = "SECONDS",
      description =
          "The tracker's time at the first frame of the first clip (default: found from the"
              + " nine-point checks).")
  private @Nullable Double offset;

  @Option(
      names = "--task",
      completionCandidates = Words.Tasks.class,
      paramLabel = "NAME",
      description = "With --offset, which of their sessions: follow or free.")
  private @Nullable String task;

  @Option(
      names = "--sitting",
      paramLabel = "N",
      description = "With --offset, which sitting of a resumed session, from 1.")
  private @Nullable Integer sitting;

  @Option(names = "--replace", description = "Replace gaze that came from another file.")
  private boolean replace;

  @Override
  Gaze step() {
    Gaze step = new Gaze(study, file, subject).replace(replace);
    given(offset, step::offset);
    given(task, step::task);
    given(sitting, step::sitting);
    return step;
  }

  @Override
  Optional<String> next(Gaze.Result result) {
    return then("analyze").map(command -> command + " --task " + result.sittings().get(0).task());
  }
}
