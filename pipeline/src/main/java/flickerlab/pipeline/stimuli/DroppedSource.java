package flickerlab.pipeline.stimuli;

import flickerlab.data.Study;
import flickerlab.data.files.Scratch;
import flickerlab.data.records.Source;
import flickerlab.data.records.Subject;
import flickerlab.messages.Action;
import flickerlab.messages.Input;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A source that is taken out of a study, with the files that were made from it. */
public record DroppedSource(Study study, Source old, List<Path> files) {
  /**
   * Finds the source that a new one of this name would replace, or returns empty if the name is
   * free. It refuses if that source may not be replaced.
   */
  public static Optional<DroppedSource> replacedBy(Study study, String name, boolean replace) {
    return study
        .clips()
        .source(name)
        .map(
            old -> {
              Refusal.require(
                  replace,
                  study.folder(),
                  "already has a source named '" + name + "'; choose another ",
                  Input.NAME,
                  ", or ",
                  Input.REPLACE.give());
              Refusal.require(
                  !study.clips().isShownToPeople(old),
                  study.folder(),
                  "'"
                      + name
                      + "' is part of a subject's session and cannot be replaced; retire it with ",
                  Action.EXCLUDE,
                  ", and add the clip under another ",
                  Input.NAME);
              return new DroppedSource(study, old, filesOf(study, old));
            });
  }

  /** Finds a source that is to be removed. It refuses if a person's session holds it. */
  public static DroppedSource removed(Study study, Source source) {
    Refusal.require(
        !study.clips().isShownToPeople(source),
        study.folder(),
        "'" + source.name() + "' is part of a subject's session and cannot be removed; ",
        Action.EXCLUDE,
        " leaves it out of the results");
    return new DroppedSource(study, source, filesOf(study, source));
  }

  private static List<Path> filesOf(Study study, Source source) {
    List<Path> files =
        new ArrayList<>(
            List.of(
                study.path(source.file()),
                study.folder().resolve(source.trackPicture()),
                study.folder().resolve(source.speedPicture())));
    study.clips().encodes(source).values().forEach(encode -> files.add(study.path(encode.file())));
    study.clips().stimuli().values().stream()
        .filter(stimulus -> stimulus.source().equals(source))
        .forEach(stimulus -> files.add(study.path(stimulus.file())));
    return files;
  }

  public void removeFromDatabase(Listener progress) {
    if (study.ratings().subjects().stream().anyMatch(Subject::isSimulated)) {
      progress.warning("the simulated panel rated the old source, and is removed with it");
      study.ratings().removeSimulated();
    }
    study.clips().remove(old);
  }

  /**
   * Deletes the source's files. Call it only after their removal from the database is committed.
   */
  public void deleteFiles() {
    files.forEach(Scratch::delete);
  }
}
