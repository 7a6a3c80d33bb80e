/** Readers of eye trackers' exports. */
@NullMarked
package flickerlab.ingest.gaze;

import org.jspecify.annotations.NullMarked;
