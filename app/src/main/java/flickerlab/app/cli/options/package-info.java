/** The options that several commands share. They are not part of the API. */
@NullMarked
package flickerlab.app.cli.options;

import org.jspecify.annotations.NullMarked;
