package flickerlab.app.window;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.concurrent.CountDownLatch;
import javafx.animation.AnimationTimer;
import javafx.scene.robot.Robot;
import javafx.stage.Window;

/**
 * The end of a {@link DrivenTime} that runs in the process under test. At the start of each of
 * JavaFX's pulses it works on the test's request, and it answers with the time that has passed.
 */
final class WindowLink extends AnimationTimer {
  static final String PORT = "link.port";
  static final double TICK_MILLIS = 1000 / 60.0;

  /** GTK holds a mouse move back for up to 1/60 s, on a timer of its own. */
  private static final double GTK_DELAY_MILLIS = 20;

  private static final int PULSES_FOR_INPUT = 3;

  enum Request {
    PASS('p'),
    STALL('s'),
    INPUT('i');

    final char letter;

    Request(char letter) {
      this.letter = letter;
    }
  }

  /** What pulses do to the time of one kind of window. */
  interface Timeline {
    double nowMillis();

    void begin(int ticks, boolean stalls);

    /** Takes a pulse, and says whether the screen now shows all the ticks that were asked for. */
    boolean onPulse();

    /** Whether the window must stand still between requests. */
    boolean waitsForTheTest();
  }

  private final Timeline timeline;
  private final Socket socket;
  private final DataInputStream requests;
  private final Robot robot = new Robot();
  private boolean isAsked;
  private int pulsesForInput;
  private double answeredMillis;

  /** It must be made and started on JavaFX's thread. */
  WindowLink(Timeline timeline) {
    this.timeline = timeline;
    answeredMillis = timeline.nowMillis();
    try {
      socket = new Socket(InetAddress.getLoopbackAddress(), Integer.getInteger(PORT));
      socket.setTcpNoDelay(true);
      requests = new DataInputStream(socket.getInputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void handle(long pulseNanos) {
    if (Window.getWindows().isEmpty()) {
      return;
    }
    try {
      awaitDrawing();
      boolean isShown = timeline.onPulse();
      if (pulsesForInput > 0) {
        pulsesForInput--;
        meetTheServer();
        ScreenTime.REAL.pass(GTK_DELAY_MILLIS);
      } else if (isShown) {
        answerAndTakeNext();
      }
    } catch (IOException | InterruptedException testHasEnded) {
      stop();
    }
  }

  /** The last pulse's picture is drawn on another thread, which takes its jobs in order. */
  private static void awaitDrawing() throws InterruptedException {
    // A render job's own future returns at once, whether or not the job has run.
    CountDownLatch drawn = new CountDownLatch(1);
    var unused = Toolkit.getToolkit().addRenderJob(new RenderJob(drawn::countDown));
    drawn.await();
  }

  private void answerAndTakeNext() throws IOException {
    if (isAsked) {
      meetTheServer();
      double passedMillis = timeline.nowMillis() - answeredMillis;
      socket.getOutputStream().write(ByteBuffer.allocate(8).putDouble(passedMillis).array());
      answeredMillis = timeline.nowMillis();
    }
    isAsked = timeline.waitsForTheTest() || requests.available() > 0;
    if (isAsked) {
      char request = requests.readChar();
      timeline.begin(requests.readInt(), request == Request.STALL.letter);
      pulsesForInput = request == Request.INPUT.letter ? PULSES_FOR_INPUT : 0;
    }
  }

  /**
   * Asks the X server a question. By the time of its reply it has drawn all that was sent to it,
   * and has handed over all the input that it had.
   */
  private void meetTheServer() {
    robot.getMouseX();
  }
}
