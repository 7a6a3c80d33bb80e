package flickerlab.app.cli;

import static flickerlab.app.cli.options.Arguments.given;

import flickerlab.app.Predict;
import flickerlab.app.cli.options.RawOptions;
import flickerlab.app.cli.options.RegionOptions;
import flickerlab.app.cli.options.Words;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "predict",
    description = "Predict the visibility of flicker on an object, frame by frame.",
    footer = "  flickerlab predict clip.mp4 --box 306,122,110,262 --initial 60 --qp 44")
final class PredictCommand extends StepCommand<Predict.Result> {
  @Parameters(index = "0", paramLabel = "VIDEO", description = "The clip.")
  private Path video = Path.of("");

  @Option(
      names = "--box",
      paramLabel = "B",
      description = "x,y,width,height of the object on the first frame. It is tracked from there.")
  private @Nullable String box;

  @Mixin private RegionOptions regions = new RegionOptions();

  @Option(
      names = "--initial",
      paramLabel = "V",
      description = "The visibility at the first rated frame, 0 to 100 (default 50).")
  private @Nullable Double initial;

  @Option(
      names = "--qp",
      paramLabel = "Q",
      description = "The QP of the poor frames, which chooses γ (default 38).")
  private @Nullable Integer qp;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "A study's results/model.json, in place of the published parameters.")
  private @Nullable Path model;

  @Option(
      names = "--reference",
      paramLabel = "REF",
      description =
          "The clip before encoding. With --model, it gives the level and γ in place of --initial"
              + " and --qp.")
  private @Nullable Path reference;

  @Option(
      names = "--align",
      completionCandidates = Words.ContentAlignment.class,
      paramLabel = "content",
      description = "Match the clip's frames with the reference's by their pictures.")
  private @Nullable String align;

  @Option(
      names = "--scaling",
      completionCandidates = Words.Scalings.class,
      paramLabel = "NAME",
      description = "relative (default), or paper for equation 12 as printed.")
  private @Nullable String scaling;

  @Option(
      names = "--pixels-per-degree",
      paramLabel = "V",
      description = "Of the display (default: the model's, or the paper's 56).")
  private @Nullable Double pixelsPerDegree;

  @Option(names = "--fps", paramLabel = "R", description = "Play the same frames at this rate.")
  private @Nullable String fps;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Also draw the prediction, as .png or .svg.")
  private @Nullable Path plot;

  @Mixin private RawOptions raw = new RawOptions();

  @Override
  Predict step() {
    Predict step = new Predict(video);
    given(box, step::box);
    regions.applyTo(step::roi, step::object);
    given(initial, step::initial);
    given(qp, step::qp);
    given(model, step::model);
    given(reference, step::reference);
    given(align, step::align);
    given(scaling, step::scaling);
    given(pixelsPerDegree, step::pixelsPerDegree);
    given(fps, step::fps);
    given(plot, step::plot);
    raw.applyTo(step::size, step::pixelFormat);
    return step;
  }
}
