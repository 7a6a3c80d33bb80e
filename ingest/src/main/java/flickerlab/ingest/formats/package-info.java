/**
 * The first stage of reading: tells a file's format by its contents, and turns it into plain rows.
 */
@NullMarked
package flickerlab.ingest.formats;

import org.jspecify.annotations.NullMarked;
