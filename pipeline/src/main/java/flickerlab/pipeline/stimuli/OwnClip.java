package flickerlab.pipeline.stimuli;

import static java.util.Objects.requireNonNullElse;

import flickerlab.messages.Input;
import flickerlab.messages.Message;
import flickerlab.model.alignment.FrameMatch;
import flickerlab.model.alignment.PairCheck;
import flickerlab.model.alignment.Preview;
import flickerlab.model.alignment.TagWarnings;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Meter;
import flickerlab.pipeline.Refusal;
import flickerlab.stimuligen.SourceEdit;
import flickerlab.stimuligen.SourceImport;
import flickerlab.video.Size;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Copies one of the lab's own distorted clips, and holds it to its source. */
record OwnClip(VideoReader reader, OwnClips.Reference reference, Listener progress) {

  /** Sizes are rounded to even numbers, so two of one shape can differ by this share. */
  private static final double SHAPE_TOLERANCE = 0.02;

  /** Refuses a clip that would be shown unlike its reference, which subjects could tell it by. */
  void copy(boolean byContent, Path to) {
    reader.completeFrom(reference.footage());
    SourceEdit sourceEdit = reference.edit();
    // A crop would otherwise take another part of the picture from a larger clip, with no error.
    Refusal.require(
        scale() <= 1 + SHAPE_TOLERANCE || sourceEdit.resize() != null,
        sizeFault(reader.format().size(), reference.size()));
    if (scale() < 1 - SHAPE_TOLERANCE) {
      reader.assumeMatrixOf(reference.footage().format().colour());
      sourceEdit = sourceEdit.resizedTo(requireNonNullElse(sourceEdit.resize(), reference.size()));
      progress.working("Scaling it from " + reader.format().size() + " to " + sourceEdit.resize());
    }
    VideoFormat format = sourceEdit.applyTo(reader.path(), reader.format());
    requireSameFormat(format);
    SourceEdit edit = byContent ? aligned(sourceEdit) : sourceEdit;
    int count =
        Meter.reading(
            reader,
            progress,
            "Reading",
            () -> SourceImport.copy(reader, edit, to, progress::warning));
    PairCheck.Seen source = seen(reference.footage(), reference.kept());
    PairCheck.Seen clip = seen(reader, to);
    FrameMatch match = FrameMatch.checking(source.frames(), clip.frames());
    PairCheck check = new PairCheck(source, clip, match);
    // In a database of packet loss or stalls, dropped and repeated frames are the very thing that
    // is rated.
    Optional<String> fault =
        check.fault(
            new PairCheck.Remedies(
                "unless that is the distortion to be rated, add it again with --replace --align"
                    + " content "
                    + keeping(match.longestRun(1, reference.frames()), sourceEdit.start() - 1),
                false));
    Refusal.require(
        count == reference.frames(),
        reader.path(),
        "has " + count + " frames but its reference has " + reference.frames(),
        fault
            .map(found -> Message.of(", and " + found))
            .orElse(
                Message.of(
                    "; ",
                    Input.FRAMES.of(Math.min(count, reference.frames())),
                    " keeps the same number of both")));
    fault.ifPresent(found -> progress.warning(reader.path() + " " + found));
    check.rangeWarnings().forEach(progress::warning);
    if (!format.colour().equals(reference.format().colour())) {
      progress.warning(
          reader.path()
              + " is tagged with another colour matrix or range than its reference; each is shown"
              + " by its own tags, and metrics compare luma as stored");
    }
    if (!sourceEdit.correction().toneMap()) {
      TagWarnings.ofTransfer(reference.footage(), reader).ifPresent(progress::warning);
    }
  }

  /**
   * Its width over the footage's, if it is the same picture at another resolution. It is 1 for a
   * clip of another shape, which may only have been padded or cut.
   */
  private double scale() {
    Size own = reader.format().size();
    Size footage = reference.size();
    double shape = reader.pixelAspect() * own.width() / own.height();
    double wanted = reference.footage().pixelAspect() * footage.width() / footage.height();
    return Math.abs(shape / wanted - 1) <= SHAPE_TOLERANCE
        ? (double) own.width() / footage.width()
        : 1;
  }

  private Message sizeFault(Size own, Size wanted) {
    return Message.about(
        reader.path(),
        "is " + own + " but its reference is " + wanted + "; adding the source with ",
        Input.RESIZE.of(wanted),
        " brings both to one size");
  }

  private void requireSameFormat(VideoFormat format) {
    VideoFormat kept = reference.format();
    PairCheck.requireUnturned(reference.footage(), reader, PairCheck.Remedies.WITHOUT_ROTATION);
    Refusal.require(format.size().equals(kept.size()), sizeFault(format.size(), kept.size()));
    Refusal.require(
        Math.abs(format.rate().nominal() / kept.rate().nominal() - 1) < 0.002,
        reader.path(),
        "plays at "
            + format.rate()
            + " fps but its reference at "
            + kept.rate()
            + "; adding the source with ",
        Input.FPS,
        " plays both at one rate");
  }

  /** The frames that were copied from a clip, under that clip's name. */
  private PairCheck.Seen seen(VideoReader clip, Path copy) {
    try (VideoReader copied = VideoReader.open(copy)) {
      return new PairCheck.Seen(clip, Preview.whole(copied, reference.format().size()).frames());
    }
  }

  /**
   * The edit that keeps the frames which show the source's kept ones. They must follow one another,
   * since leaving a frame out or making one up would change what subjects rate.
   */
  private SourceEdit aligned(SourceEdit edit) {
    Size size = reference.size();
    PairCheck.Seen source = Preview.whole(reference.footage(), size);
    PairCheck.Seen clip = Preview.whole(reader, size);
    FrameMatch match = FrameMatch.searching(source.frames(), clip.frames(), 1);
    new PairCheck(source, clip, match)
        .obstacle(PairCheck.Remedies.WITHOUT_ROTATION)
        .ifPresent(
            obstacle -> {
              throw new Refusal(reader.path(), obstacle);
            });

    List<FrameMatch.Match> longest =
        match.longestRun(edit.start(), edit.start() + reference.frames() - 1);
    Refusal.require(
        !longest.isEmpty(),
        reader.path(),
        "" + match.describe() + ", and shows none of the kept frames; choose others with --start");
    Refusal.require(
        longest.size() == reference.frames(),
        reader.path(),
        ""
            + match.describe()
            + ", so it lacks some of the kept frames; give "
            + keeping(longest, 0)
            + " to keep the longest run that both have");
    int first = longest.get(0).distorted().frame();
    progress.warning(
        reader.path() + " " + match.describe() + "; it is kept from its frame " + first);
    return edit.keeping(first, reference.frames());
  }

  private static String keeping(List<FrameMatch.Match> run, int framesBefore) {
    return "--start " + (framesBefore + run.get(0).reference().frame()) + " --frames " + run.size();
  }
}
