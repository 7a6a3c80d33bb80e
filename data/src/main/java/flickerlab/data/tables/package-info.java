/** Tables of text cells, and the numbers and ratings in them. */
@NullMarked
package flickerlab.data.tables;

import org.jspecify.annotations.NullMarked;
