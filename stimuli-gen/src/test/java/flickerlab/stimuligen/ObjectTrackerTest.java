package flickerlab.stimuligen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.stimuligen.scenes.Scene;
import flickerlab.stimuligen.scenes.SceneRequest;
import flickerlab.video.Box;
import flickerlab.video.Region;
import flickerlab.video.Size;
import flickerlab.video.Track;
import flickerlab.video.VideoFile;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class ObjectTrackerTest {
  @TempDir Path folder;

  private ObjectTracker.Result track(Size size, List<Box> truth) {
    return ObjectTracker.track(
        VideoFile.of(Footage.write(folder.resolve("clip.mp4"), size, truth)),
        truth.get(0),
        1,
        truth.size());
  }

  private static double overlap(Box a, Box b) {
    double shared = a.intersection(b).map(Box::area).orElse(0);
    return shared / (a.area() + b.area() - shared);
  }

  @ParameterizedTest
  @CsvSource({"1, 80, 80", "10, 120, 160", "40, 60, 90", "40, 200, 300"})
  void followsAnObjectAtItsSpeed(int speed, int width, int height) {
    List<Box> truth = Footage.moving(new Box(30, 30, width, height), speed, 20);
    Track track = track(new Size(1100, 360), truth).track();
    assertThat(track.regions()).hasSize(20);
    for (int frame = 2; frame <= 20; frame++) {
      Box box = track.at(frame).orElseThrow().box();
      assertThat(overlap(box, truth.get(frame - 1))).isGreaterThan(0.7);
      assertThat(box.centreX() - track.at(frame - 1).orElseThrow().box().centreX())
          .isCloseTo(speed, within(2.0));
    }
  }

  @Test
  void aRestingObjectHasARestingBox() {
    Track track =
        track(new Size(320, 240), Footage.moving(new Box(90, 60, 101, 121), 0, 40)).track();
    long moves =
        IntStream.range(1, 40)
            .filter(frame -> !track.at(frame).equals(track.at(frame + 1)))
            .count();
    assertThat(moves).isLessThanOrEqualTo(2);
  }

  @Test
  void anObjectThatLeavesIsReportedWithItsFrame() {
    // Its centre leaves the picture at frame 19, and its last column at frame 22.
    ObjectTracker.Result result =
        track(new Size(320, 240), Footage.moving(new Box(110, 60, 60, 60), 10, 40));
    assertThat(result.lostAt().orElseThrow()).isBetween(17, 24);
    assertThat(result.track().lastFrame()).isEqualTo(result.lostAt().getAsInt() - 1);
  }

  @Test
  void trackingCanStartAndStopPartWay(@TempDir Path parent) {
    Path clip = parent.resolve("clip.mp4");
    Scene scene =
        new SceneRequest("accelerate", null, null, new Size(640, 360), null, null, 0).resolve(1);
    scene.write(clip, () -> {});
    Track truth = scene.track();
    ObjectTracker.Result result =
        ObjectTracker.track(VideoFile.of(clip), truth.at(200).orElseThrow().box(), 200, 215);
    assertThat(result.lostAt()).isEmpty();
    assertThat(result.track().regions().keySet())
        .containsExactlyElementsOf(IntStream.rangeClosed(200, 215).boxed().toList());
    // The balloon moves 11 pixels a frame there, so being a frame out would show.
    assertThat(result.track().at(215).orElseThrow().box().centreX())
        .isCloseTo(truth.at(215).orElseThrow().box().centreX(), within(4.0));
  }

  @Test
  void aBoxThatHasLostAThirdOfItsAreaIsWarnedOf() {
    SortedMap<Integer, Region> regions = new TreeMap<>();
    regions.put(1, Region.of(new Box(0, 0, 60, 40)));
    regions.put(2, Region.of(new Box(0, 0, 40, 40)));
    assertThat(new ObjectTracker.Result(new Track(regions), OptionalInt.empty()).warning())
        .isEmpty();

    regions.put(3, Region.of(new Box(0, 0, 41, 39)));
    assertThat(
            new ObjectTracker.Result(new Track(regions), OptionalInt.empty())
                .warning()
                .orElseThrow()
                .toString())
        .contains("over a third of its area by frame 3");
  }
}
