/** Tables of paired comparisons, as rows of trials or as a matrix of counts. */
@NullMarked
package flickerlab.ingest.choices;

import org.jspecify.annotations.NullMarked;
