/** The controls that the pages are made of. */
@NullMarked
package flickerlab.workbench.parts;

import org.jspecify.annotations.NullMarked;
