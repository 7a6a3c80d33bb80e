/** Finds the single votes in a table, whichever way it is laid out and whichever tool wrote it. */
@NullMarked
package flickerlab.data.votes;

import org.jspecify.annotations.NullMarked;
