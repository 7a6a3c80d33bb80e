/** A page for each stage of a study. */
@NullMarked
package flickerlab.workbench.pages;

import org.jspecify.annotations.NullMarked;
