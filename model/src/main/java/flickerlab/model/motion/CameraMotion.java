package flickerlab.model.motion;

import flickerlab.model.signal.Plane;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Optional;
import org.bytedeco.opencv.global.opencv_calib3d;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.global.opencv_imgproc;
import org.bytedeco.opencv.global.opencv_video;
import org.bytedeco.opencv.opencv_core.Mat;

/**
 * The camera's motion between two frames, as a homography through tracked corners. OpenCV's RANSAC
 * starts from a fixed seed.
 */
final class CameraMotion {
  private static final int MAX_CORNERS = 500;
  private static final int MIN_INLIERS = 8;

  /** After a cut, corners are tracked to places that agree with nothing. */
  private static final double MIN_INLIER_SHARE = 0.25;

  private static final double INLIER_PIXELS = 0.5;

  private CameraMotion() {}

  /**
   * The earlier frame as the later one's camera would have seen it, with NaN where it saw nothing.
   * Empty if no homography fits.
   */
  static Optional<Plane> warp(Plane earlier, Plane later) {
    try (Mat first = OpticalFlow.toMat(earlier);
        Mat second = OpticalFlow.toMat(later);
        Mat starts = new Mat();
        Mat ends = new Mat();
        Mat status = new Mat();
        Mat errors = new Mat();
        Mat inliers = new Mat()) {
      // Corners are kept apart, so that a small, rich object cannot outvote the background.
      opencv_imgproc.goodFeaturesToTrack(
          first,
          starts,
          MAX_CORNERS,
          0.001,
          Math.max(3, Math.sqrt((double) earlier.values().length / MAX_CORNERS) * 0.7));
      if (starts.rows() < MIN_INLIERS) {
        return Optional.empty();
      }
      opencv_video.calcOpticalFlowPyrLK(first, second, starts, ends, status, errors);
      try (Mat homography =
          opencv_calib3d.findHomography(
              starts, ends, opencv_calib3d.RANSAC, INLIER_PIXELS, inliers, 2000, 0.995)) {
        boolean fits =
            !homography.empty()
                && opencv_core.countNonZero(inliers)
                    >= Math.max(MIN_INLIERS, MIN_INLIER_SHARE * starts.rows());
        return fits ? Optional.of(warp(earlier, homography)) : Optional.empty();
      }
    }
  }

  private static Plane warp(Plane earlier, Mat homography) {
    Plane warped = new Plane(earlier.width(), earlier.height());
    double[] back = new double[9];
    try (Mat from = new Mat(earlier.height(), earlier.width(), opencv_core.CV_32FC1);
        Mat to = new Mat();
        Mat inverse = new Mat();
        var size = from.size()) {
      from.<FloatBuffer>createBuffer().put(earlier.values());
      // A softer interpolation would blur the background, and the difference would light it up.
      opencv_imgproc.warpPerspective(
          from,
          to,
          homography,
          size,
          opencv_imgproc.INTER_LANCZOS4,
          opencv_core.BORDER_REPLICATE,
          null);
      to.<FloatBuffer>createBuffer().get(warped.values());
      opencv_core.invert(homography, inverse);
      inverse.<DoubleBuffer>createBuffer().get(back);
    }
    for (int y = 0; y < warped.height(); y++) {
      for (int x = 0; x < warped.width(); x++) {
        double depth = back[6] * x + back[7] * y + back[8];
        double fromX = (back[0] * x + back[1] * y + back[2]) / depth;
        double fromY = (back[3] * x + back[4] * y + back[5]) / depth;
        if (!(fromX > -0.1
            && fromX < warped.width() - 0.9
            && fromY > -0.1
            && fromY < warped.height() - 0.9)) {
          warped.values()[y * warped.width() + x] = Float.NaN;
        }
      }
    }
    return warped;
  }
}
