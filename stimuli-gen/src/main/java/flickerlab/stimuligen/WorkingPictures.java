package flickerlab.stimuligen;

import flickerlab.video.Box;
import flickerlab.video.Cuts;
import flickerlab.video.Frame;
import flickerlab.video.JavaCvFrames;
import flickerlab.video.VideoReader;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import org.bytedeco.javacv.OpenCVFrameConverter;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.global.opencv_imgproc;
import org.bytedeco.opencv.opencv_core.Mat;

/**
 * A clip's frames as the small colour pictures that the tracker works on, each prepared while it
 * works on the last.
 */
final class WorkingPictures implements AutoCloseable {
  private final VideoReader reader;
  private final int shrink;
  private final Cuts cuts = new Cuts();
  private final Mat current = new Mat();
  private final Mat coming = new Mat();
  private CompletableFuture<Boolean> prepared;

  WorkingPictures(VideoReader reader, int shrink) {
    this.reader = reader;
    this.shrink = shrink;
    // OpenCV's threads cost more than they save on pictures this small.
    opencv_core.setNumThreads(0);
    prepared = CompletableFuture.supplyAsync(this::prepare);
  }

  /** The picture that {@link #next} last moved to. */
  Mat current() {
    return current;
  }

  boolean next() {
    try {
      if (!prepared.join()) {
        return false;
      }
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
    coming.copyTo(current);
    prepared = CompletableFuture.supplyAsync(this::prepare);
    return true;
  }

  /**
   * The index of the first of some pictures that starts a new shot. They must all have been read.
   */
  OptionalInt firstCut(int pictures) {
    prepared.exceptionally(failure -> false).join();
    return IntStream.range(1, pictures).filter(cuts::startsShot).findFirst();
  }

  private boolean prepare() {
    if (!reader.next()) {
      return false;
    }
    cuts.add(reader.luma());
    Frame whole = reader.frame();
    int step = 2 * shrink;
    Box even =
        new Box(0, 0, whole.size().width() / step * step, whole.size().height() / step * step);
    Frame frame = even.equals(whole.size().bounds()) ? whole : whole.crop(even);
    try (var yuv = JavaCvFrames.i420(frame);
        var converter = new OpenCVFrameConverter.ToMat();
        Mat bgr = new Mat();
        var automatic = new org.bytedeco.opencv.opencv_core.Size()) {

      opencv_imgproc.cvtColor(converter.convert(yuv), bgr, opencv_imgproc.COLOR_YUV2BGR_I420);
      opencv_imgproc.resize(
          bgr, coming, automatic, 1.0 / shrink, 1.0 / shrink, opencv_imgproc.INTER_AREA);
      if (shrink > 1) {
        // Shrinking leaves fine texture aliased, and then it matches only at whole pixels.
        opencv_imgproc.GaussianBlur(coming, coming, automatic, 0.6);
      }
    }
    return true;
  }

  /** Waits for the picture in preparation, so that the reader can safely be closed. */
  @Override
  public void close() {
    prepared.exceptionally(failure -> false).join();
    current.close();
    coming.close();
  }
}
