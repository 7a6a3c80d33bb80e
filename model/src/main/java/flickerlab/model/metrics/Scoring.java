package flickerlab.model.metrics;

import flickerlab.model.Workers;
import flickerlab.video.Size;
import java.util.OptionalInt;

/**
 * What a metric is told when it starts on a pair of clips.
 *
 * @param stride the step between scored frames; empty for the metric's own
 */
public record Scoring(Size size, OptionalInt stride, Workers workers, MapSink maps) {}
