package flickerlab.app.cli;

import static flickerlab.app.cli.options.Arguments.quoted;

import flickerlab.app.StepResult;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Parameters;

/** A command on a study folder. */
abstract class StudyCommand<R extends StepResult> extends StepCommand<R> {
  @Parameters(index = "0", paramLabel = "STUDY", description = "The study folder.")
  Path study = Path.of("");

  /** The named command on this study, with what it needs filled in by placeholders. */
  Optional<String> then(String command) {
    String rest =
        switch (command) {
          case "add" -> " CLIP --name NAME --box X,Y,WIDTH,HEIGHT";
          case "run" -> " --subject ID";
          case "export" -> " DIR";
          case "encodes" -> " FOLDER";
          case "mark" -> " SOURCE";
          default -> "";
        };
    return Optional.of(command + " " + quoted(study) + rest);
  }
}
