package flickerlab.studyrunner;

import flickerlab.data.PlannedTrial;
import flickerlab.data.Source;
import flickerlab.data.Study;
import flickerlab.protocols.Protocol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/** Runs or resumes one subject's rating session in a full-screen window. */
public final class SessionRunner {
  private SessionRunner() {}

  /** Returns when the window closes. Everything finished by then is in the study. */
  public static void run(Study study, SessionRequest request) {
    SessionLog log = new SessionLog(study, request);
    Protocol protocol = study.protocol();
    // The last finished trial can be asked for again.
    List<PlannedTrial> needed = log.plan();
    Checks.requirePlayable(study, needed);
    List<Source> sources =
        needed.stream().map(trial -> trial.stimulus().source()).distinct().toList();
    Toolkit.drawAt(protocol.display().refreshHertz());
    Monitor monitor = Toolkit.call(() -> Monitor.numbered(request.monitor()));
    List<String> faults =
        new ArrayList<>(
            Checks.displayFaults(monitor.pixels(), protocol.display().refreshHertz(), sources));
    faults.addAll(Toolkit.call(() -> Glyphs.faults(protocol, sources)));
    requireNone(faults, request);
    try (StudyClips clips = new StudyClips(study, needed, request.trackOf())) {
      Toolkit.await(
          Toolkit.call(
              () -> {
                SessionWindow window = new SessionWindow(monitor, protocol);
                SessionFlow flow = new SessionFlow(protocol, log, steadyUnixClock(), window, clips);
                flow.startWith(
                    new DisplayTest(
                        flow,
                        sources,
                        measured -> {
                          faults.addAll(window.faults());
                          faults.addAll(measured);
                          requireNone(faults, request);
                          log.sitDown(
                              monitor.describe(protocol.display().refreshHertz()),
                              monitor.pixels(),
                              faults);
                        }));
                return window.show(flow);
              }));
    }
  }

  /** Each monitor's pixels and scale, in the order of their numbers. */
  public static List<String> monitors() {
    return Toolkit.call(
        () ->
            Monitor.all().stream()
                .map(monitor -> monitor.pixels() + " at scale " + monitor.scale())
                .toList());
  }

  private static void requireNone(List<String> faults, SessionRequest request) {
    if (!faults.isEmpty() && !request.overrideChecks()) {
      throw new SessionException(
          String.join("\n", faults) + ". --override goes on, and records that");
    }
  }

  /** Starts at Unix time, and then ignores any change to the computer's clock. */
  private static DoubleSupplier steadyUnixClock() {
    long startMillis = System.currentTimeMillis();
    long startNanos = System.nanoTime();
    return () -> startMillis + (System.nanoTime() - startNanos) / 1e6;
  }
}
