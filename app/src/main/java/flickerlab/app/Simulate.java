package flickerlab.app;

import flickerlab.data.Study;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.simulation.SimulatedPanel;
import flickerlab.pipeline.simulation.Simulator;
import java.nio.file.Path;

/**
 * Adds simulated subjects, for rehearsal and for testing the fit. They join a simulated panel with
 * the same truth, noise and habits, and replace any other, since a mix of two truths means nothing.
 */
public final class Simulate extends SimulatingStep<Simulate, Simulate.Result> {
  /** The panel after this run. */
  public record Result(boolean simulated, int added, int subjects, String description)
      implements StepResult {
    @Override
    public String asText() {
      return "Added "
          + added
          + " simulated subject(s), making "
          + subjects
          + " ("
          + description
          + ").\nThey are for rehearsal, and say nothing about people.\n";
    }
  }

  private boolean replace;

  /** The default truth is {@code independent}. */
  public Simulate(Path study) {
    super(study, false);
  }

  /** Removes the earlier simulated subjects first, whatever their truth. */
  public Simulate replace(boolean value) {
    return with(() -> replace = value);
  }

  @Override
  Result execute() {
    try (Study study = Study.openToChange(folder)) {
      Simulator simulation = simulator(study, new Measurements(study, threads, progress));
      progress.working("Simulating " + subjects + " subject(s)");
      SimulatedPanel panel = new SimulatedPanel(study, progress);
      panel.add(simulation, subjects, chosenSeed(study), replace);
      return new Result(true, subjects, panel.size(), simulation.describe());
    }
  }
}
