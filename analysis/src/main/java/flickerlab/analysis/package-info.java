/** Statistics on plain values. */
@NullMarked
package flickerlab.analysis;

import org.jspecify.annotations.NullMarked;
