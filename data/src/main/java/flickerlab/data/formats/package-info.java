/** The one way in for tables: tells a file's format by its contents, and reads it as a table. */
@NullMarked
package flickerlab.data.formats;

import org.jspecify.annotations.NullMarked;
