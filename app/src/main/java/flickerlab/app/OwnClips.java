package flickerlab.app;

import flickerlab.data.Scratch;
import flickerlab.data.Source;
import flickerlab.data.Stimulus;
import flickerlab.stimuligen.PixelDigest;
import flickerlab.stimuligen.SourceEdit;
import flickerlab.stimuligen.SourceImport;
import flickerlab.video.VideoFile;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The lab's own distorted clips of a source. Each gets the source's edit, and is kept losslessly
 * beside it.
 */
final class OwnClips {
  /** A clip that is copied to scratch, and not yet in the study. */
  record Copy(String name, String label, String path, String pixelsSha256) {
    Stimulus store(Source source, Scratch scratch) {
      return new Stimulus(name, source, null, label, 0, scratch.store(path), pixelsSha256);
    }
  }

  private final Map<String, Path> byLabel = new LinkedHashMap<>();

  void add(String label, Path file) {
    Step.require(
        !label.isBlank() && label.chars().noneMatch(Character::isISOControl),
        "--distorted " + file + " needs a label of some text, on one line");
    Step.require(
        byLabel.put(label, file) == null,
        "--distorted has two clips labelled '" + label + "'; give each as LABEL=FILE");
  }

  boolean isEmpty() {
    return byLabel.isEmpty();
  }

  /** Refuses a clip that would be shown unlike its reference, which subjects could tell it by. */
  List<Copy> copy(
      Function<Path, VideoFile> fileOf,
      SourceEdit edit,
      VideoFormat kept,
      int frames,
      String stem,
      Scratch scratch,
      Progress progress) {
    List<Copy> copies = new ArrayList<>();
    byLabel.forEach(
        (label, file) -> {
          String name = stem + "_" + Source.stem(copies.size() + 1, label);
          String path = "sources/" + name + ".mp4";
          progress.working("Reading " + file);
          try (VideoReader reader = VideoReader.open(fileOf.apply(file))) {
            VideoFormat format = edit.applyTo(file, reader.format());
            Step.require(
                format.size().equals(kept.size()),
                file
                    + ": is "
                    + format.size()
                    + " but its reference is "
                    + kept.size()
                    + "; --resize "
                    + kept.size()
                    + " brings both to one size");
            Step.require(
                Math.abs(format.rate().nominal() / kept.rate().nominal() - 1) < 0.002,
                file
                    + ": plays at "
                    + format.rate()
                    + " fps but its reference at "
                    + kept.rate()
                    + "; --fps plays both at one rate");
            int count = SourceImport.copy(reader, edit, scratch.file(path), progress::warning);
            Step.require(
                count == frames,
                file
                    + ": has "
                    + count
                    + " frames but its reference has "
                    + frames
                    + "; --frames keeps the same number of both");
            if (!format.colour().equals(kept.colour())) {
              progress.warning(
                  file
                      + " is tagged with another colour matrix or range than its reference; each is"
                      + " shown by its own tags, and metrics compare luma as stored");
            }
          }
          copies.add(new Copy(name, label, path, PixelDigest.of(scratch.file(path))));
        });
    return copies;
  }
}
