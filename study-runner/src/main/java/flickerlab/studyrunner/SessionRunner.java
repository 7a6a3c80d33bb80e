package flickerlab.studyrunner;

import flickerlab.data.Study;
import flickerlab.data.records.DisplayTiming;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Source;
import flickerlab.messages.Input;
import flickerlab.messages.Message;
import flickerlab.protocols.Protocol;
import flickerlab.studyrunner.checks.Checks;
import flickerlab.studyrunner.checks.MacDisplay;
import flickerlab.studyrunner.checks.SessionException;
import flickerlab.studyrunner.clips.StudyClips;
import flickerlab.studyrunner.pacing.Pacing;
import flickerlab.studyrunner.session.DisplayTest;
import flickerlab.studyrunner.session.SessionFlow;
import flickerlab.studyrunner.session.SessionLog;
import flickerlab.studyrunner.session.SessionRequest;
import flickerlab.studyrunner.window.Glyphs;
import flickerlab.studyrunner.window.Monitor;
import flickerlab.studyrunner.window.SessionWindow;
import flickerlab.studyrunner.window.Toolkit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/** Runs or resumes one subject's rating session in a full-screen window. */
public final class SessionRunner {
  private SessionRunner() {}

  /**
   * Returns when the window closes. Everything finished by then is in the study. {@code onTested}
   * is told how frames will be paced, before the subject does anything.
   */
  public static void run(Study study, SessionRequest request, Consumer<DisplayTiming> onTested) {
    SessionLog log = new SessionLog(study, request);
    Protocol protocol = study.protocol();
    // The whole plan is needed, since the last finished trial can be asked for again.
    List<PlannedTrial> needed = log.plan();
    Checks.requirePlayable(study, needed);
    List<Source> sources = needed.stream().map(PlannedTrial::source).distinct().toList();
    Monitor monitor = Toolkit.call(() -> Monitor.numbered(request.monitor()));
    List<Message> faults = new ArrayList<>();
    MacDisplay.faults(request.monitor(), monitor.pixels(), monitor.scale())
        .forEach(fault -> faults.add(Message.of(fault)));
    Checks.sizeFault(monitor.pixels(), needed).ifPresent(faults::add);
    Checks.rateFault("the refresh rate (refresh_hz)", protocol.display().refreshHertz(), sources)
        .ifPresent(faults::add);
    Toolkit.call(() -> Glyphs.faults(protocol, sources))
        .forEach(fault -> faults.add(Message.of(fault)));
    requireNone(faults, request);

    DoubleSupplier clock = SessionClock.ofThisProcess().start();
    try (StudyClips clips = new StudyClips(study, needed, request.trackOf());
        SessionWindow window = SessionWindow.open(monitor, protocol)) {
      DisplayTest.Outcome outcome =
          window
              .test(
                  new DisplayTest(
                      DisplayTest.Plan.before(protocol, needed), Toolkit.usesGraphicsCard(), clock))
              .orElse(null);
      if (outcome == null) {
        return;
      }
      Pacing pacing = outcome.pacing();
      window.coverFault().map(Message::of).ifPresent(faults::add);
      if (outcome.rateFault().isPresent()) {
        faults.add(Message.of(outcome.rateFault().get()));
        Checks.rateFault("the measured rate", pacing.hertz(), sources).ifPresent(faults::add);
      }
      outcome.timingFault().map(Message::of).ifPresent(faults::add);
      requireNone(faults, request);

      DisplayTiming timing = outcome.timing(Toolkit.pipeline());
      onTested.accept(timing);
      log.sitDown(
          monitor.describe(pacing.hertz()),
          monitor.pixels(),
          faults.stream().map(Message::toString).toList(),
          timing);
      window.run(new SessionFlow(protocol, log, clock, pacing, window.pointer(), clips));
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

  private static void requireNone(List<Message> faults, SessionRequest request) {
    if (!faults.isEmpty() && !request.overrideChecks()) {
      throw new SessionException(
          Message.of(
              faults.stream()
                  .reduce((earlier, later) -> Message.of(earlier, "\n", later))
                  .orElseThrow(),
              ". ",
              Input.OVERRIDE,
              " goes on, and records that"));
    }
  }
}
