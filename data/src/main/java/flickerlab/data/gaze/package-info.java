/** Readers of eye trackers' exports. */
@NullMarked
package flickerlab.data.gaze;

import org.jspecify.annotations.NullMarked;
