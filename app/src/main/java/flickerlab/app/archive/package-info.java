/** What the build runs to make an archive. */
@NullMarked
package flickerlab.app.archive;

import org.jspecify.annotations.NullMarked;
