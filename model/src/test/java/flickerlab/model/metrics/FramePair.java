package flickerlab.model.metrics;

import flickerlab.video.Luma;
import flickerlab.video.Region;

/**
 * One frame of a reference and of a distorted clip, numbered from 1, with the region to pool in or
 * null.
 */
public record FramePair(int number, Luma reference, Luma distorted, Region region) {}
