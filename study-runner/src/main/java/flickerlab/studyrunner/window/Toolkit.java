package flickerlab.studyrunner.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.prism.GraphicsPipeline;
import flickerlab.studyrunner.checks.SessionException;
import flickerlab.studyrunner.clips.Futures;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;

/** Starts JavaFX when it is first needed, and runs work on its thread. */
public final class Toolkit {
  /**
   * This logger is silenced, because JavaFX warns about being loaded from the class path, which is
   * intended here.
   */
  private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

  /**
   * On Windows and Linux, pulses come from a timer that knows nothing of the monitor. At this rate
   * the timer is always ready, so that the buffer swap alone holds each pulse back.
   */
  private static final int PULSE_HERTZ = 500;

  private static boolean started;

  private Toolkit() {}

  /** Sets the rate of pulses, which has effect only before JavaFX starts. */
  private static void setPulseRate() {
    System.setProperty("javafx.animation.pulse", Integer.toString(PULSE_HERTZ));
    // JavaFX announces the setting when this class loads, which would read as a warning.
    PrintStream errors = System.err;
    System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    try {
      Class.forName("com.sun.scenario.animation.AbstractPrimaryTimer");
    } catch (ClassNotFoundException e) {
      // Another version of JavaFX may lack this class. The rate is set all the same.
    } finally {
      System.setErr(errors);
    }
  }

  /**
   * JavaFX's own name for what draws its windows: "d3d" or "es2" on a graphics card, and "sw" in
   * software. No public class of JavaFX tells this.
   */
  public static String pipeline() {
    String packageName = call(() -> GraphicsPipeline.getPipeline().getClass().getPackageName());
    return packageName.substring(packageName.lastIndexOf('.') + 1);
  }

  public static boolean usesGraphicsCard() {
    return !List.of("sw", "j2d").contains(pipeline());
  }

  public static String stylesheet() {
    return requireNonNull(Toolkit.class.getResource("session.css")).toExternalForm();
  }

  /**
   * Starts JavaFX at its usual pulse rate, which costs nothing while idle. The process can then run
   * no session.
   */
  public static void startForForms() {
    start(() -> {});
  }

  public static <T> T call(Supplier<T> work) {
    start(Toolkit::setPulseRate);
    return Futures.await(CompletableFuture.supplyAsync(work, Platform::runLater));
  }

  private static synchronized void start(Runnable beforehand) {
    if (started) {
      return;
    }
    JAVAFX_LOG.setLevel(Level.SEVERE);
    beforehand.run();
    try {
      Platform.setImplicitExit(false);
      Platform.startup(() -> {});
    } catch (UnsupportedOperationException e) {
      throw new SessionException(
          String.valueOf(e.getMessage()).contains("GTK")
              ? "GTK 3 could not be loaded; install libgtk-3-0, and from Java open a window before"
                  + " any step that tracks or measures motion, which loads GTK 2"
              : "no display could be opened; run this from the computer's desktop");
    }
    started = true;
  }
}
