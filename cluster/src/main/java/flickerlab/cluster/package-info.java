/** Batch scoring on Apache Spark. */
@NullMarked
package flickerlab.cluster;

import org.jspecify.annotations.NullMarked;
