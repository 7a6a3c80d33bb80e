/** Scoring a list of pairs, on one computer or a cluster. */
@NullMarked
package flickerlab.model.batch;

import org.jspecify.annotations.NullMarked;
