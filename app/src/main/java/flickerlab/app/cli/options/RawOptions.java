package flickerlab.app.cli.options;

import static flickerlab.app.cli.options.Arguments.given;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe headerless YUV files. */
public final class RawOptions {
  @Option(names = "--size", paramLabel = "WxH", description = "The frame size of a raw .yuv file.")
  private @Nullable String size;

  @Option(
      names = "--pixel-format",
      paramLabel = "F",
      description = "The pixel format of a raw .yuv file (default: from its name, or yuv420p).")
  private @Nullable String pixelFormat;

  public void applyTo(Consumer<String> setSize, Consumer<String> setPixelFormat) {
    given(size, setSize);
    given(pixelFormat, setPixelFormat);
  }
}
