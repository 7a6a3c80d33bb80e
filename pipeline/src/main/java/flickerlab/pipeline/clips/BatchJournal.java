package flickerlab.pipeline.clips;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import flickerlab.data.files.Checksum;
import flickerlab.model.batch.BatchSettings;
import flickerlab.model.batch.Pair;
import flickerlab.model.batch.PairScore;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.Version;
import flickerlab.video.VideoException;
import flickerlab.video.VideoFile;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Records the pairs that a batch has scored, one on each line of a hidden file beside its output. A
 * line is reused only if the version, the settings and both clips are unchanged.
 */
public final class BatchJournal implements AutoCloseable {
  /** One line of the journal, which holds one pair's scores. */
  record Entry(String key, int frames, List<Double> values, List<String> warnings) {}

  private final BatchSettings settings;
  private final FileChannel file;
  private final Map<String, Entry> entries = new HashMap<>();

  public BatchJournal(Path out, BatchSettings settings) {
    this.settings = settings;
    try {
      file =
          FileChannel.open(
              out.resolveSibling("." + out.getFileName() + ".done"),
              StandardOpenOption.CREATE,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new Refusal(out, "cannot be written; check its folder's permissions");
    }
    try {
      if (!lock()) {
        file.close();
        throw new Refusal(out, "another flickerlab is writing it; give each shard its own --out");
      }
      new String(Channels.newInputStream(file).readAllBytes(), UTF_8)
          .lines()
          .forEach(this::remember);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean lock() {
    try {
      return file.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    } catch (IOException unsupported) {
      // Some clusters' file systems have no locks.
      return true;
    }
  }

  private void remember(String line) {
    try {
      Optional.ofNullable(Json.MAPPER.readValue(line, Entry.class))
          .ifPresent(entry -> entries.put(entry.key, entry));
    } catch (JsonProcessingException cutShort) {
      // A line that was cut short is ignored, so its pair is scored again.
    }
  }

  public Optional<PairScore> find(Pair pair) {
    return Optional.ofNullable(entries.get(key(pair)))
        .map(entry -> new PairScore(pair, entry.frames, entry.values, entry.warnings, null));
  }

  /**
   * Appends scores to the journal. A pair that failed is left out, so the next run tries it again.
   */
  public void add(List<PairScore> scores) {
    try {
      for (PairScore score : scores.stream().filter(each -> each.error() == null).toList()) {
        // Starting on a new line keeps this one whole after a line that was cut short.
        file.write(
            UTF_8.encode(
                "\n"
                    + Json.MAPPER.writeValueAsString(
                        new Entry(
                            key(score.pair()), score.frames(), score.values(), score.warnings()))));
      }
      file.force(false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String key(Pair pair) {
    return Checksum.ofText(
        Version.current()
            + settings
            + Stream.of(pair.reference(), pair.distorted())
                .flatMap(BatchJournal::partsOf)
                .map(clip -> List.of(clip, clip.length(), clip.lastModified()))
                .toList());
  }

  private static Stream<File> partsOf(String clip) {
    try {
      return VideoFile.partsOf(Path.of(clip)).stream().map(Path::toFile);
    } catch (InvalidPathException | VideoException e) {
      // The pair is about to fail with the reason, and a failure is never recorded.
      return Stream.of(new File(clip));
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
