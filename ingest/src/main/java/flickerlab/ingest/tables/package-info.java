/** Tables of text cells, and the numbers and ratings in them. */
@NullMarked
package flickerlab.ingest.tables;

import org.jspecify.annotations.NullMarked;
