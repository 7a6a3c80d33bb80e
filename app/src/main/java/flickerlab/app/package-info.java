/** One class per step of a study, and the command line over them. */
@NullMarked
package flickerlab.app;

import org.jspecify.annotations.NullMarked;
