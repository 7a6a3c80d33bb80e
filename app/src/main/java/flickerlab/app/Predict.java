package flickerlab.app;

import static java.util.Objects.requireNonNullElse;

import flickerlab.app.results.PredictionModel;
import flickerlab.app.tables.PredictionTables;
import flickerlab.model.flicker.Predictor;
import flickerlab.model.flicker.QualityGap;
import flickerlab.model.flicker.Scaling;
import flickerlab.model.flicker.VisibilityUnits;
import flickerlab.model.motion.ObjectMotion;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.Ranges;
import flickerlab.pipeline.clips.PredictedClip;
import flickerlab.pipeline.clips.PredictionLimits;
import flickerlab.pipeline.fit.FitSettings;
import flickerlab.pipeline.stimuli.RegionFile;
import flickerlab.report.figures.PredictionPlot;
import flickerlab.report.tables.ResultTable;
import flickerlab.video.Box;
import flickerlab.video.FrameRate;
import flickerlab.video.RawHints;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** Predicts how visible flicker is on an object, frame by frame. */
public final class Predict extends Step<Predict, Predict.Result> {

  /**
   * One frame. Speed, in pixels a frame, and the activations are unsmoothed.
   *
   * @param note why a value is null, carried over or clamped
   */
  public record FramePrediction(
      int frame,
      @Nullable Double speed,
      @Nullable Double activation,
      @Nullable Double relativeActivation,
      @Nullable Double visibility,
      @Nullable String note) {}

  /**
   * The values that the prediction was made with. The threshold is in pixels per 1/30 s.
   *
   * @param gap the gap in MS-SSIM between the clip's good and poor frames, which alternate at
   *     {@code hz}; both are null without a reference
   */
  public record Settings(
      double initial,
      double gamma,
      double threshold,
      double gain,
      double lambda,
      String scaling,
      @Nullable Double gap,
      @Nullable Double hz) {}

  /**
   * The prediction. Higher means more visible flicker, from 0 to 100.
   *
   * @param simulated whether the model was fitted on simulated ratings
   */
  public record Result(
      boolean simulated,
      Settings settings,
      @Nullable Double meanVisibility,
      List<FramePrediction> perFrame)
      implements StepResult {
    @Override
    public String asText() {
      return ResultTable.asText(PredictionTables.of(this));
    }

    @Override
    public List<Table> tables() {
      return ResultTable.asTypedTables(PredictionTables.of(this));
    }
  }

  private final Path video;
  private RawHints raw = RawHints.NONE;
  private @Nullable Box box;
  private @Nullable Path roiPath;
  private @Nullable String objectId;
  private @Nullable Double initial;
  private @Nullable Integer qp;
  private @Nullable Path modelFile;
  private @Nullable Path reference;
  private @Nullable Scaling scaling;
  private @Nullable Double pixelsPerDegree;
  private @Nullable FrameRate rate;
  private @Nullable Path plot;
  private boolean byContent;

  public Predict(Path video) {
    this.video = video;
  }

  /**
   * Gives the object's box on the first frame as {@code x,y,width,height}. It is tracked from
   * there.
   */
  public Predict box(String xywh) {
    return with(() -> box = Box.parse(xywh));
  }

  /**
   * The object on each frame: a CSV of boxes, an OTB, MOT or CVAT video file, or a folder of PNG
   * masks.
   */
  public Predict roi(Path path) {
    return with(() -> roiPath = path);
  }

  /** The id of the object to take, where that file holds several. */
  public Predict object(String id) {
    return with(() -> objectId = id);
  }

  /** The visibility at the first rated frame, from 0 to 100. */
  public Predict initial(double value) {
    return with(() -> initial = Ranges.within("--initial", value, 0, 100));
  }

  /** The QP of the poor frames, which chooses γ. */
  public Predict qp(int value) {
    return with(() -> qp = (int) Ranges.within("--qp", value, 1, 51));
  }

  /** A model file that {@link Fit} wrote, in place of the published parameters. */
  public Predict model(Path file) {
    return with(() -> modelFile = file);
  }

  /**
   * Gives the clip as it was before encoding. The level and γ then come from the gap in quality,
   * unless {@link #initial} or {@link #qp} sets them. This needs a model file.
   */
  public Predict reference(Path clip) {
    return with(() -> reference = clip);
  }

  /** {@code content} matches the clip's frames with the reference's by their pictures. */
  public Predict align(String how) {
    require(how.equals("content"), "--align takes content, not '" + how + "'");
    return with(() -> byContent = true);
  }

  /**
   * Chooses how activation is scaled: {@code relative}, the default, or {@code paper} for equation
   * 12 as printed.
   */
  public Predict scaling(String name) {
    return with(() -> scaling = FitSettings.scaling(name));
  }

  /**
   * Sets the pixels per degree of the display that the clip is watched on. The default is the model
   * file's, or the paper's 56.
   */
  public Predict pixelsPerDegree(double value) {
    return with(() -> pixelsPerDegree = Ranges.within("--pixels-per-degree", value, 10, 500));
  }

  /** Plays the same frames at another rate. */
  public Predict fps(String framesPerSecond) {
    return with(() -> rate = FrameRate.parse(framesPerSecond));
  }

  /** The frame size of a headerless YUV file. */
  public Predict size(String widthByHeight) {
    return with(() -> raw = raw.withSize(widthByHeight));
  }

  /**
   * The pixel format of a headerless YUV file; the default is that in the name, or {@code yuv420p}.
   */
  public Predict pixelFormat(String format) {
    return with(() -> raw = raw.withPixelFormat(format));
  }

  /** Also draws the prediction, to a {@code .png} or {@code .svg} file. */
  public Predict plot(Path file) {
    return with(() -> plot = file);
  }

  @Override
  Result execute() {
    RegionFile roi = RegionFile.of(roiPath, objectId);
    require(
        (box == null) != (roi == null),
        "say where the object is, with either --box x,y,width,height or --roi");
    require(
        plot == null || plot.toString().matches("(?is).*\\.(png|svg)"),
        plot + ": a plot is written as .png or .svg; use one of those");
    require(
        plot == null || Files.isDirectory(plot.toAbsolutePath().resolveSibling("")),
        plot + ": its folder does not exist; make it first");
    require(
        reference == null || modelFile != null,
        "--reference needs --model, as the paper published no mapping from quality to visibility;"
            + " give a study's results/model.json, or --initial");
    require(
        reference != null || !byContent,
        "--align matches the clip with its --reference; give that too");
    PredictionModel model =
        (modelFile == null
                ? PredictionModel.published(requireNonNullElse(scaling, Scaling.RELATIVE))
                : PredictionModel.read(modelFile, scaling))
            .onDisplay(pixelsPerDegree);
    PredictedClip alone = new PredictedClip(raw, rate, threads, progress);
    PredictedClip clip = reference == null ? alone : alone.timedBy(reference, video);
    QualityGap gap = reference == null ? null : clip.gap(reference, video, byContent);
    // The model was fitted to motion measured on unencoded sources, so the reference is measured
    // where there is one.
    ObjectMotion motion =
        clip.motion(requireNonNullElse(reference, video), roi, box, model.displayScale());
    Settings settings = model.settings(initial, qp, gap, progress);
    Predictor predictor = new Predictor(motion, model.ratedFromSeconds(), model.scaling());
    PredictionLimits.warn(predictor, video.toString(), progress);
    model.warnOfSpeed(predictor, progress);
    double[] unclamped =
        predictor
            .response(settings.threshold, settings.lambda)
            .visibility(settings.initial, settings.gain, settings.gamma);
    double[] visibility = Arrays.stream(unclamped).map(VisibilityUnits::clamp).toArray();
    if (Arrays.stream(visibility).allMatch(Double::isNaN)) {
      progress.warning(
          "visibility starts at frame "
              + (predictor.firstRated() + 1)
              + ", and the object is on no frame from there");
    } else if (!Arrays.equals(visibility, unclamped)) {
      progress.warning(
          "the prediction leaves the scale on some frames, and is clamped to 0..100 there");
    }
    if (plot != null) {
      PredictionPlot.of(
              String.valueOf(video.getFileName()),
              visibility,
              motion.relativeActivation(),
              motion.speed(),
              VisibilityUnits.perFrame(settings.threshold, motion.framesPerSecond()),
              model.simulated())
          .write(plot);
    }
    List<FramePrediction> frames =
        IntStream.range(0, motion.frames())
            .mapToObj(
                i ->
                    new FramePrediction(
                        i + 1,
                        Json.orNull(motion.speed()[i]),
                        Json.orNull(motion.activation()[i]),
                        Json.orNull(motion.relativeActivation()[i]),
                        Json.orNull(visibility[i]),
                        PredictionLimits.note(motion, i, unclamped[i])))
            .toList();
    return new Result(
        model.simulated(),
        settings,
        Json.orNull(Arrays.stream(visibility).filter(Double::isFinite).average()),
        frames);
  }
}
