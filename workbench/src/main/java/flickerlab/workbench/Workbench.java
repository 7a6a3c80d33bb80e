package flickerlab.workbench;

import atlantafx.base.theme.PrimerLight;
import flickerlab.studyrunner.clips.Futures;
import flickerlab.studyrunner.window.Toolkit;
import flickerlab.workbench.commands.Host;
import flickerlab.workbench.shell.Shell;
import java.nio.file.Path;
import java.util.Optional;
import javafx.application.Application;
import javafx.application.HostServices;
import javafx.stage.Stage;

/** Opens the workbench. */
public final class Workbench {
  private Workbench() {}

  /** Returns when the window has closed, with the study that was open then. */
  public static Optional<Path> open(Host host, Optional<Path> study) {
    Toolkit.startForForms();
    return Futures.await(
        Toolkit.call(
            () -> {
              Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
              HostServices system = new NoApplication().getHostServices();
              return new Shell(host, file -> system.showDocument(file.toUri().toASCIIString()))
                  .show(study);
            }));
  }

  /**
   * Only an {@link Application} can ask the system to open a file, and this one is never started.
   */
  private static final class NoApplication extends Application {
    @Override
    public void start(Stage unused) {}
  }
}
