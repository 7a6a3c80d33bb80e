/** Full-reference quality metrics. */
@NullMarked
package flickerlab.model.metrics;

import org.jspecify.annotations.NullMarked;
