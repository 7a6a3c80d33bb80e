package flickerlab.pipeline.stimuli;

import flickerlab.data.files.Scratch;
import flickerlab.messages.Input;
import flickerlab.messages.Message;
import flickerlab.model.alignment.Levels;
import flickerlab.model.alignment.PairCheck;
import flickerlab.model.alignment.Preview;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Meter;
import flickerlab.pipeline.Refusal;
import flickerlab.protocols.Protocol;
import flickerlab.stimuligen.ObjectTracker;
import flickerlab.stimuligen.SourceEdit;
import flickerlab.stimuligen.SourceImport;
import flickerlab.video.Box;
import flickerlab.video.RawHints;
import flickerlab.video.Track;
import flickerlab.video.VideoFile;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A source that is taken from a clip.
 *
 * @param raw how to read it, and the lab's own distorted clips of it
 * @param edit what to keep of them
 * @param box the object on the kept frame {@code boxFrame}, to be tracked; null if it is given
 *     otherwise or not yet
 */
public record Footage(
    Path clip,
    RawHints raw,
    SourceEdit edit,
    @Nullable Box box,
    int boxFrame,
    @Nullable RegionFile roi,
    OwnClips ownClips)
    implements SourceMaker {
  /** So many frames are looked at to tell the range, in case the clip starts in the dark. */
  private static final int FRAMES_FOR_RANGE = 60;

  VideoFile file(Path path, Listener progress) {
    return raw.file(path, edit.rate(), progress::warning);
  }

  @Override
  public Made make(Protocol protocol, Scratch scratch, String stem, Listener progress) {
    if (!ownClips.isEmpty()) {
      OwnClips.requireVotes(protocol);
    }
    try (VideoReader reader = VideoReader.open(file(clip, progress))) {
      boolean hasRate = ownClips.complete(reader, this, progress);
      if (edit.rate() == null && !hasRate) {
        reader.requireStatedRate().ifPresent(progress::warning);
      }
      VideoFormat format = edit.applyTo(clip, reader.format());
      SourceMaker.requireUsableRate(protocol, clip, format.rate(), ownClips.isEmpty());
      if (box != null) {
        ObjectTracker.requireTrackable(box, format.size());
      }
      Track given = roi == null ? null : roi.read(format.size());
      Path kept = scratch.file(Sources.sourcePath(stem));
      progress.working("Reading " + clip);
      Integer limit = edit.frames();
      long toRead = limit == null ? reader.expectedFrames() : edit.start() - 1L + limit;
      int count =
          Meter.reading(
              reader,
              toRead,
              progress,
              "Reading",
              () -> SourceImport.copy(reader, edit, kept, progress::warning));
      warnIfOutOfRange(kept, format, progress);
      List<OwnClips.Copy> copies =
          ownClips.copy(
              new OwnClips.Reference(
                  reader, reader.format().size(), edit, kept, stem, format, count),
              raw,
              0,
              scratch,
              progress);
      return new Made(
          format,
          count,
          locate(given, kept, count, progress),
          copies,
          clip.getFileName()
              + edit.asFlags()
              + (box == null ? "" : " " + Input.BOX.of(box))
              + (boxFrame == 1 ? "" : " " + Input.BOX_FRAME.of(boxFrame)),
          Optional.empty(),
          Optional.of(FootageEdits.stored(reader, edit)));
    }
  }

  private ObjectTracker.Result locate(
      @Nullable Track given, Path kept, int count, Listener progress) {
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
    Refusal.require(
        boxFrame <= count,
        Message.of(
            Input.BOX_FRAME.of(boxFrame), " is past the " + count + " frames that are kept"));
    if (boxFrame > 1) {
      progress.warning(
          "the object is tracked from frame " + boxFrame + ", and counts as absent before that");
    }
    progress.working("Tracking the object through " + (count - boxFrame + 1) + " frames");
    return track(VideoFile.of(kept), box, boxFrame, progress);
  }

  /** Tracks an object from its box on one frame, and warns if it is lost. */
  public static ObjectTracker.Result track(
      VideoFile clip, Box first, int frame, Listener progress) {
    try (VideoReader reader = VideoReader.open(clip)) {
      ObjectTracker.Result result =
          Meter.reading(
              reader,
              progress,
              "Tracking",
              () -> ObjectTracker.track(reader, first, frame, Integer.MAX_VALUE));
      result.warning().ifPresent(progress::warning);
      return result;
    }
  }

  private void warnIfOutOfRange(Path kept, VideoFormat format, Listener progress) {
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
