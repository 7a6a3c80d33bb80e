package flickerlab.model.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.model.metrics.Metrics;
import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.FrameRate;
import flickerlab.video.Size;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoReader;
import flickerlab.video.VideoWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClipScorerTest {
  @TempDir Path folder;

  /**
   * MOVIE works on the region alone only where it sees that no map is wanted, which is several
   * times quicker.
   */
  @Test
  void aMetricCanTellThatNoMapIsWanted() {
    Path clip = folder.resolve("clip.mp4");
    Size size = new Size(16, 16);
    try (VideoWriter writer =
        VideoWriter.lossless(clip, new VideoFormat(size, FrameRate.of(30), Colour.HD))) {
      writer.write(new Frame(size, new byte[256], new byte[64], new byte[64]));
      writer.finish();
    }
    List<MapSink> seen = new ArrayList<>();
    Metric watching =
        new Metric() {
          @Override
          public String name() {
            return "watching";
          }

          @Override
          public boolean higherIsBetter() {
            return true;
          }

          @Override
          public int minimumSide() {
            return 1;
          }

          @Override
          public Run start(Scoring scoring) {
            seen.add(scoring.maps());
            return Metrics.named("mse").orElseThrow().start(scoring);
          }
        };
    try (VideoReader reference = VideoReader.open(clip);
        VideoReader distorted = VideoReader.open(clip);
        MatchedClips clips = new MatchedClips(reference, List.of(distorted), Matching.NONE)) {
      new ClipScorer(List.of(watching), OptionalInt.empty(), null, MapSink.NONE, 1).score(clips);
    }
    assertThat(seen).containsExactly(MapSink.NONE);
  }
}
