/** What is measured from the video: the object's speed and its masked activation. */
@NullMarked
package flickerlab.model.motion;

import org.jspecify.annotations.NullMarked;
