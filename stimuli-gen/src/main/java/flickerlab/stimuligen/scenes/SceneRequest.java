package flickerlab.stimuligen.scenes;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flickerlab.messages.Input;
import flickerlab.messages.Message;
import flickerlab.video.Colour;
import flickerlab.video.FrameRate;
import flickerlab.video.Size;
import flickerlab.video.VideoException;
import flickerlab.video.VideoFormat;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scene as a user asks for it. What is null is left to the scene.
 *
 * @param scene a built-in scene's name, or the path of a cut-out picture
 * @param background a built-in backdrop's name, or the path of a picture
 * @param seed chooses among the varied scenes, and among the backdrops and speeds that a cut-out
 *     gets by default
 */
public record SceneRequest(
    String scene,
    @Nullable String background,
    @Nullable Speeds speeds,
    @Nullable Size size,
    @Nullable FrameRate rate,
    @Nullable Integer frames,
    long seed) {
  /** The built-in scenes are drawn for this size, and enlarged or shrunk for any other. */
  static final Size DESIGN_SIZE = new Size(640, 360);

  public static final List<String> BUILT_IN =
      Stream.concat(Script.FIXED.keySet().stream(), Stream.of(Script.VARIED)).toList();

  private static final Size USUAL_SIZE = new Size(1280, 720);
  private static final double SMALLEST_RADIUS = 14;
  private static final int MIN_SIDE = 64;
  private static final int MAX_FRAMES = 36_000;

  /**
   * Works the scene out, without drawing it.
   *
   * @param displayScale the display's pixels per degree over the paper's, by which built-in speeds
   *     grow as the threshold does
   */
  public Scene resolve(double displayScale) {
    Script script =
        Script.FIXED.getOrDefault(
            scene, Script.varied(new Random(new SplittableRandom(seed).nextLong())));
    Optional<Backdrop> backdrop =
        background == null
            ? Optional.of(script.backdrop())
            : Stream.of(Backdrop.values())
                .filter(each -> name(each).equals(background))
                .findFirst();
    Optional<BufferedImage> photo =
        backdrop.isPresent()
            ? Optional.empty()
            : Optional.of(
                Pictures.read(
                    existing(
                        requireNonNull(background),
                        "backdrop",
                        Stream.of(Backdrop.values()).map(SceneRequest::name).toList())));
    Size picture =
        checked(
            requireNonNullElse(
                size,
                photo
                    .map(
                        image ->
                            new Size(
                                Math.max(2, image.getWidth() & ~1),
                                Math.max(2, image.getHeight() & ~1)))
                    .orElse(USUAL_SIZE)));
    double scale =
        Math.min(
            (double) picture.width() / DESIGN_SIZE.width(),
            (double) picture.height() / DESIGN_SIZE.height());
    FrameRate played = requireNonNullElse(rate, FrameRate.of(30));
    double fps = played.nominal();
    int count =
        requireNonNullElse(
            frames,
            (int)
                Math.round(
                    fps
                        * Math.max(
                            script.seconds(), speeds == null ? 0 : speeds.bySecond().lastKey())));
    if (count < 1 || count > MAX_FRAMES) {
      throw new VideoException("a scene has from 1 to " + MAX_FRAMES + " frames; give --frames");
    }
    DoubleUnaryOperator speed =
        speeds != null
            ? speeds::at
            : Optional.ofNullable(script.speed())
                .map(own -> own.andThen(perThirtieth -> perThirtieth * displayScale * 30 / fps))
                .orElse(null);
    Sprite sprite =
        BUILT_IN.contains(scene)
            ? new BallSprite(
                script.ball(),
                ballScale(script, scale),
                speed == null ? Course.pivot(picture, scale) : null)
            : new CutOut(existing(scene, "scene", BUILT_IN));
    List<Point2D> centres =
        speed == null
            ? Course.pendulum(picture, scale, displayScale, count, fps)
            : new Course(picture, sprite)
                .loop(count, script.start(), frame -> speed.applyAsDouble((frame + 0.5) / fps));
    Supplier<int[]> ground =
        () ->
            backdrop
                .map(drawn -> drawn.pixels(picture, scale, script.shift()))
                .orElseGet(() -> Pictures.covering(photo.orElseThrow(), picture));
    return new Scene(
        new VideoFormat(picture, played, Colour.HD),
        ground,
        sprite,
        centres,
        Optional.of(script.ball().target).filter(target -> BUILT_IN.contains(scene)));
  }

  /** A ball is not shrunk so far that optical flow could not follow it. */
  private static double ballScale(Script script, double scale) {
    return Math.max(
        scale * script.magnification(), Math.min(scale, SMALLEST_RADIUS / script.ball().radius));
  }

  private static String name(Backdrop backdrop) {
    return backdrop.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static Path existing(String path, String what, List<String> builtIn) {
    if (!new File(path).isFile()) {
      throw new VideoException(
          "'"
              + path
              + "' is neither a picture file nor a built-in "
              + what
              + "; those are "
              + String.join(", ", builtIn));
    }
    return Path.of(path);
  }

  private static Size checked(Size size) {
    if (Math.min(size.width(), size.height()) < MIN_SIDE
        || size.width() % 2 != 0
        || size.height() % 2 != 0) {
      throw new VideoException(
          Message.of(
              "a scene's sides must be even and at least "
                  + MIN_SIDE
                  + ", not "
                  + size
                  + "; give another ",
              Input.SIZE));
    }
    return size;
  }

  /**
   * Spells the request as the options that would make the same scene, with files by their names
   * alone.
   */
  public String asFlags() {
    return "--scene "
        + new File(scene).getName()
        + (Script.FIXED.containsKey(scene) ? "" : " --seed " + seed)
        + (background == null ? "" : " --background " + new File(background).getName())
        + (speeds == null ? "" : " --speeds " + speeds);
  }
}
