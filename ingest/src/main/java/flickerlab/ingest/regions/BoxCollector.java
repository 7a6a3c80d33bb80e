package flickerlab.ingest.regions;

import flickerlab.data.records.StoredRegion;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Checks the boxes of a region file as it is read, and gathers them into a track for each object.
 */
final class BoxCollector {
  private static final double LIMIT = 1e6;

  final int width;
  final int height;
  private final Map<String, SortedMap<Integer, Optional<StoredRegion>>> byObject =
      new LinkedHashMap<>();

  /** Collects boxes for a picture of this size, to which they are cut. */
  BoxCollector(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /**
   * Adds one object's box on one frame.
   *
   * @param frame the frame's number, counted from 1
   * @param parts the box's x and y, counted from 0, and its width and height; an empty array or a
   *     box with no area means that the object is absent
   * @param refusal makes the error that names this place in the file
   */
  void add(
      String object, double frame, double[] parts, Function<String, RuntimeException> refusal) {
    if (!(frame >= 1 && frame <= 1e8) || frame != Math.rint(frame)) {
      throw refusal.apply(
          "its frame is not a frame number; frames are whole numbers from 1, or in CVAT's files"
              + " from 0");
    }
    if (byObject
            .computeIfAbsent(object, id -> new TreeMap<>())
            .put((int) frame, box((int) frame, parts, refusal))
        != null) {
      throw refusal.apply(
          "frame " + (int) frame + " has a second box; keep one object in the file");
    }
  }

  private Optional<StoredRegion> box(
      int frame, double[] parts, Function<String, RuntimeException> refusal) {
    if (parts.length == 0) {
      return Optional.empty();
    }
    if (parts.length < 4
        || parts[2] < 0
        || parts[3] < 0
        || !Arrays.stream(parts).allMatch(part -> Math.abs(part) <= LIMIT)) {
      throw refusal.apply(
          "a box needs x, y and a positive width and height; leave all four empty where the object"
              + " is absent");
    }
    if (parts[2] == 0 || parts[3] == 0) {
      return Optional.empty();
    }
    if (parts[2] < 1 || parts[3] < 1) {
      throw refusal.apply(
          "the box is under a pixel across; give it in pixels, not as fractions of the picture");
    }
    // Each edge goes to its own nearest pixel.
    int left = (int) Math.max(0, Math.round(parts[0]));
    int top = (int) Math.max(0, Math.round(parts[1]));
    int right = (int) Math.min(width, Math.round(parts[0] + parts[2]));
    int bottom = (int) Math.min(height, Math.round(parts[1] + parts[3]));
    return right > left && bottom > top
        ? Optional.of(new StoredRegion(frame, left, top, right - left, bottom - top, null))
        : Optional.empty();
  }

  Map<String, List<StoredRegion>> tracks() {
    Map<String, List<StoredRegion>> tracks = new LinkedHashMap<>();
    byObject.forEach(
        (object, boxes) ->
            tracks.put(object, boxes.values().stream().flatMap(Optional::stream).toList()));
    return tracks;
  }
}
