package flickerlab.app;

import static java.util.Objects.requireNonNull;

import flickerlab.data.Study;
import flickerlab.data.files.Scratch;
import flickerlab.data.records.Source;
import flickerlab.messages.Input;
import flickerlab.messages.Message;
import flickerlab.model.motion.ObjectMotion;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.design.SourceSpeed;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.stimuli.Design;
import flickerlab.pipeline.stimuli.DrawnScene;
import flickerlab.pipeline.stimuli.Footage;
import flickerlab.pipeline.stimuli.NewSource;
import flickerlab.pipeline.stimuli.OwnClips;
import flickerlab.pipeline.stimuli.RegionFile;
import flickerlab.pipeline.stimuli.SourceAddition;
import flickerlab.pipeline.stimuli.SourceMaker;
import flickerlab.protocols.Seeds;
import flickerlab.stimuligen.SourceEdit;
import flickerlab.stimuligen.scenes.SceneRequest;
import flickerlab.stimuligen.scenes.Speeds;
import flickerlab.video.Box;
import flickerlab.video.Correction;
import flickerlab.video.FrameRate;
import flickerlab.video.RawHints;
import flickerlab.video.Size;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adds a source: trims, resizes and retimes footage, keeps it losslessly, and finds its object. Or
 * it draws a scene.
 */
public final class Add extends Step<Add, Add.Result> {
  /**
   * The new source.
   *
   * @param lostAt the frame on which a tracked object was lost; null if it never was
   * @param needsObject whether the protocol needs an object, and none was given
   * @param speedPlot the picture of the object's speed against the threshold, and {@code
   *     speedSummary} a sentence on it; both are null without an object, and in a study that fits
   *     no model
   * @param needsEncodes whether the study generates no clips, and the source has none yet
   */
  public record Result(
      String name,
      String file,
      int width,
      int height,
      double fps,
      int frames,
      int framesWithObject,
      @Nullable Integer lostAt,
      boolean needsObject,
      String contactSheet,
      @Nullable String speedPlot,
      @Nullable String speedSummary,
      boolean needsEncodes)
      implements StepResult {
    @Override
    public String asText() {
      return String.format(
              Locale.ROOT,
              "Added '%s': %dx%d, %d frames at %.2f fps",
              name,
              width,
              height,
              frames,
              fps)
          + (framesWithObject == 0
              ? ", with no object.\n"
              : ", with the object on "
                  + framesWithObject
                  + " of them.\nCheck its track in the study's "
                  + contactSheet
                  + "\n")
          + (speedPlot == null ? "" : speedSummary + "\nIts speed is drawn in " + speedPlot + "\n");
    }
  }

  private final Path folder;

  /** The footage; null for a scene. */
  private final @Nullable Path clip;

  /** A built-in scene's name or a cut-out's path; null for footage. */
  private final @Nullable String scene;

  private final String name;
  private final SortedMap<Integer, Path> encodes = new TreeMap<>();
  private final OwnClips ownClips = new OwnClips();
  private RawHints raw = RawHints.NONE;
  private @Nullable String target;
  private @Nullable Box box;
  private @Nullable Path roiPath;
  private @Nullable String objectId;

  private int boxFrame = 1;
  private int start = 1;
  private @Nullable Integer frames;
  private @Nullable Size resize;
  private @Nullable Box crop;
  private @Nullable FrameRate rate;
  private boolean deinterlace;
  private boolean toneMap;
  private @Nullable String background;
  private @Nullable Speeds speeds;
  private OptionalLong seed = OptionalLong.empty();
  private boolean measure;
  private boolean training;
  private boolean replace;

  public Add(Path study, Path clip, String name) {
    this(study, clip, null, name);
  }

  private Add(Path study, @Nullable Path clip, @Nullable String scene, String name) {
    this.folder = study;
    this.clip = clip;
    this.scene = scene;
    this.name = name;
  }

  /**
   * Draws the source, with exact speeds and masks. {@code scene} is {@code sprint}, {@code swing},
   * {@code accelerate}, {@code run-and-stop}, {@code practice} or {@code varied}, or the path of a
   * cut-out picture. {@link #size}, {@link #fps} and {@link #frames} apply to it.
   */
  public static Add scene(Path study, String scene, String name) {
    return new Add(study, null, scene, name);
  }

  /**
   * A scene's background: the path of a picture, or {@code lawn}, {@code brick-wall}, {@code
   * hills}, {@code pebbles} or {@code water}.
   */
  public Add background(String nameOrPath) {
    return with(() -> background = nameOrPath);
  }

  /** A scene's speeds, as pairs of seconds and pixels a frame such as {@code 0:0,5:0,8:16}. */
  public Add speeds(String keyPoints) {
    return with(() -> speeds = Speeds.parse(keyPoints));
  }

  /** Chooses one of the varied scenes. By default the source's name and the protocol's seed do. */
  public Add seed(long value) {
    return with(() -> seed = OptionalLong.of(value));
  }

  /**
   * Measures the object's speed by optical flow at once, as the command does. By default the speed
   * that is drawn is that of its region, since on Linux a process that has measured motion can open
   * no window.
   */
  public Add measure(boolean value) {
    return with(() -> measure = value);
  }

  /**
   * The object in the words that the subject reads. The default is a built-in object's own, or the
   * source's name.
   */
  public Add target(String text) {
    return with(() -> target = text);
  }

  /**
   * {@code x,y,width,height} on the first kept frame, after resizing and cropping; it is tracked.
   */
  public Add box(String xywh) {
    return with(() -> box = Box.parse(xywh));
  }

  /** The kept frame that the box is on, counted from 1. The object counts as absent before it. */
  public Add boxFrame(int frame) {
    return with(
        () -> {
          Refusal.require(frame >= 1, Message.of(Input.BOX_FRAME, " must be 1 or more"));
          boxFrame = frame;
        });
  }

  /**
   * The object on each kept frame: a CSV of boxes, an OTB, MOT or CVAT video file, or a folder of
   * PNG masks.
   */
  public Add roi(Path path) {
    return with(() -> roiPath = path);
  }

  /** The id of the object to take, where that file holds several. */
  public Add object(String id) {
    return with(() -> objectId = id);
  }

  public Add start(int frame) {
    return with(() -> start = frame);
  }

  public Add frames(int count) {
    return with(() -> frames = count);
  }

  /** Keeps each frame's earlier field and rebuilds the other. The frame rate stays the same. */
  public Add deinterlace(boolean value) {
    return with(() -> deinterlace = value);
  }

  /** Converts HDR footage for an ordinary monitor. HDR is refused without it. */
  public Add toneMap(boolean value) {
    return with(() -> toneMap = value);
  }

  public Add resize(String widthByHeight) {
    return with(() -> resize = Size.parse(widthByHeight));
  }

  /** {@code x,y,width,height}, after resizing. */
  public Add crop(String xywh) {
    return with(() -> crop = Box.parse(xywh));
  }

  /** Plays the same frames at another rate. */
  public Add fps(String framesPerSecond) {
    return with(() -> rate = FrameRate.parse(framesPerSecond));
  }

  /** The frame size of a headerless YUV file, or of a scene. */
  public Add size(String widthByHeight) {
    return with(() -> raw = raw.withSize(widthByHeight));
  }

  /**
   * The pixel format of a headerless YUV file; the default is that in the name, or {@code yuv420p}.
   */
  public Add pixelFormat(String format) {
    return with(() -> raw = raw.withPixelFormat(format));
  }

  /** Uses the source for practice only. */
  public Add training(boolean value) {
    return with(() -> training = value);
  }

  /** Replaces a source of the same name, unless a person's session holds it. */
  public Add replace(boolean value) {
    return with(() -> replace = value);
  }

  /** The lab's own H.264 encode of the kept frames at one QP, in place of x264's. */
  public Add encode(int qp, Path file) {
    return with(() -> encodes.put(qp, file));
  }

  /**
   * One of the lab's own distorted clips of this source, for the acr-hr, dcr and pc protocols. A
   * source that has any gets no generated ones.
   */
  public Add distorted(String label, Path file) {
    return with(() -> ownClips.add(label, file));
  }

  /**
   * {@code content} finds the kept frames in each distorted clip by their pictures, for clips that
   * start at other frames.
   */
  public Add align(String how) {
    require(how.equals("content"), "--align takes content, not '" + how + "'");
    return with(ownClips::alignByContent);
  }

  @Override
  Result execute() {
    require(
        !name.isBlank() && name.chars().noneMatch(Character::isISOControl),
        "--name needs some text, on one line");
    require(
        encodes.isEmpty() || ownClips.isEmpty(),
        "--encode is for generated stimuli, and a source with --distorted clips has none; give one"
            + " or the other");
    try (Study study = Study.openToChange(folder)) {
      Scratch.deleteAbandoned(folder);
      SourceMaker maker = clip == null ? drawnScene(study) : footage(clip);
      SourceAddition.Added added =
          new SourceAddition(study, new NewSource(name, target, training, maker, encodes), progress)
              .run(replace);
      Source source = added.source();
      int framesWithObject = added.object().track().regions().size();
      OptionalInt lostAt = added.object().lostAt();
      Optional<SourceSpeed> speed = speed(study, source, maker);
      return new Result(
          name,
          source.file().path(),
          source.width(),
          source.height(),
          source.framesPerSecond(),
          source.frames(),
          framesWithObject,
          lostAt.isPresent() ? lostAt.getAsInt() : null,
          study.protocol().method().needsObject() && framesWithObject == 0,
          source.trackPicture(),
          speed.map(known -> known.draw(study)).orElse(null),
          speed.map(SourceSpeed::describe).orElse(null),
          Design.withoutTestClips(study).contains(source));
    }
  }

  private Footage footage(Path file) {
    RegionFile roi = RegionFile.of(roiPath, objectId);
    Refusal.require(
        box == null || roi == null,
        Message.of("give the object with ", Input.BOX, " or with ", Input.ROI, ", not both"));
    Refusal.require(
        box != null || boxFrame == 1,
        Message.of(Input.BOX_FRAME, " needs a box; ", Input.BOX.give()));
    require(
        background == null && speeds == null && seed.isEmpty(),
        "--background, --speeds and --seed are for a --scene, and not for footage");
    return new Footage(
        file,
        raw,
        new SourceEdit(start, frames, new Correction(deinterlace, toneMap), resize, crop, rate),
        box,
        boxFrame,
        roi,
        ownClips);
  }

  private DrawnScene drawnScene(Study study) {
    require(
        Stream.of(box, roiPath, objectId, resize, crop, raw.pixelFormat()).allMatch(Objects::isNull)
            && start == 1
            && !deinterlace
            && !toneMap
            && ownClips.isEmpty(),
        "a --scene has its own object and needs no editing; --size, --fps and --frames say how it"
            + " is drawn");
    return new DrawnScene(
        new SceneRequest(
            requireNonNull(scene),
            background,
            speeds,
            raw.size(),
            rate,
            frames,
            seed.orElse(Seeds.stream(study.protocol().seed(), "scene", name).nextInt(1_000_000))));
  }

  /** A training clip is never fitted, so its speed is of no account. */
  private Optional<SourceSpeed> speed(Study study, Source source, SourceMaker maker) {
    Measurements measurements = new Measurements(study, threads, progress);
    Optional<SourceSpeed> ofRegion =
        training ? Optional.empty() : SourceSpeed.of(study, measurements, source);
    if (!measure || ofRegion.isEmpty()) {
      return ofRegion;
    }
    ObjectMotion motion;
    try {
      motion = measurements.motion(source);
    } catch (CancellationException e) {
      // The source has been added, and the first step that needs its motion will measure it.
      return ofRegion;
    }
    if (maker instanceof DrawnScene drawn) {
      drawn.checkSpeeds(study.protocol(), motion, progress);
    }
    return SourceSpeed.of(study, measurements, source);
  }
}
