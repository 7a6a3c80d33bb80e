/** The records of the API that say what changed the scores, which several steps give. */
@NullMarked
package flickerlab.app.effects;

import org.jspecify.annotations.NullMarked;
