/** The MOVIE family of video quality indices, on one engine. */
@NullMarked
package flickerlab.model.movie;

import org.jspecify.annotations.NullMarked;
