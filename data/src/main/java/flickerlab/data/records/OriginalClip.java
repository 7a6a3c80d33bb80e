package flickerlab.data.records;

import java.util.OptionalDouble;

/**
 * The file that one of the lab's own clips was copied from.
 *
 * @param kbps the bit rate of its video in kbit/s; empty for uncompressed video
 */
public record OriginalClip(String fileName, int width, int height, OptionalDouble kbps) {}
