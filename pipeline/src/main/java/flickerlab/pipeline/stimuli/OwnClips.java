package flickerlab.pipeline.stimuli;

import flickerlab.data.files.Scratch;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import flickerlab.stimuligen.PixelDigest;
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
  public record Copy(String name, String label, String path, String pixelsSha256) {
    public Stimulus store(Source source, Scratch scratch) {
      return new Stimulus(name, source, null, label, 0, scratch.store(path), pixelsSha256);
    }
  }

  /**
   * The source, which each clip must match.
   *
   * @param footage the clip that it was taken from
   * @param kept the file of its kept frames, which have {@code format}
   */
  record Reference(VideoReader footage, Path kept, String stem, VideoFormat format, int frames) {}

  private final Map<String, Path> byLabel = new LinkedHashMap<>();
  private boolean byContent;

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

  List<Copy> copy(Footage footage, Reference reference, Scratch scratch, Listener progress) {
    List<Copy> copies = new ArrayList<>();
    byLabel.forEach(
        (label, file) -> {
          String name = reference.stem + "_" + Source.stem(copies.size() + 1, label);
          String path = "sources/" + name + ".mp4";
          progress.working("Reading " + file);
          try (VideoReader reader = VideoReader.open(footage.file(file, progress))) {
            new OwnClip(reader, reference, progress)
                .copy(footage.edit(), byContent, scratch.file(path));
          }
          copies.add(new Copy(name, label, path, PixelDigest.of(scratch.file(path))));
        });
    return copies;
  }
}
