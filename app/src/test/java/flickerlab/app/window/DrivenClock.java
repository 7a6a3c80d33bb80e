package flickerlab.app.window;

import flickerlab.studyrunner.SessionClock;
import java.util.function.DoubleSupplier;
import javafx.application.Platform;

/** Gives a session that a test has started the time of that test's {@link DrivenTime}. */
public final class DrivenClock implements SessionClock {
  @Override
  public DoubleSupplier start() {
    WindowLink.Timeline timeline =
        System.getProperty(MonitorTimeline.HERTZ) == null
            ? new TickingTimeline(true)
            : new MonitorTimeline();
    Platform.runLater(() -> new WindowLink(timeline).start());
    return timeline::nowMillis;
  }
}
