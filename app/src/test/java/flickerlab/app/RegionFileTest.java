package flickerlab.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flickerlab.pipeline.stimuli.RegionFile;
import flickerlab.stimuligen.ObjectTracker;
import flickerlab.video.Box;
import flickerlab.video.Region;
import flickerlab.video.Size;
import flickerlab.video.Track;
import flickerlab.video.VideoFile;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

class RegionFileTest {
  private static final Size SIZE = new Size(640, 480);

  @TempDir Path folder;

  private Track read(String text, String object) {
    return new RegionFile(
            Fixtures.write(folder.resolve("regions"), text.replace('~', '\n')), object)
        .read(SIZE);
  }

  private static Track real(String name, String object) {
    return new RegionFile(Fixtures.data("regions/" + name), object).read(SIZE);
  }

  private static Box box(Track track, int frame) {
    return track.at(frame).orElseThrow().box();
  }

  @Test
  void theOnlyObjectOfAFileNeedsNoId() {
    assertThat(read("1,7,11,21,30,40~3,7,13,21,30,40", null).regions())
        .isEqualTo(
            Map.of(1, Region.of(new Box(10, 20, 30, 40)), 3, Region.of(new Box(12, 20, 30, 40))));
  }

  @Test
  void oneOfSeveralObjectsIsChosenByItsId() {
    assertThat(
            read("1,2,1,1,9,9,1,1,1~1,7,11,21,30,40,1,1,0.5~3,7,13,21,30,40,1,1,1", "7").regions())
        .isEqualTo(
            Map.of(1, Region.of(new Box(10, 20, 30, 40)), 3, Region.of(new Box(12, 20, 30, 40))));
    assertThatThrownBy(() -> read("1,2,1,1,9,9~1,7,1,1,9,9", null))
        .hasMessageContaining("holds the objects 2, 7");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = Fixtures.DATA, matches = ".+")
  void aRealFileOfSeveralObjectsAsksForOne() {
    assertThatThrownBy(() -> real("mot-tud-campus.txt", null)).hasMessageContaining("--object");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = Fixtures.DATA, matches = ".+")
  void theTrackerOverlapsTheGroundTruthOfCrossing() {
    Track truth = real("crossing-otb.txt", null);
    Track tracked =
        ObjectTracker.track(
                VideoFile.of(Fixtures.data("regions/crossing.mp4")),
                box(truth, 1),
                1,
                Integer.MAX_VALUE)
            .track();
    double overlap =
        truth.regions().keySet().stream()
            .mapToDouble(
                frame ->
                    tracked
                        .at(frame)
                        .map(Region::box)
                        .flatMap(
                            own ->
                                own.intersection(box(truth, frame))
                                    .map(
                                        both ->
                                            (double) both.area()
                                                / (own.area()
                                                    + box(truth, frame).area()
                                                    - both.area())))
                        .orElse(0.0))
            .average()
            .orElseThrow();
    System.out.printf("The mean IoU on Crossing is %.3f%n", overlap);
    assertThat(overlap).isGreaterThanOrEqualTo(0.6);
  }
}
