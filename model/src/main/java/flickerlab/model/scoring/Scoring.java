package flickerlab.model.scoring;

import flickerlab.model.Workers;
import flickerlab.video.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What a metric is told when it starts on a reference and its distorted clips.
 *
 * @param clips how many distorted clips there are
 * @param stride the step between scored frames; empty for the metric's own
 * @param poolings the poolings that are wanted, all from one pass
 * @param largestRegion a size that holds every frame's region; empty for no regions
 */
public record Scoring(
    Size size,
    int clips,
    OptionalInt stride,
    List<Pooling> poolings,
    Optional<Size> largestRegion,
    Workers workers,
    MapSink maps) {
  public <T> Map<Pooling, T> forEachPooling(Function<Pooling, T> value) {
    return poolings.stream().collect(Collectors.toMap(pooling -> pooling, value));
  }
}
