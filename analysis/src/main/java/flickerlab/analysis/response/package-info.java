/** How a panel's sliders get from where they start to what the subjects see. */
@NullMarked
package flickerlab.analysis.response;

import org.jspecify.annotations.NullMarked;
