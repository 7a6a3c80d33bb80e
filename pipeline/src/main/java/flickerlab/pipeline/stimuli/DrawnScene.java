package flickerlab.pipeline.stimuli;

import flickerlab.data.files.Scratch;
import flickerlab.model.motion.ObjectMotion;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Meter;
import flickerlab.protocols.Protocol;
import flickerlab.report.text.Prose;
import flickerlab.stimuligen.ObjectTracker;
import flickerlab.stimuligen.scenes.Scene;
import flickerlab.stimuligen.scenes.SceneRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A source that is drawn, so that its speeds and masks are exact. */
public record DrawnScene(SceneRequest request) implements SourceMaker {
  /**
   * A measured speed may differ from the drawn one by this share of it, or by this many pixels a
   * frame.
   */
  private static final double SHARE = 0.05;

  private static final double PIXELS = 0.3;

  @Override
  public Made make(Protocol protocol, Scratch scratch, String stem, Listener progress) {
    Scene scene = request.resolve(protocol.display().scale());
    SourceMaker.requireUsableRate(protocol, Path.of(request.scene()), scene.format().rate(), true);
    progress.working("Drawing the scene '" + request.scene() + "'");
    Meter meter = new Meter(progress, "Drawing", scene.frames());
    scene.write(scratch.file(Sources.sourcePath(stem)), () -> meter.advance(1));
    meter.finish();
    return new Made(
        scene.format(),
        scene.frames(),
        new ObjectTracker.Result(scene.track(), OptionalInt.empty()),
        List.of(),
        request.asFlags(),
        scene.target(),
        Optional.empty());
  }

  /**
   * Warns if the optical flow, which is what the model sees, does not find the speeds that were
   * drawn.
   */
  public void checkSpeeds(Protocol protocol, ObjectMotion measured, Listener progress) {
    double[] drawn = request.resolve(protocol.display().scale()).speeds();
    long missed =
        IntStream.range(0, drawn.length)
            .filter(
                i ->
                    !(Math.abs(measured.speed()[i] - drawn[i])
                        <= Math.max(PIXELS, SHARE * drawn[i])))
            .count();
    if (missed > 0) {
      progress.warning(
          "the measured speed is more than 5% and 0.3 px from the drawn one on "
              + Prose.count(missed, "frame")
              + "; an object with more texture, or a larger one, is measured better");
    }
  }
}
