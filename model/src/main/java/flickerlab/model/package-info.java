/** The flicker predictor, its fit, the quality metrics and their signal kernels. */
@NullMarked
package flickerlab.model;

import org.jspecify.annotations.NullMarked;
