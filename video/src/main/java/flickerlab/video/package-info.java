/** Frames, regions, readers and writers. The only module that knows FFmpeg. */
@NullMarked
package flickerlab.video;

import org.jspecify.annotations.NullMarked;
