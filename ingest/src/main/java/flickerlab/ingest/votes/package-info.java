/** Finds the single votes in a table, whichever way it is laid out and whichever tool wrote it. */
@NullMarked
package flickerlab.ingest.votes;

import org.jspecify.annotations.NullMarked;
