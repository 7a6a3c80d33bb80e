/**
 * What flickerlab tells its user, as values that the command line and the window each put into
 * words.
 */
@NullMarked
package flickerlab.messages;

import org.jspecify.annotations.NullMarked;
