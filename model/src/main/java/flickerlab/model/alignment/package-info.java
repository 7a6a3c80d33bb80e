/**
 * Checks that two clips show the same pictures at the same times, and matches their frames by their
 * pictures.
 */
@NullMarked
package flickerlab.model.alignment;

import org.jspecify.annotations.NullMarked;
