package flickerlab.pipeline.stimuli;

import flickerlab.data.Study;
import flickerlab.data.files.Scratch;
import flickerlab.data.records.Encode;
import flickerlab.data.records.Source;
import flickerlab.model.alignment.Levels;
import flickerlab.model.alignment.PairCheck;
import flickerlab.model.alignment.Preview;
import flickerlab.model.motion.MotionAnalysis;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import flickerlab.protocols.Protocol;
import flickerlab.stimuligen.ConstantQp;
import flickerlab.stimuligen.ContactSheet;
import flickerlab.stimuligen.ObjectTracker;
import flickerlab.stimuligen.SourceEdit;
import flickerlab.stimuligen.SourceImport;
import flickerlab.video.Box;
import flickerlab.video.FrameRate;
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
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Adds a source to a study, wholly or not at all: keeps its frames losslessly, and finds its
 * object.
 */
public final class SourceAddition {
  /** So many frames are looked at to tell the range, in case the clip starts in the dark. */
  private static final int FRAMES_FOR_RANGE = 60;

  /** The stored source, and where its object was found. */
  public record Added(Source source, ObjectTracker.Result object) {}

  private final Study study;
  private final NewSource wanted;
  private final Listener progress;
  private final Path clip;
  private final SourceEdit edit;
  private final @Nullable Box box;
  private final @Nullable RegionFile roi;

  public SourceAddition(Study study, NewSource wanted, Listener progress) {
    this.study = study;
    this.wanted = wanted;
    this.progress = progress;
    clip = wanted.footage().clip();
    edit = wanted.footage().edit();
    box = wanted.box();
    roi = wanted.roi();
  }

  /**
   * {@code replace} lets it take the place of a source of the same name that no person has been
   * shown.
   */
  public Added run(boolean replace) {
    try (VideoReader reader = VideoReader.open(wanted.footage().file(clip, progress));
        Scratch scratch = new Scratch(study.folder())) {
      Optional<ReplacedSource> replaced = ReplacedSource.named(study, wanted.name(), replace);
      boolean hasRate = wanted.ownClips().complete(reader, wanted.footage(), progress);
      if (edit.rate() == null && !hasRate) {
        reader.requireStatedRate().ifPresent(progress::warning);
      }
      VideoFormat format = edit.applyTo(clip, reader.format());
      Track given = checkedRegions(study.protocol(), format);

      int id = study.clips().nextSourceId();
      String stem = Source.stem(id, wanted.name());
      String file = "sources/" + stem + ".mp4";
      progress.working("Reading " + clip);
      int count = SourceImport.copy(reader, edit, scratch.file(file), progress::warning);
      List<OwnClips.Copy> copies =
          wanted
              .ownClips()
              .copy(
                  wanted.footage(),
                  new OwnClips.Reference(reader, scratch.file(file), stem, format, count),
                  scratch,
                  progress);
      Map<Integer, String> supplied = copyEncodes(scratch, stem, format.size(), count);
      ObjectTracker.Result object = locate(given, scratch.file(file), count);
      String sheet = Sources.contactSheetPath(stem);
      ContactSheet.write(scratch.file(file), count, object.track(), scratch.file(sheet));
      warnIfShort(study.protocol(), format.rate(), count);
      warnIfOutOfRange(scratch.file(file), format);

      scratch.publish(sheet);
      Source source =
          new Source(
              id,
              wanted.name(),
              wanted.target(),
              wanted.training(),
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
      return new Added(source, object);
    }
  }

  /**
   * Refuses what can be refused before any frame is copied, and reads the regions if they are
   * given.
   */
  private @Nullable Track checkedRegions(Protocol protocol, VideoFormat format) {
    Refusal.require(
        protocol.method().takesOwnClips() || wanted.ownClips().isEmpty(),
        "--distorted clips are voted on, which needs a study made with 'flickerlab init --protocol"
            + " acr-hr'");
    Refusal.require(
        wanted.encodes().isEmpty() || wanted.ownClips().isEmpty(),
        "--encode is for generated stimuli, and a source with --distorted clips has none; give one"
            + " or the other");
    if (protocol.method().obstacleToFlickerModel().isEmpty()) {
      MotionAnalysis.requireFastEnough(clip, format.rate());
    }
    if (wanted.ownClips().isEmpty()) {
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
    wanted
        .encodes()
        .keySet()
        .forEach(
            qp ->
                Refusal.require(
                    protocol.qps().contains(qp),
                    "--encode " + qp + ": the protocol's QPs are " + protocol.qps()));
    if (box != null) {
      ObjectTracker.requireTrackable(box, format.size());
    }
    return roi == null ? null : roi.read(format.size());
  }

  private ObjectTracker.Result locate(@Nullable Track given, Path kept, int count) {
    if (given != null && roi != null) {
      Refusal.require(
          edit.start() == 1 || given.lastFrame() <= count,
          roi
              + ": goes on to frame "
              + given.lastFrame()
              + ", but "
              + count
              + " frames are kept; number the first kept frame 1");
      if (edit.start() > 1 && given.regions().firstKey() >= edit.start()) {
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
    wanted
        .encodes()
        .forEach(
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
    if (!wanted.training()
        && protocol.method().obstacleToFlickerModel().isEmpty()
        && seconds < protocol.analysis().fitFromSeconds() + 2) {
      progress.warning(
          String.format(
              Locale.ROOT,
              "'%s' lasts %.1f s, and the fit starts at %.1f s, so it will add little or nothing to"
                  + " the fit",
              wanted.name(),
              seconds,
              protocol.analysis().fitFromSeconds()));
    }
  }

  private void warnIfOutOfRange(Path kept, VideoFormat format) {
    try (VideoReader reader = VideoReader.open(kept)) {
      if (!format.colour().fullRange()
          && Levels.lieOutsideLimitedRange(
              Preview.of(reader, format.size(), FRAMES_FOR_RANGE).frames())) {
        progress.warning(
            PairCheck.outsideItsRange(clip)
                + ", and subjects would see its shadows and highlights clipped");
      }
    }
  }
}
