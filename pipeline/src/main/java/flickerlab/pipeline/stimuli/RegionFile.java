package flickerlab.pipeline.stimuli;

import flickerlab.ingest.regions.BoxFile;
import flickerlab.messages.Input;
import flickerlab.messages.Message;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import flickerlab.video.MaskFolder;
import flickerlab.video.Size;
import flickerlab.video.Track;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A file that gives an object's regions. Its format is recognised from its contents.
 *
 * @param object the id of the object to take from a file that holds several
 */
public record RegionFile(Path path, @Nullable String object) {
  /** Makes a region file from a step's options, or returns null if no path was given. */
  public static @Nullable RegionFile of(@Nullable Path path, @Nullable String object) {
    Refusal.require(
        path != null || object == null,
        Message.of(
            Input.OBJECT, " chooses among the objects of a file; give that with ", Input.ROI));
    return path == null ? null : new RegionFile(path, object);
  }

  /** Reads the object's track. Boxes are clipped to a picture of the given size. */
  public Track read(Size size) {
    Track track =
        Files.isDirectory(path) ? choose(Map.of("", MaskFolder.read(path, size))) : readBoxes(size);
    if (track.regions().isEmpty()) {
      throw new Refusal(
          path, "marks the object on no frame of the " + size + " picture; check its coordinates");
    }
    return track;
  }

  private Track readBoxes(Size size) {
    Map<String, Track> byId = new LinkedHashMap<>();
    BoxFile.read(path, size.width(), size.height())
        .forEach((id, boxes) -> byId.put(id, Sources.track(boxes)));
    return choose(byId);
  }

  private Track choose(Map<String, Track> byId) {
    if (object == null && byId.size() <= 1) {
      return byId.values().stream().findFirst().orElse(new Track(new TreeMap<>()));
    }
    Track chosen = object == null ? null : byId.get(object);
    if (chosen == null) {
      throw new Refusal(
          path,
          byId.containsKey("")
              ? Message.of("holds one object, with no id; leave ", Input.OBJECT, " out")
              : Message.of(
                  "holds the objects "
                      + String.join(", ", byId.keySet().stream().limit(40).toList())
                      + "; choose one with ",
                  Input.OBJECT));
    }
    return chosen;
  }

  /** Warns where the regions and the clip differ in length, and drops those past the clip. */
  public Track fitted(Track track, int frames, Listener progress) {
    Track kept = track.upTo(frames);
    if (kept.regions().isEmpty()) {
      throw new Refusal(
          path,
          "marks the object on none of the clip's " + frames + " frames; number its frames from 1");
    }
    if (track.lastFrame() > frames) {
      progress.warning(
          path
              + " goes on to frame "
              + track.lastFrame()
              + ", past the clip's "
              + frames
              + " frames; the rest is ignored");
    }
    if (kept.regions().size() < frames) {
      progress.warning(
          path
              + " has no region on "
              + (frames - kept.regions().size())
              + " of the "
              + frames
              + " frames; the object counts as absent there");
    }
    return kept;
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
