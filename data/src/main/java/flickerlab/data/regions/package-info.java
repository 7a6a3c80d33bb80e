/** Readers of the files in which labs keep an object's boxes. */
@NullMarked
package flickerlab.data.regions;

import org.jspecify.annotations.NullMarked;
