/** What a study is: the protocol file, conditions and presentation order. */
@NullMarked
package flickerlab.protocols;

import org.jspecify.annotations.NullMarked;
