package flickerlab.app;

import static java.util.Objects.requireNonNullElse;

import flickerlab.data.Study;
import flickerlab.data.records.Source;
import flickerlab.pipeline.stimuli.NewSource;
import flickerlab.pipeline.stimuli.OwnClips;
import flickerlab.pipeline.stimuli.RegionFile;
import flickerlab.pipeline.stimuli.SourceAddition;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.stimuligen.SourceEdit;
import flickerlab.video.Box;
import flickerlab.video.Correction;
import flickerlab.video.FrameRate;
import flickerlab.video.RawHints;
import flickerlab.video.Size;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Adds a source: trims, resizes and retimes footage, keeps it losslessly, and finds its object. */
public final class Add extends Step<Add, Add.Result> {
  /**
   * The new source.
   *
   * @param lostAt the frame on which a tracked object was lost; null if it never was
   * @param needsObject whether the protocol needs an object, and none was given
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
      String contactSheet)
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
                  + "\n");
    }
  }

  private final Path folder;
  private final Path clip;
  private final String name;
  private final SortedMap<Integer, Path> encodes = new TreeMap<>();
  private final OwnClips ownClips = new OwnClips();
  private RawHints raw = RawHints.NONE;
  private @Nullable String target;
  private @Nullable Box box;
  private @Nullable Path roiPath;
  private @Nullable String objectId;

  private int start = 1;
  private @Nullable Integer frames;
  private @Nullable Size resize;
  private @Nullable Box crop;
  private @Nullable FrameRate rate;
  private boolean deinterlace;
  private boolean toneMap;
  private boolean training;
  private boolean replace;

  public Add(Path study, Path clip, String name) {
    this.folder = study;
    this.clip = clip;
    this.name = name;
  }

  /** The object in the words that the subject reads. The default is the source's name. */
  public Add target(String text) {
    return with(() -> target = text);
  }

  /**
   * {@code x,y,width,height} on the first kept frame, after resizing and cropping; it is tracked.
   */
  public Add box(String xywh) {
    return with(() -> box = Box.parse(xywh));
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

  /** The frame size of a headerless YUV file. */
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
   * One of the lab's own distorted clips of this source, for the acr-hr protocol. A source that has
   * any gets no generated ones.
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
    RegionFile roi = RegionFile.of(roiPath, objectId);
    require(
        !name.isBlank() && name.chars().noneMatch(Character::isISOControl),
        "--name needs some text, on one line");
    require(box == null || roi == null, "give the object with --box or with --roi, not both");
    NewSource wanted =
        new NewSource(
            name,
            requireNonNullElse(target, name),
            training,
            new NewSource.Footage(
                clip,
                raw,
                new SourceEdit(
                    start, frames, new Correction(deinterlace, toneMap), resize, crop, rate)),
            box,
            roi,
            encodes,
            ownClips);
    try (Study study = Study.openToChange(folder)) {
      SourceAddition.Added added = new SourceAddition(study, wanted, progress).run(replace);
      Source source = added.source();
      int framesWithObject = added.object().track().regions().size();
      OptionalInt lostAt = added.object().lostAt();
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
          Sources.contactSheetPath(source.stem()));
    }
  }
}
