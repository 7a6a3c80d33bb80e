package flickerlab.app;

import flickerlab.data.Table;
import flickerlab.video.Box;
import flickerlab.video.MaskFolder;
import flickerlab.video.Region;
import flickerlab.video.Size;
import flickerlab.video.Track;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads an object's regions from a CSV of boxes or a folder of masks. */
final class RegionFile {
  private static final List<String> COLUMNS = List.of("frame", "x", "y", "width", "height");
  private static final double LIMIT = 1e6;

  private RegionFile() {}

  /** Boxes are cut to the picture. A frame with no row, empty cells or no area has no object. */
  static Track read(Path path, Size size) {
    Track track = Files.isDirectory(path) ? MaskFolder.read(path, size) : readBoxes(path, size);
    if (track.regions().isEmpty()) {
      throw new InputException(
          path, "marks the object on no frame of the " + size + " picture; check its coordinates");
    }
    return track;
  }

  /** Warns where the regions and the clip differ in length, and drops those past the clip. */
  static Track fitted(Track track, Path path, int frames, Progress progress) {
    Track kept = track.upTo(frames);
    if (kept.regions().isEmpty()) {
      throw new InputException(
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

  private static Track readBoxes(Path file, Size size) {
    SortedMap<Integer, Region> regions = new TreeMap<>();
    Set<Integer> seen = new HashSet<>();
    for (Table.Row row : Table.read(file, COLUMNS).rows()) {
      double frame = row.number("frame").orElse(0);
      if (frame < 1 || frame > 1e8 || frame != Math.rint(frame)) {
        throw row.refusal(
            "'" + row.text("frame") + "' is not a frame number; frames are whole numbers from 1");
      }
      if (!seen.add((int) frame)) {
        throw row.refusal(
            "frame " + (int) frame + " has a second box; keep one object in the file");
      }
      box(row)
          .flatMap(size.bounds()::intersection)
          .ifPresent(box -> regions.put((int) frame, Region.of(box)));
    }
    return new Track(regions);
  }

  private static Optional<Box> box(Table.Row row) {
    double[] parts =
        COLUMNS.stream().skip(1).flatMapToDouble(column -> row.number(column).stream()).toArray();
    if (parts.length == 0) {
      return Optional.empty();
    }
    if (parts.length < 4
        || parts[2] < 0
        || parts[3] < 0
        || Arrays.stream(parts).anyMatch(part -> Math.abs(part) > LIMIT)) {
      throw row.refusal(
          "a box needs x, y and a positive width and height; leave all four empty where the object"
              + " is absent");
    }
    if (parts[2] == 0 || parts[3] == 0) {
      return Optional.empty();
    }
    if (parts[2] < 1 || parts[3] < 1) {
      throw row.refusal(
          "the box is under a pixel across; give it in pixels, not as fractions of the picture");
    }
    return Optional.of(
        new Box(
            (int) Math.round(parts[0]),
            (int) Math.round(parts[1]),
            (int) Math.round(parts[2]),
            (int) Math.round(parts[3])));
  }
}
