/** Joins tables and logs of scores on their clips. */
@NullMarked
package flickerlab.data.scores;

import org.jspecify.annotations.NullMarked;
