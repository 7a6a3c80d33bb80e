package flickerlab.pipeline.comparisons;

import flickerlab.analysis.Interval;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One clip's place on its group's scale.
 *
 * @param subjects how many subjects compared it
 * @param comparisons how many trials it was in
 * @param part which linked part of its group it is in, counted from 1
 * @param reason why it has no interval, or what else a reader must know of its score
 */
public record Jod(
    String group,
    String clip,
    double score,
    Optional<Interval> ci95,
    int subjects,
    long comparisons,
    int part,
    @Nullable String reason) {}
