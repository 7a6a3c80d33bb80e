/** Finds the continuous ratings in a table. */
@NullMarked
package flickerlab.ingest.traces;

import org.jspecify.annotations.NullMarked;
