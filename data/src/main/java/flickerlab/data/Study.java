package flickerlab.data;

import flickerlab.data.files.Checksum;
import flickerlab.data.files.DataException;
import flickerlab.data.files.Scratch;
import flickerlab.data.files.StoredFile;
import flickerlab.data.files.TextFile;
import flickerlab.data.records.Exclusion;
import flickerlab.data.records.Source;
import flickerlab.messages.Action;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An open study folder. Every path inside it is relative, so it can be moved or zipped. */
public final class Study implements AutoCloseable {
  public static final String PROTOCOL = "protocol.toml";
  static final String DATABASE = "study.db";
  private static final String LOCK = "study.lock";

  private final Path folder;
  private final Protocol protocol;
  private final Database database;
  private final @Nullable FileChannel lock;
  private final Clips clips;
  private final Ratings ratings;

  private Study(Path folder, boolean exclusive) {
    if (!Files.isRegularFile(folder.resolve(DATABASE))) {
      throw new DataException(
          folder,
          (Files.exists(folder) ? "is not a study, as it holds no " + DATABASE : "no such study")
              + "; check the path, or make one with ",
          Action.MAKE_STUDY);
    }
    this.folder = folder;
    // The database comes first, since a newer version's protocol would be refused for its new keys.
    database = new Database(folder.resolve(DATABASE), false);
    try {
      protocol = readProtocol(folder.resolve(PROTOCOL));
      lock = exclusive ? lock(folder) : null;
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
    try {
      // The database is read after the lock is taken, so that no other process can add to the file
      // in between.
      database.readAsCurrentFormat();
    } catch (RuntimeException e) {
      close();
      throw e;
    }
    clips = new Clips(database);
    ratings = new Ratings(database, clips);
  }

  public static Protocol readProtocol(Path file) {
    return ProtocolFile.parse(file.toString(), TextFile.read(file));
  }

  static void requireFree(Path folder) {
    String[] entries = folder.toFile().list();
    if (Files.exists(folder) && (entries == null || entries.length > 0)) {
      throw new DataException(
          folder, "already exists and is not an empty folder; choose another name");
    }
  }

  /** Makes a study in a new or empty folder. */
  public static void create(Path folder, Protocol protocol) {
    requireFree(folder);
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new DataException(folder, "cannot be made; check the path and its permissions");
    }
    try (Scratch scratch = new Scratch(folder)) {
      scratch.write(PROTOCOL, protocol.text());
      scratch.write(LOCK, "");
      new Database(scratch.file(DATABASE), true).close();
      List.of(PROTOCOL, LOCK, DATABASE).forEach(scratch::publish);
    }
  }

  /** Opens a study to read it and derive results, which is safe while a session runs. */
  public static Study open(Path folder) {
    return new Study(folder, false);
  }

  /** Opens a study to add clips or ratings. Only one process can do that at a time. */
  public static Study openToChange(Path folder) {
    return new Study(folder, true);
  }

  /**
   * Takes the study's lock, or refuses if it is held. The system releases it when the process ends,
   * however it ends.
   */
  private static FileChannel lock(Path folder) {
    try {
      FileChannel channel =
          FileChannel.open(
              folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!tryLock(channel)) {
        channel.close();
        throw new DataException(
            folder,
            "another flickerlab is running a session or changing this study; wait for it to end");
      }
      return channel;
    } catch (IOException e) {
      throw new DataException(folder, "cannot be written to; check its permissions");
    }
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  public Path folder() {
    return folder;
  }

  public Protocol protocol() {
    return protocol;
  }

  /**
   * Replaces the protocol's file, once the text is known to be valid. The study must be opened
   * again to see it.
   */
  public void saveProtocol(String text) {
    ProtocolFile.parse(PROTOCOL, text);
    try (Scratch scratch = new Scratch(folder)) {
      scratch.write(PROTOCOL, text);
      scratch.publish(PROTOCOL);
    }
  }

  public Clips clips() {
    return clips;
  }

  public Ratings ratings() {
    return ratings;
  }

  public Originals originals() {
    return new Originals(database);
  }

  public Corrections corrections() {
    return new Corrections(database);
  }

  /** The sources that are not excluded, which are those that a new subject is shown. */
  public List<Source> includedSources() {
    Set<String> excluded = corrections().excluded(Exclusion.Of.SOURCE);
    return clips.sources().stream().filter(source -> !excluded.contains(source.name())).toList();
  }

  public Trials trials() {
    return new Trials(database, clips, ratings);
  }

  public GazeData gaze() {
    return new GazeData(database);
  }

  Database database() {
    return database;
  }

  /** When the database or the protocol was last written to. */
  public long lastChangedMillis() {
    return Math.max(
        folder.resolve(DATABASE).toFile().lastModified(),
        folder.resolve(PROTOCOL).toFile().lastModified());
  }

  /** Does all of the changes to the database, or none. */
  public void transaction(Runnable changes) {
    database.transaction(changes);
  }

  /** Lets {@code reading} see one state of the study, even while a session adds to it. */
  public void snapshot(Runnable reading) {
    database.snapshot(reading);
  }

  public Path path(StoredFile file) {
    Path path = folder.resolve(file.path());
    if (!path.toAbsolutePath().normalize().startsWith(folder.toAbsolutePath().normalize())) {
      throw database.damaged("it names a file outside the study, " + file.path());
    }
    return path;
  }

  /** Whether the file is there and has its checksum. */
  public boolean isIntact(StoredFile file) {
    return Files.isReadable(path(file)) && Checksum.of(path(file)).equals(file.sha256());
  }

  /** The file's path, once it is known to be intact. {@code remedy} is words or a message. */
  public Path verified(StoredFile file, Object remedy) {
    if (!isIntact(file)) {
      throw new DataException(path(file), "is missing or does not match its checksum; ", remedy);
    }
    return path(file);
  }

  @Override
  public void close() {
    try (lock) {
      database.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
