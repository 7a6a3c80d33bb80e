package flickerlab.pipeline.stimuli;

import java.nio.file.Path;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A source that a user wants added to a study.
 *
 * @param target the object, in the words that the subject reads; null for the scene's own words, or
 *     the name
 * @param encodes the lab's own encodes, by QP
 */
public record NewSource(
    String name,
    @Nullable String target,
    boolean training,
    SourceMaker maker,
    SortedMap<Integer, Path> encodes) {}
