/** Tests of what changed the scores, with subjects and sources as random effects. */
@NullMarked
package flickerlab.analysis.effects;

import org.jspecify.annotations.NullMarked;
