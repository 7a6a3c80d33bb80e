package flickerlab.workbench.parts;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** The system's own windows for picking files and folders. */
public final class Pickers {
  private Pickers() {}

  public static Optional<Path> folder(Window owner) {
    return Optional.ofNullable(new DirectoryChooser().showDialog(owner)).map(File::toPath);
  }

  public static Optional<Path> file(Window owner) {
    return Optional.ofNullable(new FileChooser().showOpenDialog(owner)).map(File::toPath);
  }

  public static List<Path> files(Window owner) {
    List<File> picked = new FileChooser().showOpenMultipleDialog(owner);
    return picked == null ? List.of() : picked.stream().map(File::toPath).toList();
  }
}
