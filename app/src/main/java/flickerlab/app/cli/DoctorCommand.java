package flickerlab.app.cli;

import static flickerlab.app.cli.options.Arguments.given;

import flickerlab.app.Doctor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "doctor",
    description = "Check that this computer can do everything, and name each remedy.",
    footer = "  flickerlab doctor --display")
final class DoctorCommand extends StepCommand<Doctor.Result> {
  @Option(
      names = "--display",
      description = "Also test the monitor's timing, full screen for ten seconds.")
  private boolean display;

  @Option(
      names = "--monitor",
      paramLabel = "N",
      description = "The monitor to test: 1 (default) is the primary one.")
  private @Nullable Integer monitor;

  @Override
  Doctor step() {
    Doctor step = new Doctor().display(display);
    given(monitor, step::monitor);
    return step;
  }

  @Override
  int exitStatus(Doctor.Result result) {
    return result.usable() ? 0 : Main.FAILED;
  }
}
