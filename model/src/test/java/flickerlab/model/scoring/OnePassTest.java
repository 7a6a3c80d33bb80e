package flickerlab.model.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.model.metrics.FramePair;
import flickerlab.model.metrics.HeldClips;
import flickerlab.model.metrics.TestClip;
import flickerlab.video.Box;
import flickerlab.video.Luma;
import flickerlab.video.Region;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OnePassTest {
  private static List<FramePair> clip(UnaryOperator<Luma> change) {
    return TestClip.FRAMES.stream()
        .limit(33)
        .map(
            pair ->
                new FramePair(
                    pair.number(),
                    pair.reference(),
                    change.apply(pair.distorted()),
                    pair.number() == 2
                        ? null
                        : Region.of(new Box(40 + pair.number() % 3, 30, 45, 33))))
        .toList();
  }

  @Test
  void everyMetricClipAndPoolingScoresInOnePassAsItDoesAlone() {
    Luma black = new Luma.EightBit(TestClip.SIZE, new byte[TestClip.SIZE.pixels()]);
    List<List<FramePair>> clips =
        List.of(clip(luma -> black), clip(luma -> luma), clip(luma -> luma));
    List<Metric> metrics =
        Stream.of("psnr", "ssim", "vif", "movie", "fs-movie fast", "movie-motion-scale")
            .map(TestClip::metric)
            .toList();
    var together =
        HeldClips.score(
            metrics, clips, List.of(Pooling.values()), OptionalInt.empty(), 3, MapSink.NONE);
    for (Pooling pooling : Pooling.values()) {
      for (int clip = 0; clip < clips.size(); clip++) {
        for (Metric metric : metrics) {
          var alone =
              HeldClips.score(
                  List.of(metric),
                  List.of(clips.get(clip)),
                  List.of(pooling),
                  OptionalInt.empty(),
                  1,
                  (name, frame, maps) -> {});
          assertThat(together.get(pooling).get(clip).get(metric.name()))
              .isEqualTo(alone.get(pooling).get(0).get(metric.name()));
        }
      }
    }
    metrics.forEach(
        metric ->
            assertThat(together.get(Pooling.REGION).get(1).get(metric.name()))
                .isNotEqualTo(together.get(Pooling.FRAME).get(1).get(metric.name())));
  }
}
