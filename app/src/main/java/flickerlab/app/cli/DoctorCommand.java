package flickerlab.app.cli;

import flickerlab.app.Doctor;
import picocli.CommandLine.Command;

@Command(
    name = "doctor",
    description = "Check that this computer can do everything, and name each remedy.",
    footer = "  flickerlab doctor")
final class DoctorCommand extends StepCommand<Doctor.Result> {
  @Override
  Doctor step() {
    return new Doctor();
  }

  @Override
  int exitStatus(Doctor.Result result) {
    return result.usable() ? 0 : Main.FAILED;
  }
}
