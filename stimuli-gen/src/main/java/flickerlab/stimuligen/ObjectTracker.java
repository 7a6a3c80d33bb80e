package flickerlab.stimuligen;

import flickerlab.video.Box;
import flickerlab.video.Frame;
import flickerlab.video.Size;
import flickerlab.video.Track;
import flickerlab.video.VideoException;
import flickerlab.video.VideoFile;
import flickerlab.video.VideoReader;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.global.opencv_imgproc;
import org.bytedeco.opencv.opencv_core.Mat;

/** Follows an object from a box on the first frame of a clip. */
public final class ObjectTracker {
  private static final int MIN_SIDE = 8;

  /**
   * Tracking costs more for a larger box and is no surer, so pictures are shrunk to give this side.
   */
  private static final double WORKING_SIDE = 64;

  /**
   * A smoothed track.
   *
   * @param lostAt the first frame on which the object was not found; it is absent from there on
   */
  public record Result(Track track, OptionalInt lostAt) {
    public Optional<String> warning() {
      return lostAt.stream()
          .mapToObj(
              frame ->
                  "the object was lost at frame "
                      + frame
                      + " and counts as absent from there; to correct that, give its boxes with"
                      + " --roi")
          .findFirst();
    }
  }

  private ObjectTracker() {}

  /** Refuses a box that cannot be tracked in a picture of this size. */
  public static void requireTrackable(Box box, Size size) {
    if (!size.bounds().contains(box)) {
      throw new VideoException(
          "--box "
              + box
              + " reaches outside the "
              + size
              + " picture; give x,y,width,height after any resizing and cropping");
    }
    if (Math.min(box.width(), box.height()) < MIN_SIDE) {
      throw new VideoException(
          "--box " + box + " is too small to track; each side needs " + MIN_SIDE + " pixels");
    }
  }

  public static Result track(VideoFile clip, Box first) {
    try (VideoReader reader = VideoReader.open(clip);
        Mat picture = new Mat()) {
      Size size = reader.format().size();
      requireTrackable(first, size);
      int shrink =
          Math.max(
              1,
              Math.min(
                  (int) Math.round(Math.sqrt(first.area()) / WORKING_SIDE),
                  Math.min(first.width(), first.height()) / (2 * MIN_SIDE)));
      reader.next();
      toShrunkBgr(reader.frame(), shrink, picture);
      List<Sighting> sightings = new ArrayList<>(List.of(new Sighting(first, 0, 0)));
      try (Csrt tracker = new Csrt(picture, first, shrink)) {
        while (reader.next()) {
          toShrunkBgr(reader.frame(), shrink, picture);
          Optional<Sighting> found = tracker.find(picture);
          if (found.isEmpty()) {
            return new Result(
                TrackSmoother.smooth(sightings, size), OptionalInt.of(reader.frameNumber()));
          }
          sightings.add(found.get());
        }
      }
      return new Result(TrackSmoother.smooth(sightings, size), OptionalInt.empty());
    }
  }

  private static void toShrunkBgr(Frame whole, int shrink, Mat picture) {
    int step = 2 * shrink;
    Box even =
        new Box(0, 0, whole.size().width() / step * step, whole.size().height() / step * step);
    Frame frame = even.equals(whole.size().bounds()) ? whole : whole.crop(even);
    try (Mat yuv = new Mat(even.height() * 3 / 2, even.width(), opencv_core.CV_8UC1);
        Mat bgr = new Mat();
        var automatic = new org.bytedeco.opencv.opencv_core.Size()) {
      yuv.<ByteBuffer>createBuffer().put(frame.y()).put(frame.u()).put(frame.v());
      opencv_imgproc.cvtColor(yuv, bgr, opencv_imgproc.COLOR_YUV2BGR_I420);
      opencv_imgproc.resize(
          bgr, picture, automatic, 1.0 / shrink, 1.0 / shrink, opencv_imgproc.INTER_AREA);
      if (shrink > 1) {
        // Shrinking leaves fine texture aliased, and then it matches only at whole pixels.
        opencv_imgproc.GaussianBlur(picture, picture, automatic, 0.6);
      }
    }
  }
}
