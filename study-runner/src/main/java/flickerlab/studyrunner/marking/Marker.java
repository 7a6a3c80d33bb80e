package flickerlab.studyrunner.marking;

import flickerlab.data.records.Source;
import flickerlab.studyrunner.checks.Checks;
import flickerlab.studyrunner.clips.Clip;
import flickerlab.studyrunner.clips.Futures;
import flickerlab.studyrunner.window.Monitor;
import flickerlab.studyrunner.window.Toolkit;
import flickerlab.video.Box;
import flickerlab.video.Track;
import java.nio.file.Path;
import java.util.Set;

/** Lets a person draw, review and correct a source's track in a window. */
public final class Marker {
  /** What the window needs done. */
  public interface Services {
    /**
     * Follows a box from one frame to another, or until it is lost. It is called off the window's
     * thread.
     */
    Track track(Box box, int firstFrame, int lastFrame);

    void save(Track track, Set<Integer> keyFrames);
  }

  private Marker() {}

  /** Returns when the window closes. */
  public static void run(
      Source source, Path file, Track track, Set<Integer> keyFrames, Services services) {
    Checks.requireMemory(source, 1);
    Monitor monitor = Toolkit.call(() -> Monitor.numbered(1));
    Clip clip = Clip.load(file, source.frames());
    Futures.await(
        Toolkit.call(
            () ->
                new MarkWindow(
                        source, clip, new TrackEdit(source.frames(), track, keyFrames), services)
                    .show(monitor)));
  }
}
