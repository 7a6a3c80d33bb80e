package flickerlab.pipeline.stimuli;

import flickerlab.data.files.Scratch;
import flickerlab.data.records.StoredFootage;
import flickerlab.messages.Input;
import flickerlab.messages.Message;
import flickerlab.model.motion.MotionAnalysis;
import flickerlab.pipeline.Listener;
import flickerlab.protocols.Protocol;
import flickerlab.stimuligen.ObjectTracker;
import flickerlab.video.FrameRate;
import flickerlab.video.VideoFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Makes a source's frames and finds its object: from footage, or by drawing a scene. */
public interface SourceMaker {
  /**
   * What was made.
   *
   * @param origin the file and options that it was made from
   * @param target what the object is called, if that is known
   * @param footage what it was taken from; empty for a drawn scene
   */
  record Made(
      VideoFormat format,
      int frames,
      ObjectTracker.Result object,
      List<OwnClips.Copy> ownClips,
      String origin,
      Optional<String> target,
      Optional<StoredFootage> footage) {}

  /** Writes the frames losslessly to the scratch folder, under {@link Sources#sourcePath}. */
  Made make(Protocol protocol, Scratch scratch, String stem, Listener progress);

  /** Refuses a rate that the protocol cannot use, before any frame is written. */
  static void requireUsableRate(Protocol protocol, Path clip, FrameRate rate, boolean getsFlicker) {
    if (protocol.method().obstacleToFlickerModel().isEmpty()) {
      MotionAnalysis.requireFastEnough(clip, rate);
    }
    if (getsFlicker) {
      protocol
          .conditions()
          .forEach(
              condition ->
                  Design.runFrames(
                      condition,
                      rate,
                      clip,
                      Message.of(
                          "Play its frames at another rate, as with ",
                          Input.FPS.of(30),
                          ", or change the protocol's frequencies.")));
    }
  }
}
