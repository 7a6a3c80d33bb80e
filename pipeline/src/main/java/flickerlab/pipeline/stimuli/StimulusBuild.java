package flickerlab.pipeline.stimuli;

import static java.util.Objects.requireNonNull;

import flickerlab.data.Study;
import flickerlab.data.files.Checksum;
import flickerlab.data.files.Scratch;
import flickerlab.data.records.Encode;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.messages.Input;
import flickerlab.messages.Message;
import flickerlab.model.Workers;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Meter;
import flickerlab.pipeline.Refusal;
import flickerlab.protocols.Condition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out which encodes and stimuli one source lacks, and builds them. */
public final class StimulusBuild {
  /** A stimulus that is missing or damaged; a null condition is the hidden reference. */
  private record Wanted(String name, @Nullable Condition condition, int runFrames) {
    String path() {
      return "stimuli/" + name + ".mp4";
    }
  }

  private final Study study;
  private final Source source;
  private final Map<String, Stimulus> recorded;
  private final Map<Integer, Encode> encodes;
  private final List<Wanted> wanted = new ArrayList<>();
  private final List<Integer> wantedQps;

  /** Works out what is needed, and refuses if that cannot be built. Nothing is written yet. */
  public StimulusBuild(Study study, Source source) {
    this.study = study;
    this.source = source;
    recorded = study.clips().stimuli();
    encodes = study.clips().encodes(source);
    // Conditions that have left the protocol may still be in a session, or in the analysis.
    Map<String, Condition> conditions = new LinkedHashMap<>();
    Stream.concat(
            recorded.values().stream()
                .filter(stimulus -> stimulus.source().equals(source))
                .flatMap(stimulus -> Stream.ofNullable(stimulus.condition())),
            Design.conditions(study, source).stream())
        .forEach(condition -> conditions.putIfAbsent(condition.key(), condition));
    Design.ownClips(study, source)
        .forEach(
            clip ->
                study.verified(
                    clip.file(), "it is the lab's own clip, so restore it from a backup"));
    want(null, 0);
    for (Condition condition : conditions.values()) {
      want(
          condition,
          Design.runFrames(
              condition,
              Sources.rate(source),
              "source '" + source.name() + "'",
              Message.of(
                  "Change the protocol's frequencies, or add the source again with ",
                  Input.FPS,
                  ".")));
    }
    wantedQps =
        conditions.values().stream()
            .flatMap(condition -> Stream.of(condition.goodQp(), condition.poorQp()))
            .distinct()
            .sorted()
            .filter(this::needsEncode)
            .toList();
    if (!wanted.isEmpty() || !wantedQps.isEmpty()) {
      Sources.verifiedPath(study, source);
    }
  }

  private void want(@Nullable Condition condition, int runFrames) {
    String name = Stimulus.name(source.stem(), condition);
    Stimulus stimulus = recorded.get(name);
    if (stimulus == null || !study.isIntact(stimulus.file())) {
      wanted.add(new Wanted(name, condition, runFrames));
    }
  }

  private boolean needsEncode(int qp) {
    Encode encode = encodes.get(qp);
    if (encode != null && encode.supplied()) {
      study.verified(encode.file(), "it is the lab's own encode, so restore it from a backup");
      return false;
    }
    return encode == null || !study.isIntact(encode.file());
  }

  /**
   * Builds each source's clips in turn, and returns the number of stimuli built. If it is stopped,
   * the finished sources stay built.
   */
  public static int runAll(List<StimulusBuild> builds, int threads, Listener progress) {
    List<StimulusBuild> needed =
        builds.stream()
            .filter(build -> !build.wanted.isEmpty() || !build.wantedQps.isEmpty())
            .toList();
    if (needed.isEmpty()) {
      return 0;
    }
    Meter meter =
        new Meter(progress, "Building", needed.stream().mapToDouble(StimulusBuild::cost).sum());
    for (int done = 0; done < needed.size(); done++) {
      StimulusBuild build = needed.get(done);
      progress.working(
          "Building the stimuli of '"
              + build.source.name()
              + "', source "
              + (done + 1)
              + " of "
              + needed.size());
      build.run(threads, meter);
    }
    meter.finish();
    return needed.stream().mapToInt(build -> build.wanted.size()).sum();
  }

  private double cost() {
    return ClipWriting.cost(
        source,
        wantedQps.size(),
        (int) wanted.stream().filter(stimulus -> stimulus.condition != null).count(),
        wanted.size());
  }

  /** Builds all of it or none. */
  private void run(int threads, Meter meter) {
    try (Scratch scratch = new Scratch(study.folder())) {
      List<String> digests =
          write(new ClipWriting(source, study.path(source.file()), threads, meter), scratch);
      study.transaction(
          () -> {
            wantedQps.forEach(
                qp ->
                    study
                        .clips()
                        .put(source, new Encode(qp, scratch.store(encodePath(qp)), false)));
            for (int i = 0; i < wanted.size(); i++) {
              Wanted stimulus = wanted.get(i);
              study
                  .clips()
                  .put(
                      new Stimulus(
                          stimulus.name,
                          source,
                          stimulus.condition,
                          null,
                          stimulus.runFrames,
                          scratch.store(stimulus.path()),
                          digests.get(i)));
            }
          });
    }
  }

  /**
   * Writes and checks everything in the scratch folder, and returns each wanted stimulus's digest.
   */
  private List<String> write(ClipWriting writing, Scratch scratch) {
    SortedMap<Integer, Path> files = new TreeMap<>();
    wantedQps.forEach(qp -> files.put(qp, scratch.file(encodePath(qp))));
    // Copying first gives the disk the time of the encoding to take the file.
    wanted.stream()
        .filter(stimulus -> stimulus.condition == null)
        .forEach(reference -> scratch.copy(study.path(source.file()), reference.path()));
    Optional<String> sourceDigest = writing.encode(files);
    files.forEach(
        (qp, file) -> {
          Encode earlier = encodes.get(qp);
          requireSameAsBefore(
              earlier == null || earlier.file().sha256().equals(Checksum.of(file)), encodePath(qp));
        });
    List<ClipWriting.Splice> splices = new ArrayList<>();
    for (Wanted stimulus : wanted) {
      Condition condition = stimulus.condition;
      if (condition != null) {
        splices.add(
            new ClipWriting.Splice(
                scratch.file(stimulus.path()),
                condition.poorQp(),
                condition.goodQp(),
                stimulus.runFrames));
        Stream.of(condition.poorQp(), condition.goodQp())
            .forEach(
                qp ->
                    files.computeIfAbsent(
                        qp, stored -> study.path(requireNonNull(encodes.get(qp)).file())));
      }
    }
    Map<Path, String> chosen = writing.splice(files, splices);
    List<String> decoded = decodeAndSeal(writing, scratch, sourceDigest);
    for (int i = 0; i < wanted.size(); i++) {
      Wanted stimulus = wanted.get(i);
      if (stimulus.condition != null
          && !decoded.get(i).equals(chosen.get(scratch.file(stimulus.path())))) {
        throw new IllegalStateException(
            stimulus.path() + " does not decode to the frames that were written");
      }
      Stimulus earlier = recorded.get(stimulus.name);
      requireSameAsBefore(
          earlier == null || earlier.pixelsSha256().equals(decoded.get(i)), stimulus.path());
    }
    return decoded;
  }

  /**
   * Returns the digest of each wanted stimulus's frames, while other threads put the files on the
   * disk. A reference whose bytes are the source's has the source's frames, and need not be decoded
   * again.
   */
  private List<String> decodeAndSeal(
      ClipWriting writing, Scratch scratch, Optional<String> sourceDigest) {
    try (Workers workers = new Workers(writing.threads())) {
      List<Future<String>> digests = new ArrayList<>();
      for (Wanted stimulus : wanted) {
        digests.add(
            workers.enqueue(
                () -> {
                  boolean isTheSource =
                      stimulus.condition == null
                          && scratch.seal(stimulus.path()).equals(source.file().sha256());
                  return isTheSource && sourceDigest.isPresent()
                      ? sourceDigest.get()
                      : writing.digest(scratch.file(stimulus.path()));
                }));
      }
      List<Future<String>> seals =
          wanted.stream()
              .filter(stimulus -> stimulus.condition != null)
              .map(stimulus -> workers.enqueue(() -> scratch.seal(stimulus.path())))
              .toList();
      List<String> decoded = workers.awaitAll(digests);
      workers.awaitAll(seals);
      return decoded;
    }
  }

  private String encodePath(int qp) {
    return Sources.encodePath(source.stem(), qp, ".mp4");
  }

  /**
   * Refuses a rebuilt file that differs from the recorded one. Another build of x264 can give other
   * pixels, and a name must always mean the same pictures.
   */
  private void requireSameAsBefore(boolean same, String path) {
    if (!same) {
      throw new Refusal(
          study.folder().resolve(path),
          "is missing or damaged, and building it again gives other pictures; restore it from a"
              + " backup");
    }
  }
}
