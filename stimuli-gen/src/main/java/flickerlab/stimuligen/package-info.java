/** Constant-QP encodes, alternation, object tracking and the demo scenes. */
@NullMarked
package flickerlab.stimuligen;

import org.jspecify.annotations.NullMarked;
