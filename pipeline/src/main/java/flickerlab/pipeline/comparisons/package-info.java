/** From paired comparisons to JODs with intervals, for a study or for any lab's table. */
@NullMarked
package flickerlab.pipeline.comparisons;

import org.jspecify.annotations.NullMarked;
