package flickerlab.app.cli.options;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a file of regions. */
public final class RegionOptions {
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

  public void applyTo(Consumer<Path> setRoi, Consumer<String> setObject) {
    Arguments.given(roi, setRoi);
    Arguments.given(object, setObject);
  }

  public boolean isGiven() {
    return roi != null || object != null;
  }
}
