/** Filters on planes of floats, with vector kernels and their plain twins. */
@NullMarked
package flickerlab.model.signal;

import org.jspecify.annotations.NullMarked;
