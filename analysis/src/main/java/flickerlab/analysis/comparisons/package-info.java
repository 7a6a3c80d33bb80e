/** Paired comparisons, scaled by Thurstone's Case V. */
@NullMarked
package flickerlab.analysis.comparisons;

import org.jspecify.annotations.NullMarked;
