package flickerlab.app;

import static java.util.Objects.requireNonNullElse;

import flickerlab.data.Encode;
import flickerlab.data.Scratch;
import flickerlab.data.Source;
import flickerlab.data.Study;
import flickerlab.model.motion.MotionAnalysis;
import flickerlab.protocols.Protocol;
import flickerlab.stimuligen.ConstantQp;
import flickerlab.stimuligen.ContactSheet;
import flickerlab.stimuligen.ObjectTracker;
import flickerlab.stimuligen.SourceEdit;
import flickerlab.stimuligen.SourceImport;
import flickerlab.video.Box;
import flickerlab.video.FrameRate;
import flickerlab.video.RawHints;
import flickerlab.video.Size;
import flickerlab.video.Track;
import flickerlab.video.VideoFile;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
  private @Nullable RegionFile roi;
  private int start = 1;
  private @Nullable Integer frames;
  private @Nullable Size resize;
  private @Nullable Box crop;
  private @Nullable FrameRate rate;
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

  /** The pixel format of a headerless YUV file; the default is {@code yuv420p}. */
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

  @Override
  Result execute() {
    roi = RegionFile.of(roiPath, objectId);
    require(
        !name.isBlank() && name.chars().noneMatch(Character::isISOControl),
        "--name needs some text, on one line");
    require(box == null || roi == null, "give the object with --box or with --roi, not both");
    SourceEdit edit = new SourceEdit(start, frames, resize, crop, rate);
    try (Study study = Study.openToChange(folder);
        VideoReader reader = VideoReader.open(raw.file(clip, rate, progress::warning));
        Scratch scratch = new Scratch(folder)) {
      Optional<ReplacedSource> replaced = ReplacedSource.named(study, name, replace);
      VideoFormat format = edit.applyTo(clip, reader.format());
      Track given = checkedRegions(study.protocol(), format);
      int id = study.clips().nextSourceId();
      String stem = Source.stem(id, name);
      String file = "sources/" + stem + ".mp4";
      progress.working("Reading " + clip);
      int count = SourceImport.copy(reader, edit, scratch.file(file), progress::warning);
      List<OwnClips.Copy> copies =
          ownClips.copy(
              path -> raw.file(path, rate, progress::warning),
              edit,
              format,
              count,
              stem,
              scratch,
              progress);
      Map<Integer, String> supplied = copyEncodes(scratch, stem, format.size(), count);
      ObjectTracker.Result object = locate(given, scratch.file(file), count);
      String sheet = Sources.contactSheetPath(stem);
      ContactSheet.write(scratch.file(file), count, object.track(), scratch.file(sheet));
      warnIfShort(study.protocol(), format.rate(), count);

      scratch.publish(sheet);
      Source source =
          new Source(
              id,
              name,
              requireNonNullElse(target, name),
              training,
              scratch.store(file),
              format.size().width(),
              format.size().height(),
              format.rate().numerator(),
              format.rate().denominator(),
              count,
              clip.getFileName() + edit.asFlags() + (box == null ? "" : " --box " + box));

      study.transaction(
          () -> {
            replaced.ifPresent(old -> old.removeFromDatabase(progress));
            study.clips().add(source, Sources.stored(object.track()));
            copies.forEach(copy -> study.clips().put(copy.store(source, scratch)));
            supplied.forEach(
                (qp, path) -> study.clips().put(source, new Encode(qp, scratch.store(path), true)));
          });
      replaced.ifPresent(ReplacedSource::deleteFiles);
      return new Result(
          name,
          file,
          source.width(),
          source.height(),
          source.framesPerSecond(),
          count,
          object.track().regions().size(),
          object.lostAt().isPresent() ? object.lostAt().getAsInt() : null,
          !study.protocol().isVoted() && object.track().regions().isEmpty(),
          sheet);
    }
  }

  /**
   * Refuses what can be refused before any frame is copied, and reads the regions if they are
   * given.
   */
  private @Nullable Track checkedRegions(Protocol protocol, VideoFormat format) {
    require(
        protocol.isVoted() || ownClips.isEmpty(),
        "--distorted clips are voted on, which needs a study made with 'flickerlab init --protocol"
            + " acr-hr'");
    require(
        encodes.isEmpty() || ownClips.isEmpty(),
        "--encode is for generated stimuli, and a source with --distorted clips has none; give one"
            + " or the other");
    if (!protocol.isVoted()) {
      MotionAnalysis.requireFastEnough(clip, format.rate());
    }
    if (ownClips.isEmpty()) {
      protocol
          .conditions()
          .forEach(
              condition ->
                  Design.runFrames(
                      condition,
                      format.rate(),
                      clip.toString(),
                      "Play its frames at another rate, as with --fps 30, or change the protocol's"
                          + " frequencies."));
    }
    encodes
        .keySet()
        .forEach(
            qp ->
                require(
                    protocol.qps().contains(qp),
                    "--encode " + qp + ": the protocol's QPs are " + protocol.qps()));
    if (box != null) {
      ObjectTracker.requireTrackable(box, format.size());
    }
    return roi == null ? null : roi.read(format.size());
  }

  private ObjectTracker.Result locate(@Nullable Track given, Path kept, int count) {
    if (given != null && roi != null) {
      require(
          start == 1 || given.lastFrame() <= count,
          roi
              + ": goes on to frame "
              + given.lastFrame()
              + ", but "
              + count
              + " frames are kept; number the first kept frame 1");
      if (start > 1 && given.regions().firstKey() >= start) {
        progress.warning(
            roi
                + " starts at frame "
                + given.regions().firstKey()
                + ", which is read as that frame of the kept clip, not of the original; if it"
                + " counts the original's frames, renumber it and add with --replace");
      }
      return new ObjectTracker.Result(roi.fitted(given, count, progress), OptionalInt.empty());
    }
    if (box == null) {
      return new ObjectTracker.Result(new Track(new TreeMap<>()), OptionalInt.empty());
    }
    progress.working("Tracking the object through " + count + " frames");
    ObjectTracker.Result result = ObjectTracker.track(VideoFile.of(kept), box);
    result.warning().ifPresent(progress::warning);
    return result;
  }

  private Map<Integer, String> copyEncodes(Scratch scratch, String stem, Size size, int count) {
    Map<Integer, String> paths = new TreeMap<>();
    encodes.forEach(
        (qp, file) -> {
          ConstantQp.verify(file, qp, size, count);
          Matcher extension = Pattern.compile("\\.\\w{1,5}$").matcher(file.toString());
          String path = Sources.encodePath(stem, qp, extension.find() ? extension.group() : "");
          scratch.copy(file, path);
          paths.put(qp, path);
        });
    return paths;
  }

  private void warnIfShort(Protocol protocol, FrameRate kept, int count) {
    // About a second at the end goes to the subjects' lag, and a fit needs another.
    double seconds = count / kept.perSecond();
    if (!training && !protocol.isVoted() && seconds < protocol.analysis().fitFromSeconds() + 2) {
      progress.warning(
          String.format(
              Locale.ROOT,
              "'%s' lasts %.1f s, and the fit starts at %.1f s, so it will add little or nothing to"
                  + " the fit",
              name,
              seconds,
              protocol.analysis().fitFromSeconds()));
    }
  }
}
