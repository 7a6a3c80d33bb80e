package flickerlab.workbench.parts;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** The system's own windows for picking files and folders. */
public final class Pickers {
  private static final File HOME = new File(System.getProperty("user.home"));

  /** The folder of the last file that was picked, where the next is likely to be. */
  private static File lastFolder =
      Stream.of("Videos", "Movies")
          .map(name -> new File(HOME, name))
          .filter(File::isDirectory)
          .findFirst()
          .orElse(HOME);

  private Pickers() {}

  public static Optional<Path> folder(Window owner) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle("Choose a folder");
    return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
  }

  public static Optional<Path> file(Window owner) {
    return Optional.ofNullable(chooser("Choose a file").showOpenDialog(owner)).map(Pickers::noted);
  }

  public static List<Path> clips(Window owner) {
    List<File> picked = chooser("Choose one or more clips").showOpenMultipleDialog(owner);
    return picked == null ? List.of() : picked.stream().map(Pickers::noted).toList();
  }

  private static FileChooser chooser(String title) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    // JavaFX refuses a folder that has gone, such as one on a stick that was taken out.
    chooser.setInitialDirectory(lastFolder.isDirectory() ? lastFolder : null);
    return chooser;
  }

  private static Path noted(File picked) {
    lastFolder = requireNonNullElse(picked.getParentFile(), HOME);
    return picked.toPath();
  }
}
