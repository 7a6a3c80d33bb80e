/** What the window reads of studies and clips, away from its own thread. */
@NullMarked
package flickerlab.workbench.studies;

import org.jspecify.annotations.NullMarked;
