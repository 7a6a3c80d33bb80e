package flickerlab.pipeline.stimuli;

import static java.util.Objects.requireNonNull;

import flickerlab.data.Study;
import flickerlab.data.files.StoredFile;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.StoredRegion;
import flickerlab.messages.Action;
import flickerlab.messages.Message;
import flickerlab.model.fit.Flicker;
import flickerlab.pipeline.Refusal;
import flickerlab.protocols.Condition;
import flickerlab.video.Box;
import flickerlab.video.FrameRate;
import flickerlab.video.Region;
import flickerlab.video.Size;
import flickerlab.video.Track;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Translates between a source as the database keeps it and the video module's terms. */
public final class Sources {
  private Sources() {}

  public static Size size(Source source) {
    return new Size(source.width(), source.height());
  }

  public static FrameRate rate(Source source) {
    return new FrameRate(source.rateNumerator(), source.rateDenominator());
  }

  public static Track track(Study study, Source source) {
    return track(study.clips().regions(source));
  }

  public static Track track(List<StoredRegion> all) {
    SortedMap<Integer, Region> regions = new TreeMap<>();
    for (StoredRegion stored : all) {
      byte[] mask = stored.mask();
      regions.put(
          stored.frame(),
          new Region(
              new Box(stored.x(), stored.y(), stored.width(), stored.height()),
              mask == null ? null : BitSet.valueOf(mask)));
    }
    return new Track(regions);
  }

  public static List<StoredRegion> stored(Track track) {
    List<StoredRegion> stored = new ArrayList<>();
    track
        .regions()
        .forEach(
            (frame, region) -> {
              Box box = region.box();
              BitSet mask = region.mask();
              stored.add(
                  new StoredRegion(
                      frame,
                      box.x(),
                      box.y(),
                      box.width(),
                      box.height(),
                      mask == null ? null : mask.toByteArray()));
            });
    return stored;
  }

  public static Path verifiedPath(Study study, Source source) {
    return study.verified(source.file(), "restore it from a backup");
  }

  /** Returns the path of an encode or a stimulus, after checking the file against its checksum. */
  public static Path verifiedPath(Study study, StoredFile built) {
    return study.verified(built, Message.of(Action.BUILD_STIMULI.take(), " to restore it"));
  }

  public static String encodePath(String stem, int qp, String extension) {
    return "encodes/" + stem + "_qp" + qp + extension;
  }

  static String sourcePath(String stem) {
    return "sources/" + stem + ".mp4";
  }

  public static Flicker flicker(Stimulus stimulus) {
    Condition condition = requireNonNull(stimulus.condition());
    return new Flicker(condition.poorQp(), condition.goodQp(), condition.hertz());
  }

  public static String label(Flicker kind) {
    return new Condition(kind.poorQp(), kind.goodQp(), kind.hertz()).label();
  }

  /** The index of the frame that is shown some seconds into a source. */
  public static int frameIndex(double seconds, Source source) {
    return (int) Math.round(seconds * rate(source).nominal());
  }

  /** Finds the source that a user has named, or refuses with the names that there are. */
  public static Source named(Study study, String name) {
    Optional<Source> found = study.clips().source(name);
    Refusal.require(
        found.isPresent(),
        study.folder(),
        "has no source named '"
            + name
            + "'; its sources are "
            + study.clips().sources().stream().map(Source::name).toList());
    return found.orElseThrow();
  }
}
