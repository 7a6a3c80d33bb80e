/** Calibration of the flicker predictor against scores. */
@NullMarked
package flickerlab.model.fit;

import org.jspecify.annotations.NullMarked;
