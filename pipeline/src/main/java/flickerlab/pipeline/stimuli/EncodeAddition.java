package flickerlab.pipeline.stimuli;

import static java.util.Objects.requireNonNull;

import flickerlab.data.Study;
import flickerlab.data.files.Scratch;
import flickerlab.data.records.Source;
import flickerlab.data.records.StoredFootage;
import flickerlab.ingest.tables.Names;
import flickerlab.messages.Action;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.stimuli.EncodeFolder.Match;
import flickerlab.stimuligen.SourceEdit;
import flickerlab.video.RawHints;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds a folder of the lab's own encodes to the sources that a study has, wholly or not at all. */
public record EncodeAddition(Study study, Listener progress) {
  /** The folder's encodes that the study does not have yet. This changes nothing. */
  public List<Match> plan(Path folder) {
    OwnClips.requireVotes(study.protocol());
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (Source source : study.includedSources()) {
      names.put(
          source.name(),
          Stream.concat(
                  Stream.of(source.name()),
                  study.originals().footage(source).stream()
                      .map(footage -> Names.stem(footage.fileName())))
              .toList());
    }
    Refusal.require(
        !names.isEmpty(),
        study.folder(),
        "has no source yet; add the sources first, with ",
        Action.ADD_SOURCE);
    Map<Boolean, List<Match>> byPresence =
        new EncodeFolder(folder, names)
            .matches(study.folder(), progress).stream()
                .collect(Collectors.partitioningBy(this::isPresent));
    Names.warn(
        progress::warning,
        "the study already has clips of these sources and conditions, and keeps its own",
        requireNonNull(byPresence.get(true)).stream()
            .map(match -> String.valueOf(match.file().getFileName()))
            .toList());
    List<Match> wanted = requireNonNull(byPresence.get(false));
    wanted.stream().map(this::source).distinct().forEach(this::requireChangeable);
    return wanted;
  }

  private Source source(Match match) {
    return Sources.named(study, match.source());
  }

  private boolean isPresent(Match match) {
    return Design.ownClips(study, source(match)).stream()
        .anyMatch(clip -> match.condition().equals(clip.label()));
  }

  private void requireChangeable(Source source) {
    if (!study.clips().isShownToPeople(source)) {
      return;
    }
    Refusal.require(
        !Design.ownClips(study, source).isEmpty(),
        study.folder(),
        "subjects have been given the flicker clips of '"
            + source.name()
            + "', which encodes would replace; add its footage again under another name");
    progress.warning(
        "subjects who have already begun will not see the new clips of '" + source.name() + "'");
  }

  public void run(List<Match> matches) {
    try (Scratch scratch = new Scratch(study.folder())) {
      Map<Source, OwnClips> wanted = new LinkedHashMap<>();
      matches.forEach(
          match ->
              wanted
                  .computeIfAbsent(source(match), source -> new OwnClips())
                  .add(match.condition(), match.file()));
      Map<Source, List<OwnClips.Copy>> copies = new LinkedHashMap<>();
      wanted.forEach((source, clips) -> copies.put(source, copy(source, clips, scratch)));
      study.transaction(
          () ->
              copies.forEach(
                  (source, own) -> own.forEach(copy -> copy.store(study, source, scratch))));
    }
  }

  /** The footage itself may be gone by now, so the source's kept frames stand in for it. */
  private List<OwnClips.Copy> copy(Source source, OwnClips clips, Scratch scratch) {
    Path kept = Sources.verifiedPath(study, source);
    Optional<StoredFootage> footage = study.originals().footage(source);
    try (VideoReader reader = VideoReader.open(kept)) {
      return clips.copy(
          new OwnClips.Reference(
              reader,
              footage.map(FootageEdits::size).orElse(Sources.size(source)),
              footage.map(known -> FootageEdits.of(known, source)).orElse(SourceEdit.NONE),
              kept,
              source.stem(),
              reader.format(),
              source.frames()),
          RawHints.NONE,
          Design.ownClips(study, source).size(),
          scratch,
          progress);
    }
  }
}
