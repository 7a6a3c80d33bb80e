/** The command line: thin commands over the steps. */
@NullMarked
package flickerlab.app.cli;

import org.jspecify.annotations.NullMarked;
