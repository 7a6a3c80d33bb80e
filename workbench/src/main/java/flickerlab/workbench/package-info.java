/** The window from which a study is run without a terminal. */
@NullMarked
package flickerlab.workbench;

import org.jspecify.annotations.NullMarked;
