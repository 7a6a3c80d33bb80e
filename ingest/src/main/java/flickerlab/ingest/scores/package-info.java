/** Joins tables and logs of scores on their clips. */
@NullMarked
package flickerlab.ingest.scores;

import org.jspecify.annotations.NullMarked;
