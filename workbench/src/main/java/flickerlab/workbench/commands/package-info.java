/** Starting flickerlab's commands, and putting what they say into the window's words. */
@NullMarked
package flickerlab.workbench.commands;

import org.jspecify.annotations.NullMarked;
