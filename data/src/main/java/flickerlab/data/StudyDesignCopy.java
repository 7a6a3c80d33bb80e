package flickerlab.data;

import static java.util.Objects.requireNonNull;

import flickerlab.data.files.DataException;
import flickerlab.data.files.Scratch;
import flickerlab.data.files.StoredFile;
import flickerlab.data.records.Encode;
import flickerlab.data.records.OriginalClip;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Makes a new study with another's design: its protocol, sources, tracks and clips. It has a new
 * database, so that no page of the file can hold anything of the other study's people.
 */
public record StudyDesignCopy(Study original, Runnable afterEachFile) {
  /** The new folder appears only once it is whole. Excluded sources are left out. */
  public void writeTo(Path folder) {
    Study.requireFree(folder);
    Path whole = folder.toAbsolutePath().normalize();
    DataException.require(
        !whole.startsWith(original.folder().toAbsolutePath().normalize()),
        folder,
        "is inside the study that it is to be like; choose a folder beside it");
    String name = String.valueOf(whole.getFileName());
    try (Scratch scratch = Scratch.making(requireNonNull(whole.getParent()))) {
      Study.create(scratch.file(name), original.protocol());
      try (Study copy = Study.openToChange(scratch.file(name))) {
        copy.transaction(
            () ->
                original
                    .includedSources()
                    .forEach(source -> copy(source, copy, scratch, name + "/")));
      }
      scratch.publish(name);
    }
  }

  private void copy(Source source, Study to, Scratch scratch, String prefix) {
    Clips clips = original.clips();
    to.clips().add(source, List.of());
    to.clips().setRegions(source, clips.regions(source), clips.keyFrames(source));
    original.originals().footage(source).ifPresent(footage -> to.originals().put(source, footage));
    copyFile(source.file(), true, scratch, prefix);
    for (Encode encode : clips.encodes(source).values()) {
      to.clips().put(source, encode);
      copyFile(encode.file(), encode.supplied(), scratch, prefix);
    }
    Map<String, OriginalClip> originals = original.originals().clips();
    for (Stimulus stimulus : clips.stimuli().values()) {
      if (stimulus.source().equals(source) && !stimulus.isRetiredUnder(original.protocol())) {
        to.clips().put(stimulus);
        Optional.ofNullable(originals.get(stimulus.name()))
            .ifPresent(clip -> to.originals().put(stimulus, clip));
        copyFile(stimulus.file(), stimulus.label() != null, scratch, prefix);
      }
    }
    for (String picture : List.of(source.trackPicture(), source.speedPicture())) {
      if (Files.exists(original.folder().resolve(picture))) {
        scratch.copy(original.folder().resolve(picture), prefix + picture);
      }
    }
  }

  /** A missing file that can be built again, as in a backup, is left for 'stimuli' to build. */
  private void copyFile(StoredFile file, boolean isIrreplaceable, Scratch scratch, String prefix) {
    if (isIrreplaceable || original.isIntact(file)) {
      scratch.copy(original.verified(file, "restore it from a backup"), prefix + file.path());
      afterEachFile.run();
    }
  }
}
