/** The flicker predictor's scaling and adaptation stages. */
@NullMarked
package flickerlab.model.flicker;

import org.jspecify.annotations.NullMarked;
