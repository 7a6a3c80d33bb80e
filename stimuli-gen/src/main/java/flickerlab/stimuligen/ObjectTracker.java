package flickerlab.stimuligen;

import flickerlab.messages.Action;
import flickerlab.messages.Input;
import flickerlab.messages.Message;
import flickerlab.video.Box;
import flickerlab.video.Size;
import flickerlab.video.Track;
import flickerlab.video.VideoException;
import flickerlab.video.VideoFile;
import flickerlab.video.VideoReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Follows an object from its box on one frame of a clip, until it is lost or the shot ends. */
public final class ObjectTracker {
  private static final int MIN_SIDE = 8;

  /**
   * Pictures are shrunk until the box's side is about this many pixels, since tracking a larger box
   * costs more and is no surer.
   */
  private static final double WORKING_SIDE = 64;

  /**
   * A smoothed track.
   *
   * @param lostAt the first frame on which the object was not found; it is absent from there on
   */
  public record Result(Track track, OptionalInt lostAt) {
    public Optional<Message> warning() {
      return lostAt.stream()
          .mapToObj(
              frame ->
                  Message.of(
                      "the object was lost at frame "
                          + frame
                          + " and counts as absent from there; to correct that, use ",
                      Action.MARK,
                      ", or give its boxes with ",
                      Input.ROI))
          .findFirst()
          .or(() -> shrinking().map(Message::of));
    }

    /**
     * The box shrinks more slowly than its object, and a small one stops at about half its area. So
     * one that has lost a third may come to hold only a speck.
     */
    private Optional<String> shrinking() {
      int first =
          track.regions().values().stream()
              .findFirst()
              .map(region -> region.box().area())
              .orElse(0);
      return track.regions().entrySet().stream()
          .filter(region -> 3 * region.getValue().box().area() < 2 * first)
          .findFirst()
          .map(
              region ->
                  "the object has shrunk by over a third of its area by frame "
                      + region.getKey()
                      + "; if it then becomes too small to follow, keep fewer frames or choose"
                      + " another object");
    }
  }

  private ObjectTracker() {}

  /** Refuses a box that cannot be tracked in a picture of this size. */
  public static void requireTrackable(Box box, Size size) {
    if (!size.bounds().contains(box)) {
      throw new VideoException(
          Message.of(
              Input.BOX.of(box),
              " reaches outside the "
                  + size
                  + " picture; give x,y,width,height after any resizing and cropping"));
    }
    if (Math.min(box.width(), box.height()) < MIN_SIDE) {
      throw new VideoException(
          "the box " + box + " is too small to track; each side needs " + MIN_SIDE + " pixels");
    }
  }

  /** Tracks from a box on {@code firstFrame}, up to {@code lastFrame} or the end of the clip. */
  public static Result track(VideoFile clip, Box first, int firstFrame, int lastFrame) {
    try (VideoReader reader = VideoReader.open(clip)) {
      return track(reader, first, firstFrame, lastFrame);
    }
  }

  /** Does the same with a reader that has not been moved yet. */
  public static Result track(VideoReader reader, Box first, int firstFrame, int lastFrame) {
    Size size = reader.format().size();
    requireTrackable(first, size);
    int shrink =
        Math.max(
            1,
            Math.min(
                (int) Math.round(Math.sqrt(first.area()) / WORKING_SIDE),
                Math.min(first.width(), first.height()) / (2 * MIN_SIDE)));
    while (reader.frameNumber() < firstFrame - 1 && reader.next()) {
      // Seeking is not exact, so the earlier frames are decoded.
    }
    try (WorkingPictures pictures = new WorkingPictures(reader, shrink)) {
      List<Sighting> sightings = new ArrayList<>();
      boolean lost = !follow(pictures, first, shrink, lastFrame - firstFrame + 1, sightings);
      // The tracker finds something like its object in any picture, so it would carry on across a
      // cut.
      OptionalInt cut = pictures.firstCut(sightings.size());
      cut.ifPresent(index -> sightings.subList(index, sightings.size()).clear());
      return new Result(
          TrackSmoother.smooth(sightings, firstFrame, size),
          lost || cut.isPresent()
              ? OptionalInt.of(firstFrame + sightings.size())
              : OptionalInt.empty());
    }
  }

  /** Adds up to {@code frames} sightings, and returns false if the object was lost. */
  private static boolean follow(
      WorkingPictures pictures, Box first, int shrink, int frames, List<Sighting> sightings) {
    pictures.next();
    sightings.add(new Sighting(first, 0, 0));
    try (Csrt tracker = new Csrt(pictures.current(), first, shrink)) {
      while (sightings.size() < frames && pictures.next()) {
        Optional<Sighting> found = tracker.find(pictures.current());
        if (found.isEmpty()) {
          return false;
        }
        sightings.add(found.get());
      }
    }
    return true;
  }
}
