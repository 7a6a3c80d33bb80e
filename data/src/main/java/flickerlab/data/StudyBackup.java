package flickerlab.data;

import flickerlab.data.files.Checksum;
import flickerlab.data.files.DataException;
import flickerlab.data.files.Scratch;
import flickerlab.data.files.StoredFile;
import flickerlab.data.records.Encode;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Copies all of a study that cannot be made again. The copy is itself a study, without its stimuli.
 */
public final class StudyBackup {
  private final Study study;

  /** The study must be open to be changed, so that nothing else changes it meanwhile. */
  public StudyBackup(Study study) {
    this.study = study;
  }

  /** The clips that are copied: the sources, the lab's own clips and its own encodes. */
  public List<StoredFile> clips() {
    List<Source> sources = study.clips().sources();
    return Stream.of(
            sources.stream().map(Source::file),
            study.clips().stimuli().values().stream()
                .filter(stimulus -> stimulus.label() != null)
                .map(Stimulus::file),
            sources.stream()
                .flatMap(source -> study.clips().encodes(source).values().stream())
                .filter(Encode::supplied)
                .map(Encode::file))
        .flatMap(files -> files)
        .toList();
  }

  /**
   * Makes a new folder inside {@code parent}, which appears only once it is whole and checked, and
   * returns it. It is named after the study and the time, and replaces nothing.
   */
  public Path writeInto(Path parent, LocalDateTime now, Runnable afterEachClip) {
    Path folder = study.folder().toAbsolutePath().normalize();
    DataException.require(
        !parent.toAbsolutePath().normalize().startsWith(folder),
        parent,
        "is inside the study, and would be lost with it; choose a folder on another disk");
    String name =
        folder.getFileName()
            + "-"
            + now.format(DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT));
    DataException.require(
        !Files.exists(parent.resolve(name)),
        parent.resolve(name),
        "is there already; try again in a moment");
    try (Scratch scratch = Scratch.making(parent)) {
      for (String file : List.of(Study.PROTOCOL, Study.DATABASE)) {
        copy(new StoredFile(file, Checksum.of(folder.resolve(file))), name, scratch);
      }
      for (StoredFile clip : clips()) {
        Path unused =
            study.verified(
                clip, "restore it from an earlier backup, and back up study.db by hand meanwhile");
        copy(clip, name, scratch);
        afterEachClip.run();
      }
      return scratch.publish(name);
    }
  }

  private void copy(StoredFile file, String into, Scratch scratch) {
    String path = into + "/" + file.path();
    scratch.copy(study.path(file), path);
    DataException.require(
        scratch.seal(path).equals(file.sha256()),
        study.path(file),
        "was not copied faithfully; try another disk");
  }
}
