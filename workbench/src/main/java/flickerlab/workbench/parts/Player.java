package flickerlab.workbench.parts;

import flickerlab.studyrunner.clips.Clip;
import flickerlab.studyrunner.marking.BoxPicture;
import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** Plays a clip once, fitted to the window. It is a preview, and is not paced as a session is. */
public final class Player extends StackPane {
  private final Label idle = Layouts.hint("Choose a stimulus, and press Play.");
  private @Nullable AnimationTimer timer;

  public Player() {
    idle.setMaxWidth(USE_PREF_SIZE);
    getChildren().add(idle);
    getStyleClass().add("screen");
    setPrefHeight(340);
  }

  public void play(Clip clip, double framesPerSecond) {
    stop();
    BoxPicture picture = new BoxPicture(box -> {});
    picture.setMouseTransparent(true);
    getChildren().setAll(picture);
    long start = System.nanoTime();
    timer =
        new AnimationTimer() {
          @Override
          public void handle(long pulseNanos) {
            int index = (int) ((double) (System.nanoTime() - start) / 1e9 * framesPerSecond);
            if (index < clip.frames().size()) {
              picture.show(clip.picture(index), clip.size(), Optional.empty());
            } else {
              Player.this.stop();
            }
          }
        };
    timer.start();
  }

  /** Stops, and lets go of the clip. */
  public void stop() {
    if (timer != null) {
      timer.stop();
      timer = null;
    }
    getChildren().setAll(idle);
  }
}
