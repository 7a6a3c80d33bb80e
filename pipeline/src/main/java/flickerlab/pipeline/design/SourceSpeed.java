package flickerlab.pipeline.design;

import flickerlab.analysis.Interval;
import flickerlab.data.Study;
import flickerlab.data.files.Scratch;
import flickerlab.data.records.Source;
import flickerlab.model.fit.SpeedCourse;
import flickerlab.model.flicker.Published;
import flickerlab.model.flicker.Smoothing;
import flickerlab.model.motion.ObjectMotion;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.protocols.Protocol;
import flickerlab.report.figures.SpeedPlot;
import flickerlab.report.text.Numbers;
import flickerlab.video.Box;
import flickerlab.video.Region;
import flickerlab.video.Track;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * A source's speed, set against the published threshold on the study's display.
 *
 * @param measured whether it is the optical flow on the object, as the model takes it. Until that
 *     has been measured, the movement of the region's centre stands in.
 * @param objectPixels the object's size, as the side of a square with its median area
 */
public record SourceSpeed(
    Source source, SpeedCourse course, boolean measured, double objectPixels) {
  /** Scores end the panel's longest lag before the clip does, which is about this long. */
  private static final double LAG_SECONDS = 1.1;

  /**
   * Returns empty for a source with no object, and in a study that fits no model. Nothing is
   * measured or written.
   */
  public static Optional<SourceSpeed> of(Study study, Measurements measurements, Source source) {
    Track track = Sources.track(study, source);
    if (track.regions().isEmpty()
        || study.protocol().method().obstacleToFlickerModel().isPresent()) {
      return Optional.empty();
    }
    Optional<ObjectMotion> motion = measurements.knownMotion(source);
    double rate = Sources.rate(source).nominal();
    double[] speed =
        Arrays.stream(
                motion.map(ObjectMotion::speed).orElseGet(() -> ofCentres(track, source.frames())))
            .map(perFrame -> perFrame * rate / 30)
            .toArray();
    Protocol.Analysis analysis = study.protocol().analysis();
    return Optional.of(
        new SourceSpeed(
            source,
            new SpeedCourse(
                Smoothing.overOneSecond(speed, rate),
                rate,
                Sources.frameIndex(analysis.ratedFromSeconds(), source),
                Sources.frameIndex(analysis.fitFromSeconds(), source),
                source.frames() - Sources.frameIndex(LAG_SECONDS, source),
                Published.THRESHOLD * study.protocol().display().scale()),
            motion.isPresent(),
            Math.sqrt(
                new Median()
                    .evaluate(
                        track.regions().values().stream().mapToDouble(Region::area).toArray()))));
  }

  private static double[] ofCentres(Track track, int frames) {
    return IntStream.rangeClosed(1, frames)
        .mapToDouble(
            frame ->
                track
                    .at(frame)
                    .map(Region::box)
                    .map(
                        box -> {
                          Box beside =
                              track
                                  .at(frame + 1)
                                  .or(() -> track.at(frame - 1))
                                  .map(Region::box)
                                  .orElse(box);
                          return Math.hypot(
                              beside.centreX() - box.centreX(), beside.centreY() - box.centreY());
                        })
                    .orElse(Double.NaN))
        .toArray();
  }

  /** Says in a sentence what the source offers the fit. */
  public String describe() {
    String crossing =
        course.firstCrossingSeconds().stream()
            .mapToObj(
                seconds ->
                    "crosses it "
                        + (course.crossesGradually() ? "gradually" : "abruptly")
                        + " at "
                        + Numbers.number(seconds, 1)
                        + " s")
            .findFirst()
            .orElse("does not cross it");
    return "In the fitted frames it stays under the published threshold of "
        + Numbers.number(course.threshold(), 1)
        + " px/frame for the first "
        + Numbers.number(course.slowSeconds(), 1)
        + " s, "
        + crossing
        + ", and reaches "
        + Numbers.number(course.topSpeed(), 1)
        + ".";
  }

  /** Draws the speed into the study's folder, and returns the picture's path from there. */
  public String draw(Study study) {
    String path = source.speedPicture();
    try (Scratch scratch = new Scratch(study.folder())) {
      SpeedPlot.of(
              source.name() + (measured ? "" : " (the movement of its region)"),
              course.speed(),
              course.framesPerSecond(),
              new Interval(
                  course.firstFitted(), Math.max(course.firstFitted(), course.endOfFitted())),
              course.threshold())
          .write(scratch.file(path));
      scratch.publish(path);
    }
    return path;
  }
}
