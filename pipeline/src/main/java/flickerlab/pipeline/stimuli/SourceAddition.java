package flickerlab.pipeline.stimuli;

import flickerlab.data.Study;
import flickerlab.data.files.Scratch;
import flickerlab.data.records.Encode;
import flickerlab.data.records.Source;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import flickerlab.protocols.Protocol;
import flickerlab.stimuligen.ConstantQp;
import flickerlab.stimuligen.ContactSheet;
import flickerlab.stimuligen.ObjectTracker;
import flickerlab.video.FrameRate;
import flickerlab.video.Size;
import flickerlab.video.VideoFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds a source to a study, wholly or not at all. */
public record SourceAddition(Study study, NewSource wanted, Listener progress) {
  /** The stored source, and where its object was found. */
  public record Added(Source source, ObjectTracker.Result object) {}

  /**
   * {@code replace} lets it take the place of a source of the same name that no person has been
   * shown.
   */
  public Added run(boolean replace) {
    Optional<DroppedSource> replaced = DroppedSource.replacedBy(study, wanted.name(), replace);
    wanted
        .encodes()
        .keySet()
        .forEach(
            qp ->
                Refusal.require(
                    study.protocol().qps().contains(qp),
                    "--encode " + qp + ": the protocol's QPs are " + study.protocol().qps()));
    try (Scratch scratch = new Scratch(study.folder())) {
      int id = study.clips().nextSourceId();
      String stem = Source.stem(id, wanted.name());
      String file = Sources.sourcePath(stem);
      SourceMaker.Made made = wanted.maker().make(study.protocol(), scratch, stem, progress);
      VideoFormat format = made.format();
      Map<Integer, String> supplied = copyEncodes(scratch, stem, format.size(), made.frames());
      String sheet = Source.trackPicture(stem);
      ContactSheet.write(
          scratch.file(file), made.frames(), made.object().track(), scratch.file(sheet));
      warnIfShort(study.protocol(), format.rate(), made.frames());
      scratch.publish(sheet);
      Source source =
          new Source(
              id,
              wanted.name(),
              Optional.ofNullable(wanted.target()).or(made::target).orElse(wanted.name()),
              wanted.training(),
              scratch.store(file),
              format.size().width(),
              format.size().height(),
              format.rate().numerator(),
              format.rate().denominator(),
              made.frames(),
              made.origin());
      study.transaction(
          () -> {
            replaced.ifPresent(old -> old.removeFromDatabase(progress));
            study.clips().add(source, Sources.stored(made.object().track()));
            made.footage().ifPresent(footage -> study.originals().put(source, footage));
            made.ownClips().forEach(copy -> copy.store(study, source, scratch));
            supplied.forEach(
                (qp, path) -> study.clips().put(source, new Encode(qp, scratch.store(path), true)));
          });
      replaced.ifPresent(DroppedSource::deleteFiles);
      if (!made.ownClips().isEmpty()) {
        Design.leftoversOfFlicker(study).forEach(progress::warning);
      }
      return new Added(source, made.object());
    }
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
}
