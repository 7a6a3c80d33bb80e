package flickerlab.pipeline.stimuli;

import flickerlab.data.Study;
import flickerlab.data.files.Scratch;
import flickerlab.data.records.OriginalClip;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import flickerlab.protocols.Protocol;
import flickerlab.stimuligen.PixelDigest;
import flickerlab.stimuligen.SourceEdit;
import flickerlab.video.BitRate;
import flickerlab.video.RawHints;
import flickerlab.video.Size;
import flickerlab.video.VideoFile;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The lab's own distorted clips of a source. Each gets the source's edit, and is kept losslessly
 * beside it.
 */
public final class OwnClips {
  /** A clip that is copied to scratch, and not yet in the study. */
  public record Copy(
      String name, String label, String path, String pixelsSha256, OriginalClip original) {
    void store(Study study, Source source, Scratch scratch) {
      Stimulus stimulus =
          new Stimulus(name, source, null, label, 0, scratch.store(path), pixelsSha256);
      study.clips().put(stimulus);
      study.originals().put(stimulus, original);
    }
  }

  /**
   * The source, which each clip must match.
   *
   * @param footage the clip that it was taken from, which had {@code size} before {@code edit}
   * @param kept the file of its kept frames, which have {@code format}
   */
  record Reference(
      VideoReader footage,
      Size size,
      SourceEdit edit,
      Path kept,
      String stem,
      VideoFormat format,
      int frames) {}

  private final Map<String, Path> byLabel = new LinkedHashMap<>();
  private boolean byContent;

  static void requireVotes(Protocol protocol) {
    Refusal.require(
        protocol.method().takesOwnClips(),
        "your own distorted clips are voted on, which needs a study made with 'flickerlab init"
            + " --protocol acr-hr', dcr or pc");
  }

  public void add(String label, Path file) {
    Refusal.require(
        !label.isBlank() && label.chars().noneMatch(Character::isISOControl),
        "--distorted " + file + " needs a label of some text, on one line");
    Refusal.require(
        byLabel.put(label, file) == null,
        "--distorted has two clips labelled '" + label + "'; give each as LABEL=FILE");
  }

  public void alignByContent() {
    byContent = true;
  }

  /**
   * Fills in what the source's footage does not say from the first of these clips, and returns
   * whether that clip has a frame rate.
   */
  boolean complete(VideoReader source, Footage footage, Listener progress) {
    Refusal.require(
        !byContent || !isEmpty(), "--align matches --distorted clips with their source; give some");
    if (isEmpty()) {
      return false;
    }
    try (VideoReader first =
        VideoReader.open(footage.file(byLabel.values().iterator().next(), progress))) {
      source.completeFrom(first);
      return first.statesRate();
    }
  }

  public boolean isEmpty() {
    return byLabel.isEmpty();
  }

  /** {@code earlier} is the number of such clips that the source already has. */
  List<Copy> copy(
      Reference reference, RawHints raw, int earlier, Scratch scratch, Listener progress) {
    List<Copy> copies = new ArrayList<>();
    byLabel.forEach(
        (label, file) -> {
          String name = reference.stem + "_" + Source.stem(earlier + copies.size() + 1, label);
          String path = "sources/" + name + ".mp4";
          progress.working("Reading " + file);
          VideoFile video = raw.file(file, reference.edit.rate(), progress::warning);
          try (VideoReader reader = VideoReader.open(video)) {
            new OwnClip(reader, reference, progress).copy(byContent, scratch.file(path));
            VideoFormat own = reader.format();
            OriginalClip original =
                new OriginalClip(
                    String.valueOf(file.getFileName()),
                    own.size().width(),
                    own.size().height(),
                    BitRate.kbps(video, own.rate()));
            copies.add(new Copy(name, label, path, PixelDigest.of(scratch.file(path)), original));
          }
        });
    return copies;
  }
}
