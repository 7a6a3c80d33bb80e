package flickerlab.studyrunner;

import flickerlab.data.records.DisplayTiming;
import flickerlab.data.records.Samples;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolFile;
import flickerlab.studyrunner.checks.MacDisplay;
import flickerlab.studyrunner.session.DisplayTest;
import flickerlab.studyrunner.window.Monitor;
import flickerlab.studyrunner.window.SessionWindow;
import flickerlab.studyrunner.window.Toolkit;
import flickerlab.video.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A test that plays ten seconds of frames in the session's own window, with no study.
 *
 * @param faults what would stop a session on this monitor, each with its remedy
 */
public record TimingTrial(
    DisplayTiming timing, Size size, double framesPerSecond, Samples samples, List<String> faults) {
  private static final double SECONDS = 10;
  private static final double USUAL_FRAME_RATE = 30;
  private static final Size USUAL_SIZE = new Size(1280, 720);

  /** The limits of the default protocol, by which the frames are judged. */
  public static Protocol.Timing limits() {
    return ProtocolFile.readyMade(ProtocolFile.DEFAULT).timing();
  }

  /**
   * Runs the test on a monitor, counted from 1. The result is empty if the test was left with Esc.
   */
  public static Optional<TimingTrial> run(int monitorNumber) {
    Protocol protocol = ProtocolFile.readyMade(ProtocolFile.DEFAULT);
    Monitor monitor = Toolkit.call(() -> Monitor.numbered(monitorNumber));
    Size size =
        new Size(
            Math.min(USUAL_SIZE.width(), monitor.pixels().width()),
            Math.min(USUAL_SIZE.height(), monitor.pixels().height()));
    List<String> faults =
        new ArrayList<>(MacDisplay.faults(monitorNumber, monitor.pixels(), monitor.scale()));
    DisplayTest.Plan plan =
        new DisplayTest.Plan(
            size,
            1,
            protocol.display().refreshHertz(),
            TimingTrial::frameRateAt,
            SECONDS,
            1,
            protocol.timing());
    try (SessionWindow window = SessionWindow.open(monitor, protocol)) {
      return window
          .test(
              new DisplayTest(
                  plan, Toolkit.usesGraphicsCard(), SessionClock.ofThisProcess().start()))
          .map(
              outcome -> {
                window.coverFault().ifPresent(faults::add);
                outcome.timingFault().ifPresent(faults::add);
                return new TimingTrial(
                    outcome.timing(Toolkit.pipeline()),
                    size,
                    outcome.framesPerSecond(),
                    outcome.samples(),
                    faults);
              });
    }
  }

  /** The rate nearest the usual one that gives each frame a whole number of refreshes. */
  private static double frameRateAt(double refreshHertz) {
    return refreshHertz / Math.max(1, Math.rint(refreshHertz / USUAL_FRAME_RATE));
  }
}
