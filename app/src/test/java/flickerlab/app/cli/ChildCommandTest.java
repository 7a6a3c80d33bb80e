package flickerlab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.app.Fixtures;
import flickerlab.data.Study;
import flickerlab.data.files.Scratch;
import flickerlab.messages.Message;
import flickerlab.video.Size;
import flickerlab.workbench.commands.CommandLine;
import flickerlab.workbench.commands.Outcome;
import flickerlab.workbench.commands.RunningCommand;
import flickerlab.workbench.commands.ThisProgram;
import flickerlab.workbench.commands.WindowWords;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Commands as the workbench runs them: as processes that can be cancelled, and may be killed. */
@Tag("slow")
class ChildCommandTest {
  @TempDir Path folder;

  /** Runs a command, and at its first real progress does something to it. */
  private Outcome run(CommandLine command, BiConsumer<RunningCommand, ProcessHandle> disturb)
      throws Exception {
    List<String> program = new ArrayList<>(ThisProgram.command(Main.class.getName()));
    String mark = "-Dfolder=" + folder;
    program.addAll(1, List.of(mark, "-XX:TieredStopAtLevel=1"));
    // On a busy computer the usual patience could run out before the command has tidied up.
    RunningCommand running = new RunningCommand(program, command, Duration.ofHours(1));
    return running.await(
        new RunningCommand.Watcher() {
          private boolean disturbed;

          @Override
          public void working(String what) {}

          @Override
          public void warning(Message message) {}

          @Override
          public void advanced(String what, double fraction, String left) {
            if (fraction > 0 && !disturbed) {
              disturbed = true;
              ProcessHandle.current()
                  .children()
                  .filter(child -> child.info().commandLine().orElse("").contains(mark))
                  .forEach(child -> disturb.accept(running, child));
            }
          }
        });
  }

  private static Map<Path, String> files(Path study) {
    Map<Path, String> files = new HashMap<>(Fixtures.snapshot(study));
    files
        .keySet()
        .removeIf(path -> path.toString().startsWith(".partial") || path.startsWith("cache"));
    return files;
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void cancellingOrKillingEachLongStepLeavesTheStudyAsItWasAndItCanGoOn() throws Exception {
    Path study = folder.resolve("étude ж");
    Cli.ok("init", study, "--protocol", "acr-hr");
    Path clip =
        Fixtures.clip(
            folder.resolve("clip.mp4"),
            new Size(176, 144),
            60,
            frame -> (x, y) -> Fixtures.texture(x + frame, y, 1));

    for (CommandLine step :
        List.of(
            CommandLine.of("add", study, clip, "--name", "one", "--box", "60,40,40,40"),
            CommandLine.of("stimuli", study),
            CommandLine.of("report", study, "--rivals", "vif,psnr"))) {
      Map<Path, String> before = files(study);

      assertThat(run(step, (command, process) -> command.cancel()))
          .as("%s", step)
          .isEqualTo(new Outcome.Cancelled());
      assertThat(study.toFile().list()).noneMatch(name -> name.startsWith(".partial"));
      assertThat(run(step, (command, process) -> process.destroyForcibly()))
          .isInstanceOfSatisfying(
              Outcome.Failed.class,
              failed -> assertThat(failed.message().toString()).contains("ended unexpectedly"));

      assertThat(files(study)).isEqualTo(before);
      Cli.ok(step.words().toArray());
      Scratch.deleteLeftovers(study);
      if (step.name().equals("stimuli")) {
        Cli.ok("simulate", study, "--subjects", 3);
      }
    }
  }

  @Test
  void aStudyInUseIsToldInTheWindowsWordsAndAResultComesAsJson() throws Exception {
    Path study = folder.resolve("study");
    Cli.ok("init", study);
    CommandLine backup = CommandLine.of("backup", study, folder.resolve("safe"));

    try (Study unused = Study.openToChange(study)) {
      Message said = ((Outcome.Failed) run(backup, (command, process) -> {})).message();
      assertThat(WindowWords.WITHOUT_FORM.of(said).text())
          .startsWith("study: ")
          .contains("flickerlab", "wait for it to end");
    }
    assertThat(
            Path.of(
                ((Outcome.Done) run(backup, (command, process) -> {}))
                    .result()
                    .get("folder")
                    .asText()))
        .isDirectory();
  }
}
