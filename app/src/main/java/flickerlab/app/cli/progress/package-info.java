/** How a command tells a terminal, a log or the workbench what it is doing, and is stopped. */
@NullMarked
package flickerlab.app.cli.progress;

import org.jspecify.annotations.NullMarked;
