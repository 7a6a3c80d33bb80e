/** The frame around the pages, which runs their work. */
@NullMarked
package flickerlab.workbench.shell;

import org.jspecify.annotations.NullMarked;
