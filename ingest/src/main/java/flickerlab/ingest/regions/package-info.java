/** Readers of the files in which labs keep an object's boxes. */
@NullMarked
package flickerlab.ingest.regions;

import org.jspecify.annotations.NullMarked;
