/**
 * The second stage of reading: which of a table's columns hold the subjects, the clips and the
 * ratings.
 */
@NullMarked
package flickerlab.ingest.layouts;

import org.jspecify.annotations.NullMarked;
