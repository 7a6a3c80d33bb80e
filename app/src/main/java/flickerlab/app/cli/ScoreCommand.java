package flickerlab.app.cli;

import flickerlab.app.Score;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "score",
    description = "Score a distorted clip against its reference.",
    footer = "  flickerlab score ref.mp4 dist.mp4 --metric psnr,ssim")
final class ScoreCommand extends StepCommand<Score.Result> {
  @Parameters(index = "0", paramLabel = "REF", description = "The reference clip.")
  private Path reference = Path.of("");

  @Parameters(index = "1", paramLabel = "DIST", description = "The distorted clip.")
  private Path distorted = Path.of("");

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      split = ",",
      description =
          "Any of mse, psnr, ssim, ms-ssim, vif, movie, movie-paper, movie-motion-scale and"
              + " fs-movie (default: psnr,ssim,ms-ssim).")
  private @Nullable List<String> metrics;

  @Option(
      names = "--stride",
      paramLabel = "N",
      description = "Score every Nth frame (default 1; 8 for movie and 16 for its variants).")
  private @Nullable Integer stride;

  @Mixin private RegionOptions regions = new RegionOptions();

  @Option(
      names = "--maps",
      paramLabel = "DIR",
      description = "Write MOVIE's error maps and flow there, as pictures.")
  private @Nullable Path maps;

  @Mixin private RawOptions raw = new RawOptions();

  @Option(names = "--fps", paramLabel = "R", description = "The frame rate of a raw .yuv file.")
  private @Nullable String fps;

  @Override
  Score step() {
    Score step = new Score(reference, distorted);
    given(metrics, step::metrics);
    given(stride, step::stride);
    regions.applyTo(step::roi, step::object);
    raw.applyTo(step::size, step::pixelFormat);
    given(fps, step::fps);
    given(maps, step::maps);
    return step;
  }
}
