/** Draws sources in which one object moves at known speeds, with its exact mask on every frame. */
@NullMarked
package flickerlab.stimuligen.scenes;

import org.jspecify.annotations.NullMarked;
