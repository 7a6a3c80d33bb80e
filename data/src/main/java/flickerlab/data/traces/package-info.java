/** Finds the continuous ratings in a table. */
@NullMarked
package flickerlab.data.traces;

import org.jspecify.annotations.NullMarked;
