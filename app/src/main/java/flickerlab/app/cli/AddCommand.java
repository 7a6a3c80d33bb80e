package flickerlab.app.cli;

import static flickerlab.app.cli.options.Arguments.given;
import static flickerlab.app.cli.options.Arguments.quoted;

import flickerlab.app.Add;
import flickerlab.app.cli.options.RawOptions;
import flickerlab.app.cli.options.RegionOptions;
import flickerlab.app.cli.options.Words;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "add",
    description = "Add a source clip and find its object, or draw a scene.",
    footer = {
      "  flickerlab add my-study cup.mp4 --name cup --target \"the black cup\" --box"
          + " 306,122,110,262 --fps 30",
      "  flickerlab add my-study --scene varied --name one --speeds 0:0,5:0,8:16"
    })
final class AddCommand extends StudyCommand<Add.Result> {
  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "CLIP",
      description = "The footage: a video, or a folder or pattern of numbered pictures.")
  private @Nullable Path clip;

  @Option(names = "--name", paramLabel = "N", required = true, description = "The source's name.")
  private String name = "";

  @Option(
      names = "--target",
      paramLabel = "TEXT",
      description = "The object, in the words that subjects read (default: the name).")
  private @Nullable String target;

  @Option(
      names = "--box",
      paramLabel = "B",
      description =
          "x,y,width,height of the object on the first kept frame, after resizing and cropping. It"
              + " is tracked from there. Without it or --roi, draw it with 'mark'.")
  private @Nullable String box;

  @Option(
      names = "--box-frame",
      paramLabel = "F",
      description =
          "The kept frame that the box is on (default 1). The object is absent before it.")
  private @Nullable Integer boxFrame;

  @Mixin private RegionOptions regions = new RegionOptions();

  @Option(names = "--start", paramLabel = "F", description = "The first frame to keep, from 1.")
  private @Nullable Integer start;

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "How many frames to keep (default: all the rest).")
  private @Nullable Integer frames;

  @Option(names = "--deinterlace", description = "Remove the combing of interlaced footage.")
  private boolean deinterlace;

  @Option(names = "--tone-map", description = "Convert HDR footage for an ordinary monitor.")
  private boolean toneMap;

  @Option(names = "--resize", paramLabel = "WxH", description = "Scale the frames, bicubically.")
  private @Nullable String resize;

  @Option(
      names = "--crop",
      paramLabel = "B",
      description = "x,y,width,height to keep, after resizing.")
  private @Nullable String crop;

  @Option(
      names = "--fps",
      paramLabel = "R",
      description = "Play the same frames at this rate; none is dropped or repeated.")
  private @Nullable String fps;

  @Option(names = "--training", description = "Use it for practice only.")
  private boolean training;

  @Option(
      names = "--replace",
      description = "Replace a source of this name that no person has been given.")
  private boolean replace;

  @Option(
      names = "--encode",
      paramLabel = "QP=FILE",
      description = "Your own H.264 encode of the kept frames, in place of x264's. Repeatable.")
  private Map<Integer, Path> encode = new TreeMap<>();

  @Option(
      names = "--distorted",
      paramLabel = "[LABEL=]FILE",
      description =
          "For acr-hr, dcr and pc: your own distorted clip of this source, in place of generated"
              + " ones. Repeatable.")
  private List<String> distorted = new ArrayList<>();

  @Option(
      names = "--align",
      completionCandidates = Words.ContentAlignment.class,
      paramLabel = "content",
      description = "Find the kept frames in each --distorted clip by their pictures.")
  private @Nullable String align;

  @Mixin private RawOptions raw = new RawOptions();

  @ArgGroup(exclusive = false, heading = "%nDrawing a scene, in place of CLIP:%n")
  private @Nullable SceneOptions drawn;

  /** The options that only a scene takes. */
  static final class SceneOptions {
    @Option(
        names = "--scene",
        required = true,
        paramLabel = "NAME",
        description =
            "varied, sprint, swing, accelerate, run-and-stop or practice; or your own picture of an"
                + " object on a transparent ground. It is 1280x720 unless you give --size.")
    String scene = "";

    @Option(
        names = "--background",
        paramLabel = "NAME",
        description = "Your own picture; or lawn, brick-wall, hills, pebbles or water.")
    @Nullable String background;

    @Option(
        names = "--speeds",
        paramLabel = "S:V,...",
        description = "Seconds and pixels a frame at key points, such as 0:0,5:0,8:16.")
    @Nullable String speeds;

    @Option(
        names = "--seed",
        paramLabel = "N",
        description = "Chooses a varied scene (default: from the name).")
    @Nullable Long seed;
  }

  private Add source() {
    if (clip != null && drawn == null) {
      return new Add(study, clip, name);
    }
    if (clip != null || drawn == null) {
      throw wrongUsage("give either CLIP or --scene");
    }
    Add step = Add.scene(study, drawn.scene, name);
    given(drawn.background, step::background);
    given(drawn.speeds, step::speeds);
    given(drawn.seed, step::seed);
    return step;
  }

  @Override
  Add step() {
    Add step = source().measure(true);
    given(target, step::target);
    given(box, step::box);
    given(boxFrame, step::boxFrame);
    regions.applyTo(step::roi, step::object);
    given(start, step::start);
    given(frames, step::frames);
    given(resize, step::resize);
    given(crop, step::crop);
    given(fps, step::fps);
    step.deinterlace(deinterlace);
    step.toneMap(toneMap);
    step.training(training);
    step.replace(replace);
    encode.forEach(step::encode);
    for (String given : distorted) {
      int split = new File(given).exists() ? -1 : given.indexOf('=');
      Path file = Path.of(given.substring(split + 1));
      step.distorted(
          split < 0
              ? String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "")
              : given.substring(0, split),
          file);
    }
    given(align, step::align);
    raw.applyTo(step::size, step::pixelFormat);
    return step;
  }

  @Override
  Optional<String> next(Add.Result result) {
    if (result.needsObject() || result.lostAt() != null) {
      return Optional.of("mark " + quoted(study) + " " + quoted(result.name()));
    }
    return then(result.needsEncodes() ? "encodes" : "stimuli")
        .map(command -> command + "   (or add more sources first)");
  }
}
