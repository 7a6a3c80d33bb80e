package flickerlab.app.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a file of regions. */
final class RegionOptions {
  @Option(
      names = "--roi",
      paramLabel = "PATH",
      description =
          "The object on each frame: a CSV of frame,x,y,width,height, an OTB, MOT or CVAT video"
              + " file, or a folder of PNG masks.")
  private @Nullable Path roi;

  @Option(
      names = "--object",
      paramLabel = "ID",
      description = "Which object to take, where that file holds several.")
  private @Nullable String object;

  void applyTo(Consumer<Path> setRoi, Consumer<String> setObject) {
    StepCommand.given(roi, setRoi);
    StepCommand.given(object, setObject);
  }

  boolean isGiven() {
    return roi != null || object != null;
  }
}
