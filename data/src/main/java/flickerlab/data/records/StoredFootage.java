package flickerlab.data.records;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The footage that a source was taken from, and how it was edited.
 *
 * @param framesPerSecond the footage's own rate; empty if it does not say one
 * @param start the first kept frame, counted from 1
 * @param frames how many frames were asked for; null for all the rest
 * @param scaledWidth the width after any resizing, before the source was cropped from it
 */
public record StoredFootage(
    String fileName,
    int width,
    int height,
    OptionalDouble framesPerSecond,
    int start,
    @Nullable Integer frames,
    boolean deinterlace,
    boolean toneMap,
    int scaledWidth,
    int scaledHeight,
    int cropX,
    int cropY) {}
