/** Says, before anyone has rated, what a study's sources can tell the fit. */
@NullMarked
package flickerlab.pipeline.design;

import org.jspecify.annotations.NullMarked;
